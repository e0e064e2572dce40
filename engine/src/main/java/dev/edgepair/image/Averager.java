package dev.edgepair.image;

/** Averages squares of samples down to pixels. */
final class Averager {
    /** Up to this side, the sum of a square's red fits sixteen bits, so red and blue share an int. */
    private static final int MAX_PACKED_FACTOR = 16;

    private final int[] samples;
    private final int stride;
    private final int factor;
    private final int count;

    /** Times this and shifted down by 24 is an exact division by the count, for every such sum. */
    private final long reciprocal;

    Averager(Image large, int factor) {
        samples = large.pixels();
        stride = large.width();
        this.factor = factor;
        count = factor * factor;
        reciprocal = ((1 << 24) + count - 1) / count;
    }

    void fillRow(Image small, int y) {
        int[] pixels = small.pixels();
        int first = y * factor * stride;
        for (int at = y * small.width(), end = at + small.width(); at < end; at++, first += factor) {
            pixels[at] = factor <= MAX_PACKED_FACTOR ? mean(first) : weightedMean(first);
        }
    }

    private int mean(int first) {
        int[] values = samples;
        int side = factor;
        int redBlue = 0;
        int green = 0;
        int inAll = -1;
        int inAny = 0;
        for (int row = first, last = first + side * stride; row < last; row += stride) {
            for (int i = row; i < row + side; i++) {
                int sample = values[i];
                redBlue += sample & 0xFF00FF;
                green += sample & 0xFF00;
                inAll &= sample;
                inAny |= sample;
            }
        }
        if (inAll >>> 24 != 0xFF) {
            return inAny >>> 24 == 0 ? 0 : weightedMean(first);
        }
        if (inAll == inAny) {
            return inAll;
        }
        return 0xFF000000 | divided(redBlue >>> 16) << 16 | divided(green >> 8) << 8 | divided(redBlue & 0xFFFF);
    }

    private int divided(int sum) {
        return (int) ((sum + (count >> 1)) * reciprocal >> 24);
    }

    /** Weighted by alpha, so that a transparent background leaves no dark fringe. */
    private int weightedMean(int first) {
        int alpha = 0;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int row = first, last = first + factor * stride; row < last; row += stride) {
            for (int i = row; i < row + factor; i++) {
                int sample = samples[i];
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
        return rounded(alpha, count) << 24
                | rounded(red, alpha) << 16
                | rounded(green, alpha) << 8
                | rounded(blue, alpha);
    }

    private static int rounded(int sum, int divisor) {
        return (sum + divisor / 2) / divisor;
    }
}
