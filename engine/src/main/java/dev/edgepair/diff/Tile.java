package dev.edgepair.diff;

import dev.edgepair.image.Image;

/** A part of a picture, with a margin as wide as the filters reach. */
record Tile(int left, int top, int width, int height) {
    static final int MARGIN = 10;

    int stride() {
        return width + 2 * MARGIN;
    }

    /** The pixels of the tile and its margin. Outside the picture, the edge repeats. */
    int[] cut(Image image) {
        int[] pixels = new int[stride() * (height + 2 * MARGIN)];
        for (int i = 0, y = top - MARGIN; i < pixels.length; y++) {
            int row = Math.max(0, Math.min(image.height() - 1, y));
            for (int x = left - MARGIN; x < left + width + MARGIN; x++) {
                pixels[i++] = image.get(Math.max(0, Math.min(image.width() - 1, x)), row);
            }
        }
        return pixels;
    }

    /** Filters along rows. The margin is used up: what was centred on column {@code MARGIN} lands in column 0. */
    float[] across(float[] plane, float[] weights) {
        return filter(plane, weights, 1);
    }

    /** Likewise down columns. */
    float[] down(float[] plane, float[] weights) {
        return filter(plane, weights, stride());
    }

    private static float[] filter(float[] plane, float[] weights, int step) {
        float[] sums = new float[plane.length - 2 * MARGIN * step];
        float[] shifted = new float[sums.length];
        for (int tap = 0; tap < weights.length; tap++) {
            // HotSpot vectorises the loop only if both arrays have the same index, which is worth a copy.
            System.arraycopy(plane, (MARGIN - weights.length / 2 + tap) * step, shifted, 0, sums.length);
            addScaled(sums, shifted, weights[tap]);
        }
        return sums;
    }

    private static void addScaled(float[] sums, float[] values, float weight) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * values[i];
        }
    }
}
