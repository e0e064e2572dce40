package dev.edgepair.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under another name, and takes its own only once it is whole. */
public final class DraftFile implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final OutputStream out;

    public DraftFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder");
        }
        // A pipe or a device is written in place, and a link is followed: renaming would replace either.
        boolean inPlace = Files.exists(file) && !Files.isRegularFile(file);
        target = Files.isRegularFile(file) ? file.toRealPath() : file;
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        draft = inPlace ? target : target.resolveSibling(".edgepair-" + unique + ".part");
        try {
            out = new BufferedOutputStream(
                    Files.newOutputStream(draft, inPlace ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW));
        } catch (FileSystemException e) {
            String reason = e instanceof NoSuchFileException ? "no such folder" : e.getReason();
            var named = new FileSystemException(file.toString(), null, reason == null ? "permission denied" : reason);
            named.initCause(e);
            throw named;
        }
    }

    public OutputStream out() {
        return out;
    }

    public void putInPlace() throws IOException {
        out.close();
        if (!draft.equals(target)) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            if (!draft.equals(target)) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
