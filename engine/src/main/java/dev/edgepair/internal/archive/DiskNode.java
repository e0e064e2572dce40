package dev.edgepair.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** A place on disk. */
record DiskNode(Path onDisk) implements FileNode {
    @Override
    public String name() {
        Path name = onDisk.toAbsolutePath().normalize().getFileName();
        return name == null ? "" : name.toString();
    }

    @Override
    public FileNode child(String names) {
        return new DiskNode(onDisk.resolve(names));
    }

    @Override
    public FileNode parent() {
        Path parent = onDisk.endsWith(".") || onDisk.endsWith("..") ? null : onDisk.getParent();
        if (parent == null) {
            parent = onDisk.toAbsolutePath().normalize().getParent();
        }
        return parent == null ? this : new DiskNode(parent);
    }

    @Override
    public boolean isFile() {
        return Files.isRegularFile(onDisk);
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(onDisk);
    }

    @Override
    public List<FileNode> children() throws IOException {
        var sorted = new TreeSet<Path>();
        if (isFolder()) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(onDisk)) {
                for (Path entry : entries) {
                    sorted.add(entry);
                }
            } catch (DirectoryIteratorException e) {
                throw e.getCause();
            }
        }
        var children = new ArrayList<FileNode>();
        for (Path entry : sorted) {
            if (!FileNode.isShadow(String.valueOf(entry.getFileName()))) {
                children.add(new DiskNode(entry));
            }
        }
        return children;
    }

    @Override
    public long size() throws IOException {
        return Files.size(onDisk);
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(onDisk);
    }

    @Override
    public String toString() {
        return onDisk.toString();
    }
}
