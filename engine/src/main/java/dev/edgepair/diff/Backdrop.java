package dev.edgepair.diff;

import dev.edgepair.image.Image;
import java.util.Arrays;

/** What shows through a pixel that is not opaque. */
enum Backdrop {
    BLACK(0),
    WHITE(255);

    private final int level;

    Backdrop(int level) {
        this.level = level;
    }

    static boolean showsThrough(Image image) {
        return Arrays.stream(image.pixels()).anyMatch(argb -> argb >>> 24 != 0xFF);
    }

    /** The channel at {@code shift} of a colour laid over this. */
    int channel(int argb, int shift) {
        int alpha = argb >>> 24;
        int value = argb >> shift & 0xFF;
        return (value * alpha + level * (255 - alpha) + 127) / 255;
    }
}
