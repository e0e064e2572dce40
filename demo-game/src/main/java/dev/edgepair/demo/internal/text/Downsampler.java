package dev.edgepair.demo.internal.text;

import dev.edgepair.image.Image;

/** Averages a supersampled picture down. */
public final class Downsampler {
    private Downsampler() {}

    /** The mean of each square of {@code factor} pixels a side, which is at most 128. */
    public static Image average(Image large, int factor) {
        if (factor == 1) {
            return large;
        }
        var small = new Image(large.width() / factor, large.height() / factor);
        for (int y = 0; y < small.height(); y++) {
            for (int x = 0; x < small.width(); x++) {
                small.set(x, y, mean(large, x * factor, y * factor, factor));
            }
        }
        return small;
    }

    /** Weighted by alpha, so that a transparent background leaves no dark fringe. */
    private static int mean(Image large, int left, int top, int factor) {
        int alpha = 0;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int y = top; y < top + factor; y++) {
            for (int x = left; x < left + factor; x++) {
                int sample = large.get(x, y);
                int weight = sample >>> 24;
                alpha += weight;
                red += weight * (sample >> 16 & 0xFF);
                green += weight * (sample >> 8 & 0xFF);
                blue += weight * (sample & 0xFF);
            }
        }
        if (alpha == 0) {
            return 0;
        }
        int coverage = rounded(alpha, factor * factor);
        return coverage << 24 | rounded(red, alpha) << 16 | rounded(green, alpha) << 8 | rounded(blue, alpha);
    }

    private static int rounded(int sum, int count) {
        return (sum + count / 2) / count;
    }
}
