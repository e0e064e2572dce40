package dev.edgepair.image;

import dev.edgepair.internal.io.DraftFile;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes a PNG strip by strip, from the top, so that the whole picture is never in memory. The file changes only in
 * {@link #finish}; closing before that leaves it as it was. For one thread at a time.
 */
public final class PngWriter implements AutoCloseable {
    private final DraftFile file;
    private final PngEncoder encoder;

    private PngWriter(DraftFile file, PngEncoder encoder) {
        this.file = file;
        this.encoder = encoder;
    }

    /** Starts a picture. Without {@code alpha} it is opaque, whatever its strips hold. */
    public static PngWriter open(Path file, int width, int height, boolean alpha) throws IOException {
        if (width < 1 || height < 1 || width > Png.MAX_PIXELS) {
            throw new IllegalArgumentException("a picture cannot be " + width + "x" + height);
        }
        var draft = new DraftFile(file);
        return new PngWriter(draft, new PngEncoder(draft.out(), width, height, alpha));
    }

    /** Adds the next rows. The strip is as wide as the picture, and may be reused afterwards. */
    public void write(Image strip) throws IOException {
        encoder.write(strip);
    }

    /** Puts the file in place, once every row has been written. */
    public void finish() throws IOException {
        encoder.finish();
        file.putInPlace();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
