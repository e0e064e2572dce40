package dev.edgepair.image;

import dev.edgepair.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * PNG files. Every colour type and bit depth reads as its stored values, scaled to eight bits; gamma and colour
 * profiles are ignored. For a picture too large to hold, see {@link PngWriter}. Any thread may call these.
 */
public final class Png {
    /** The most pixels that a file may hold to be read: 16384 a side. */
    public static final int MAX_PIXELS = 1 << 28;

    static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private Png() {}

    public static Image read(Path file) throws BadInputException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "is a folder, not a PNG file");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return PngDecoder.decode(PngChunks.read(in, file), file);
        } catch (BadInputException e) {
            throw e;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file, "no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file, "permission denied", e);
        } catch (IOException e) {
            throw new BadInputException(file, "cannot be read: " + e.getMessage(), e);
        }
    }

    /** Reads a file that is already in memory, and calls it {@code name} in errors. */
    public static Image decode(byte[] bytes, String name) throws BadInputException {
        try {
            return PngDecoder.decode(PngChunks.read(new ByteArrayInputStream(bytes), name), name);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces {@code file} whole, or fails and leaves it as it was. */
    public static void write(Image image, Path file) throws IOException {
        try (var writer = PngWriter.open(file, image.width(), image.height(), hasAlpha(image))) {
            writer.write(image);
            writer.finish();
        }
    }

    public static byte[] encode(Image image) {
        var bytes = new ByteArrayOutputStream();
        try {
            var encoder = new PngEncoder(bytes, image.width(), image.height(), hasAlpha(image));
            encoder.write(image);
            encoder.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static boolean hasAlpha(Image image) {
        int all = -1;
        for (int pixel : image.pixels()) {
            all &= pixel;
        }
        return all >>> 24 != 0xFF;
    }
}
