package dev.edgepair.image;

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

/**
 * Writes a PNG strip by strip, from the top, so that the whole picture is never in memory. The file changes only in
 * {@link #finish}; closing before that leaves it as it was.
 */
public final class PngWriter implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final OutputStream out;
    private final PngEncoder encoder;

    private PngWriter(Path target, Path draft, OutputStream out, PngEncoder encoder) {
        this.target = target;
        this.draft = draft;
        this.out = out;
        this.encoder = encoder;
    }

    /** Starts a picture. Without {@code alpha} it is opaque, whatever its strips hold. */
    public static PngWriter open(Path file, int width, int height, boolean alpha) throws IOException {
        if (width < 1 || height < 1 || width > Png.MAX_PIXELS) {
            throw new IllegalArgumentException("a picture cannot be " + width + "x" + height);
        }
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder");
        }
        // A pipe or a device is written in place, and a link is followed: renaming would replace either.
        boolean inPlace = Files.exists(file) && !Files.isRegularFile(file);
        Path target = Files.isRegularFile(file) ? file.toRealPath() : file;
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = inPlace ? target : target.resolveSibling(".edgepair-" + unique + ".part");
        OutputStream out;
        try {
            out = Files.newOutputStream(draft, inPlace ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW);
        } catch (FileSystemException e) {
            String reason = e instanceof NoSuchFileException ? "no such folder" : e.getReason();
            var named = new FileSystemException(file.toString(), null, reason == null ? "permission denied" : reason);
            named.initCause(e);
            throw named;
        }
        out = new BufferedOutputStream(out);
        return new PngWriter(target, draft, out, new PngEncoder(out, width, height, alpha));
    }

    /** Adds the next rows. The strip is as wide as the picture, and may be reused afterwards. */
    public void write(Image strip) throws IOException {
        encoder.write(strip);
    }

    /** Puts the file in place, once every row has been written. */
    public void finish() throws IOException {
        encoder.finish();
        out.close();
        if (!draft.equals(target)) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        encoder.close();
        try {
            out.close();
        } finally {
            if (!draft.equals(target)) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
