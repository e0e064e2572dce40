package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.texture.BoxSide.FRACTION_BITS;
import static dev.edgepair.soft.internal.texture.BoxSide.FRACTION_MASK;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.soft.internal.math.Rounding;

/**
 * The summed-area table of one channel of one tile, which gives the exact mean over a box of the endless repeat in four
 * reads. The bank's mask brings the box's first corner into the tile, and the table runs on far enough to hold the rest.
 *
 * <p>A table is a bare array, for it is read a million times a frame. Its values are whole steps above the least. Each
 * texel has one word, which holds, from the low bits: its value, the sum above and to the left of it, the sum of its
 * column above it, and the sum of its row to the left. The sums overflow their fields, but their differences over a box
 * do not. The first word holds two floats: the step, and the least value.
 */
final class SummedAreas {
    /** A larger texture is tabled from its mip level of this order, which bounds the memory. */
    static final int MAX_ORDER = 9;

    /** No box is longer than this power of two, in texels. A longer one is taken at the mip level where it is not. */
    static final int BOX_ORDER = 5;

    /** How far a table runs on, in texels. */
    static final int MARGIN = 1 << BOX_ORDER;

    static final int VALUE_BITS = Integer.SIZE / 2 - BOX_ORDER;
    static final int VALUE_MASK = (1 << VALUE_BITS) - 1;
    static final int AREA_MASK = -1 >>> VALUE_BITS;
    static final int LINE_BITS = VALUE_BITS + BOX_ORDER;
    static final int LINE_MASK = (1 << LINE_BITS) - 1;

    static final int SCALE = 0;
    static final int FIRST_TEXEL = 1;
    static final int READS_PER_BOX = 4;

    private SummedAreas() {}

    /** Log₂ of the side of the table that serves a bank at a sampling period. */
    static int order(int bank, int periodOrder) {
        return Rounding.clamp(Bank.order(bank) - Math.max(periodOrder - BOX_ORDER, 0), 0, MAX_ORDER);
    }

    static long[] of(float[] values, int order) {
        float least = values[0];
        float most = least;
        for (float value : values) {
            least = Rounding.least(least, value);
            most = Rounding.most(most, value);
        }
        float step = most > least ? (most - least) / VALUE_MASK : 1;
        int[] steps = new int[values.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Rounding.roundWithin((values[i] - least) / step, VALUE_MASK);
        }
        long[] table = sum(steps, order);
        table[SCALE] = (long) floatToRawIntBits(least) << Integer.SIZE | floatToRawIntBits(step);
        return table;
    }

    private static long[] sum(int[] values, int order) {
        int mask = (1 << order) - 1;
        int pitch = (1 << order) + MARGIN;
        long[] table = new long[FIRST_TEXEL + pitch * pitch];
        int[] columns = new int[pitch];
        for (int v = 0, at = FIRST_TEXEL; v < pitch; v++) {
            int row = 0;
            int area = 0;
            for (int u = 0; u < pitch; u++, at++) {
                int value = values[(v & mask) << order | (u & mask)];
                int lines = row << LINE_BITS | (columns[u] & LINE_MASK);
                table[at] = (long) lines << Integer.SIZE | (long) (area & AREA_MASK) << VALUE_BITS | value;
                row += value;
                area += columns[u];
                columns[u] += value;
            }
        }
        return table;
    }

    /** The mean over a box, which has a {@link BoxSide} along each axis. Within a texel the sums are bilinear. */
    static float mean(long[] table, int order, int u, int v) {
        int mask = (1 << order + FRACTION_BITS) - 1;
        int left = Bank.address(u >> BoxSide.START_SHIFT, mask, 0);
        int top = Bank.address(v >> BoxSide.START_SHIFT, mask, 0);
        int width = u & BoxSide.LENGTH_MASK;
        int height = v & BoxSide.LENGTH_MASK;
        int pitch = (1 << order) + MARGIN;
        int upper = FIRST_TEXEL + (top >> FRACTION_BITS) * pitch;
        int lower = FIRST_TEXEL + (top + height >> FRACTION_BITS) * pitch;
        long topLeft = table[upper + (left >> FRACTION_BITS)];
        long topRight = table[upper + (left + width >> FRACTION_BITS)];
        long bottomLeft = table[lower + (left >> FRACTION_BITS)];
        long bottomRight = table[lower + (left + width >> FRACTION_BITS)];

        int intoLeft = left & FRACTION_MASK;
        int intoRight = left + width & FRACTION_MASK;
        int area = ((int) bottomRight >>> VALUE_BITS)
                - ((int) bottomLeft >>> VALUE_BITS)
                - ((int) topRight >>> VALUE_BITS)
                + ((int) topLeft >>> VALUE_BITS);
        int wholeRows = ((area & AREA_MASK) << FRACTION_BITS)
                + intoRight * column(topRight, bottomRight)
                - intoLeft * column(topLeft, bottomLeft);
        float sum = ((long) wholeRows << FRACTION_BITS)
                + (long) row(bottomLeft, intoLeft, bottomRight, intoRight) * (top + height & FRACTION_MASK)
                - (long) row(topLeft, intoLeft, topRight, intoRight) * (top & FRACTION_MASK);
        return sum / ((float) width * height) * intBitsToFloat((int) table[SCALE])
                + intBitsToFloat((int) (table[SCALE] >> Integer.SIZE));
    }

    private static int column(long top, long bottom) {
        return (int) (bottom >> Integer.SIZE) - (int) (top >> Integer.SIZE) & LINE_MASK;
    }

    private static int row(long left, int intoLeft, long right, int intoRight) {
        int whole = (int) (right >>> -LINE_BITS) - (int) (left >>> -LINE_BITS) & LINE_MASK;
        return (whole << FRACTION_BITS) + intoRight * ((int) right & VALUE_MASK) - intoLeft * ((int) left & VALUE_MASK);
    }
}
