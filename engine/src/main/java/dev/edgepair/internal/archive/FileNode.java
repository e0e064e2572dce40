package dev.edgepair.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place on disk or in a {@link ZipTree}, where there may be a file, a folder or nothing. Thread-safe. */
public sealed interface FileNode permits DiskNode, ZipNode {
    static FileNode of(Path path) {
        return new DiskNode(path);
    }

    /** The last part of its path; empty for the root of a zip or of a disk. */
    String name();

    /** @param names one or more, parted by {@code /} */
    FileNode child(String names);

    /** A root is its own parent. */
    FileNode parent();

    boolean isFile();

    boolean isFolder();

    /** What a folder holds, by name, without the shadow files that macOS adds. Anything else holds nothing. */
    List<FileNode> children() throws IOException;

    /** Of a file, in bytes. No more than this is ever read from a zip's entry. */
    long size() throws IOException;

    InputStream open() throws IOException;

    /** Null within a zip, where a file can be read only from its start. */
    @Nullable
    Path onDisk();

    /** Its whole path, to show to a person: {@code maps.zip/castle/level.dat}. */
    @Override
    String toString();

    static boolean isShadow(String name) {
        return name.equals("__MACOSX") || name.startsWith("._");
    }
}
