package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE_BITS;

/**
 * The summed-area table of one channel of one tile, which gives the exact sum over any box of the endless repeat in
 * sixteen reads. The bank's mask brings each corner into the tile, and the bits above the mask count the borders that
 * the box crosses, each of which adds one edge of the table.
 */
final class SummedAreas {
    /** Past a side of 512 floats would no longer hold the sums. A larger texture is tabled from that mip level. */
    static final int MAX_ORDER = 9;

    static final int READS_PER_BOX = 16;

    /** Whole numbers up to this are exact in a float, with room for the difference of two. */
    private static final double EXACT_RANGE = 0x1p23;

    /** The sum above and to the left of each corner of each texel, with {@link #mean} taken out. */
    private final float[] sums;

    private final int pitch;
    private final float mean;

    /** From a coordinate, as in {@link FootprintAxis}, to a texel of this table. */
    private final int shift;

    private final float perUnit;

    SummedAreas(float[] values, int order) {
        int side = 1 << order;
        pitch = side + 1;
        shift = TILE_BITS - order;
        perUnit = 1f / (1 << shift);
        double total = 0;
        for (float value : values) {
            total += value;
        }
        mean = Math.round(total / values.length);
        sums = new float[pitch * pitch];
        double step = exactStep(values);
        for (int v = 0; v < side; v++) {
            float row = 0;
            for (int u = 0; u < side; u++) {
                row += (float) (Math.rint((values[v * side + u] - mean) / step) * step);
                sums[(v + 1) * pitch + u + 1] = sums[v * pitch + u + 1] + row;
            }
        }
    }

    /** The finest power of two in whose multiples no sum is rounded, so that a small box far down the table is true. */
    private double exactStep(float[] values) {
        double above = 0;
        double below = 0;
        for (float value : values) {
            above += Math.max(value - mean, 0);
            below += Math.max(mean - value, 0);
        }
        return Math.scalb(2.0, Math.getExponent((Math.max(above, below) + 1) / EXACT_RANGE));
    }

    /** The channel's mean, from what {@link #sum} gave for boxes of this area in all. */
    float meanOf(float sum, float area) {
        return sum / (area * perUnit * perUnit) + mean;
    }

    /** Between entries the sums are bilinear, which is exact. */
    float sum(int fromU, int toU, int fromV, int toV) {
        int mask = pitch - 2;
        int fraction = (1 << shift) - 1;
        int left = Bank.address(fromU >> shift, mask, 0);
        int right = Bank.address(toU >> shift, mask, 0);
        int top = Bank.address(fromV >> shift, mask, 0) * pitch;
        int bottom = Bank.address(toV >> shift, mask, 0) * pitch;
        float intoTop = (fromV & fraction) * perUnit;
        float intoBottom = (toV & fraction) * perUnit;
        float intoLeft = (fromU & fraction) * perUnit;
        float intoRight = (toU & fraction) * perUnit;
        float toLeft = strip(top + left, intoTop, bottom + left, intoBottom);
        float toRight = strip(top + right, intoTop, bottom + right, intoBottom);
        float sum = toRight
                - toLeft
                + (strip(top + right + 1, intoTop, bottom + right + 1, intoBottom) - toRight) * intoRight
                - (strip(top + left + 1, intoTop, bottom + left + 1, intoBottom) - toLeft) * intoLeft;
        if (((fromU ^ toU) | (fromV ^ toV)) >> TILE_BITS == 0) {
            return sum;
        }
        int bordersU = (toU >> TILE_BITS) - (fromU >> TILE_BITS);
        int bordersV = (toV >> TILE_BITS) - (fromV >> TILE_BITS);
        int last = pitch - 1;
        float wholeRows = strip(top + last, intoTop, bottom + last, intoBottom);
        float wholeColumns = along(last * pitch + right, intoRight) - along(last * pitch + left, intoLeft);
        return sum + bordersU * wholeRows + bordersV * (wholeColumns + bordersU * sums[sums.length - 1]);
    }

    /** The sum from the tile's left edge to a column, between two heights. */
    private float strip(int top, float intoTop, int bottom, float intoBottom) {
        float above = sums[top];
        float below = sums[bottom];
        return below - above + (sums[bottom + pitch] - below) * intoBottom - (sums[top + pitch] - above) * intoTop;
    }

    private float along(int at, float into) {
        return sums[at] + (sums[at + 1] - sums[at]) * into;
    }

    long bytes() {
        return (long) Float.BYTES * sums.length;
    }
}
