package dev.edgepair.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a zip. Its path is only a key: empty for the root, and otherwise with a slash before each name. */
record ZipNode(ZipTree zip, String path) implements FileNode {
    @Override
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public FileNode child(String names) {
        return new ZipNode(zip, path + "/" + names);
    }

    @Override
    public FileNode parent() {
        return new ZipNode(zip, path.substring(0, Math.max(0, path.lastIndexOf('/'))));
    }

    @Override
    public boolean isFile() {
        return zip.has(path);
    }

    @Override
    public boolean isFolder() {
        return path.isEmpty() || zip.hasUnder(path);
    }

    @Override
    public List<FileNode> children() {
        var children = new ArrayList<FileNode>();
        for (String name : zip.namesUnder(path)) {
            if (!FileNode.isShadow(name)) {
                children.add(child(name));
            }
        }
        return children;
    }

    @Override
    public long size() throws IOException {
        return zip.size(path);
    }

    @Override
    public InputStream open() throws IOException {
        return zip.open(path);
    }

    @Override
    public @Nullable Path onDisk() {
        return null;
    }

    @Override
    public String toString() {
        return zip.file() + path;
    }
}
