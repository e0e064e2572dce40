package dev.edgepair.image;

import dev.edgepair.internal.io.DraftFile;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Writes a looping animation frame by frame, on one thread at a time. The file changes only in {@link #finish}; closing
 * before that leaves it as it was.
 */
public final class AnimationWriter implements AutoCloseable {
    /** The kinds of file. */
    public enum Format {
        /** Every colour and every alpha. Browsers play it; most chats show its first frame. */
        APNG,

        /** 255 colours a frame, and each pixel opaque or clear. It plays everywhere. */
        GIF
    }

    /** What a format does with frames. */
    interface FrameEncoder {
        void add(Image frame, int hundredths) throws IOException;

        void finish() throws IOException;
    }

    private static final int MAX_SIDE = 0xFFFF;
    private static final int MAX_HUNDREDTHS = 0xFFFF;

    /** Browsers slow a shorter frame down to a tenth of a second. */
    private static final int MIN_HUNDREDTHS = 2;

    private final DraftFile file;
    private final Format format;
    private final int frames;
    private final int hundredths;
    private final boolean alpha;
    private @Nullable FrameEncoder encoder;
    private int width;
    private int height;
    private int written;

    private AnimationWriter(DraftFile file, Format format, int frames, int hundredths, boolean alpha) {
        this.file = file;
        this.format = format;
        this.frames = frames;
        this.hundredths = hundredths;
        this.alpha = alpha;
    }

    /**
     * Starts an animation. Without {@code alpha} it is opaque, whatever its frames hold.
     *
     * @param seconds the length of the loop; a frame lasts a whole number of hundredths of a second, and at least two
     */
    public static AnimationWriter open(Path file, Format format, int frames, double seconds, boolean alpha)
            throws IOException {
        if (frames < 1 || !(seconds > 0)) {
            throw new IllegalArgumentException("an animation cannot have " + frames + " frames in " + seconds + " s");
        }
        long hundredths = Math.max(MIN_HUNDREDTHS, Math.min(MAX_HUNDREDTHS, Math.round(100 * seconds / frames)));
        return new AnimationWriter(new DraftFile(file), format, frames, (int) hundredths, alpha);
    }

    /** Adds the next frame, which is the size of the first and may be reused afterwards. */
    public void write(Image frame) throws IOException {
        if (written == frames) {
            throw new IllegalStateException("the animation has all its " + frames + " frames");
        }
        if (encoder == null) {
            width = frame.width();
            height = frame.height();
            if (Math.max(width, height) > MAX_SIDE) {
                throw new IllegalArgumentException("an animation is at most " + MAX_SIDE + " pixels a side");
            }
            var out = new DataOutputStream(file.out());
            encoder = format == Format.GIF
                    ? new GifEncoder(out, width, height, alpha)
                    : new ApngEncoder(out, width, height, alpha, frames);
        }
        if (frame.width() != width || frame.height() != height) {
            throw new IllegalArgumentException(
                    "a frame of " + frame.width() + "x" + frame.height() + " follows one of " + width + "x" + height);
        }
        encoder.add(frame, hundredths);
        written++;
    }

    /** Puts the file in place, once every frame has been written. */
    public void finish() throws IOException {
        if (encoder == null || written < frames) {
            throw new IllegalStateException("the animation lacks its last " + (frames - written) + " frames");
        }
        encoder.finish();
        file.putInPlace();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
