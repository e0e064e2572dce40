package dev.edgepair.demo.internal.text;

import dev.edgepair.image.Image;

/** Averages a supersampled picture down. */
public final class Downsampler {
    private Downsampler() {}

    /** The mean of each square of {@code factor} pixels a side, which is at most 128. */
    public static Image average(Image large, int factor) {
        return large.averagedDown(factor);
    }
}
