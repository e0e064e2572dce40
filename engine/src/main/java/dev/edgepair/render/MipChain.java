package dev.edgepair.render;

import dev.edgepair.image.Image;
import java.util.Arrays;

/** Builds the mip levels of one texture frame. Every backend gets these same texels. */
final class MipChain {
    private static final int HALF_ALPHA = 128;

    private MipChain() {}

    static int[][] of(Image image, int size) {
        int[][] levels = new int[Integer.numberOfTrailingZeros(size) + 1][];
        levels[0] = resampled(image, size);
        for (int level = 1; level < levels.length; level++) {
            levels[level] = halved(levels[level - 1], size >> level);
        }
        for (int level = levels.length - 2; level >= 0; level--) {
            colorTheHoles(levels[level], levels[level + 1], size >> level);
        }
        int clear = countOfAlpha(levels[0], 0);
        if (clear > 0 && clear + countOfAlpha(levels[0], 0xFF) == size * size) {
            double coverage = (size * size - clear) / (double) (size * size);
            for (int level = 1; level < levels.length; level++) {
                keepCoverage(levels[level], coverage);
            }
        }
        return levels;
    }

    /** Takes the nearest pixel, which keeps pixel art crisp and cutouts all-or-nothing. */
    private static int[] resampled(Image image, int size) {
        if (image.width() == size && image.height() == size) {
            return image.pixels().clone();
        }
        int[] texels = new int[size * size];
        for (int v = 0; v < size; v++) {
            int y = (2 * v + 1) * image.height() / (2 * size);
            for (int u = 0; u < size; u++) {
                texels[v * size + u] = image.get((2 * u + 1) * image.width() / (2 * size), y);
            }
        }
        return texels;
    }

    private static int[] halved(int[] finer, int size) {
        int[] texels = new int[size * size];
        for (int v = 0; v < size; v++) {
            for (int u = 0; u < size; u++) {
                int at = 4 * v * size + 2 * u;
                texels[v * size + u] = mean(finer[at], finer[at + 1], finer[at + 2 * size], finer[at + 2 * size + 1]);
            }
        }
        return texels;
    }

    /** Weighted by alpha, so that the colour under a transparent texel counts for nothing. */
    private static int mean(int a, int b, int c, int d) {
        int alpha = (a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24);
        if (alpha == 0) {
            return 0;
        }
        int result = (alpha + 3) / 4 << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = weighted(a, shift) + weighted(b, shift) + weighted(c, shift) + weighted(d, shift);
            result |= (sum + alpha / 2) / alpha << shift;
        }
        return result;
    }

    private static int weighted(int texel, int shift) {
        return (texel >>> shift & 0xFF) * (texel >>> 24);
    }

    private static void colorTheHoles(int[] texels, int[] coarser, int size) {
        for (int i = 0; i < texels.length; i++) {
            if (texels[i] >>> 24 == 0) {
                texels[i] = coarser[i / size / 2 * (size / 2) + i % size / 2] & 0xFFFFFF;
            }
        }
    }

    private static int countOfAlpha(int[] texels, int alpha) {
        int count = 0;
        for (int texel : texels) {
            count += texel >>> 24 == alpha ? 1 : 0;
        }
        return count;
    }

    /**
     * Averaged alpha falls under the cutout threshold, and sparse leaves would vanish with distance. So the densest
     * texels are made opaque until the level covers what level 0 does, and the rest clear.
     */
    private static void keepCoverage(int[] texels, double coverage) {
        long[] ranked = new long[texels.length];
        for (int i = 0; i < texels.length; i++) {
            // The scrambled index spreads ties over the tile.
            ranked[i] = (long) (texels[i] >>> 24) << 48 | (long) (i * 0x9E3779B1 >>> 8) << 24 | i;
        }
        Arrays.sort(ranked);
        long kept = Math.round(coverage * texels.length);
        if (kept == 0 && coverage * 0xFF >= HALF_ALPHA / 4.0) {
            kept = 1;
        }
        for (int rank = 0; rank < ranked.length; rank++) {
            int i = (int) (ranked[rank] & 0xFFFFFF);
            texels[i] = texels[i] & 0xFFFFFF | (rank >= ranked.length - kept ? 0xFF000000 : 0);
        }
    }
}
