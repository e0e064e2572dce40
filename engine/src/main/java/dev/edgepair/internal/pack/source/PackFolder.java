package dev.edgepair.internal.pack.source;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.archive.ZipTree;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The folder that holds a pack's {@code assets}, on disk or in a zip. Neither {@code ..} nor a link leads out of it. */
final class PackFolder {
    static final String META = "pack.mcmeta";

    private static final int MAX_WRAPPERS = 4;

    private final Path path;
    private final FileNode top;
    private final FileNode root;

    PackFolder(Path path) throws BadInputException {
        this.path = path;
        if (!Files.isReadable(path)) {
            throw new BadInputException(path, Files.exists(path) ? "permission denied" : "no such file or folder");
        }
        try {
            top = Files.isDirectory(path) ? FileNode.of(path.toRealPath()) : new ZipTree(path).root();
            root = findRoot();
        } catch (BadInputException e) {
            throw e;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadInputException(path, "not a resource pack: neither a folder nor a whole zip or jar", e);
        } catch (IOException e) {
            throw new BadInputException(path, "cannot be read: " + e.getMessage(), e);
        }
    }

    /** The least wrapped. */
    private FileNode findRoot() throws IOException {
        List<FileNode> level = List.of(top);
        for (int depth = 0; depth <= MAX_WRAPPERS; depth++) {
            List<FileNode> below = new ArrayList<>();
            for (FileNode folder : level) {
                if (folder.child("assets").isFolder()) {
                    // A pack may hold nothing but overlays.
                    boolean overlay = depth > 0 && !folder.child(META).isFile();
                    return overlay && folder.parent().child(META).isFile() ? folder.parent() : folder;
                }
                below.addAll(folder.children());
            }
            level = below;
        }
        throw new BadInputException(path, "not a resource pack: it has no assets folder");
    }

    /** The names in one of its folders; none if that cannot be listed. */
    List<String> namesIn(String folder) {
        List<String> names = new ArrayList<>();
        try {
            FileNode node = root.child(folder);
            Path onDisk = node.onDisk();
            if (onDisk != null) {
                String[] listed = onDisk.toFile().list();
                return listed == null ? names : List.of(listed);
            }
            for (FileNode child : node.children()) {
                names.add(child.name());
            }
        } catch (IOException | InvalidPathException e) {
            names.clear();
        }
        return names;
    }

    /** Null if there is no such file. */
    byte @Nullable [] read(String name) throws BadInputException {
        try {
            FileNode file = root.child(name);
            if (!file.isFile() || !isInside(file)) {
                return null;
            }
            long size = file.size();
            if (size > PackLimits.bytesOf(name)) {
                throw PackLimits.passed(describe(name), PackLimits.tooLarge(name));
            }
            // Reading no further leaves a zip's checksum untested. So does the game, and some packs spoil theirs.
            byte[] bytes = new byte[(int) size];
            try (InputStream in = file.open()) {
                in.readNBytes(bytes, 0, bytes.length);
            }
            return bytes;
        } catch (InvalidPathException e) {
            return null;
        } catch (IOException e) {
            String cause = e instanceof EOFException ? "it is cut short" : e.getMessage();
            throw new BadInputException(describe(name), "cannot be read: " + cause, e);
        }
    }

    private boolean isInside(FileNode file) throws IOException {
        Path folder = top.onDisk();
        Path onDisk = file.onDisk();
        if (folder == null || onDisk == null) {
            return true;
        }
        if (!onDisk.normalize().startsWith(folder)) {
            return false;
        }
        if (!onDisk.toRealPath().startsWith(folder)) {
            throw new IOException("it links to a file outside the pack");
        }
        return true;
    }

    /** How a message names one of its files. */
    String describe(String name) {
        return path + ": " + name;
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
