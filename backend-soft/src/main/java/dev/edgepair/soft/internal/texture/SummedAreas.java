package dev.edgepair.soft.internal.texture;

/**
 * The summed-area table of one channel of one tile, which gives the exact sum over any box of the endless repeat in
 * sixteen reads. The bank's mask brings a box's first corner into the tile. The table runs on a little into the next
 * repeat, where most boxes end; a longer box has its far corner masked too, and each border that it crosses adds one
 * whole tile's width or height of sums.
 *
 * <p>A table is a bare array, for it is read a million times a frame. Each corner of each texel has two floats: the sum
 * above and to the left of it, and what the next row adds to that. The mean is taken out of both, and kept last.
 */
final class SummedAreas {
    /** Past a side of 512 floats would no longer hold the sums. A larger texture is tabled from that mip level. */
    static final int MAX_ORDER = 9;

    /** No box of a period up to this order runs off its table. */
    static final int SHORT_ORDER = 4;

    /** How far a table runs on, in texels. */
    static final int MARGIN = (1 << SHORT_ORDER) + 1;

    static final int ENTRY = 2;
    static final int READS_PER_BOX = 16;

    /** Whole numbers up to this are exact in a float, with room for the difference of two. */
    private static final double EXACT_RANGE = 0x1p23;

    private SummedAreas() {}

    /** Log₂ of the side of a bank's tables. */
    static int order(int bank) {
        return Math.min(Bank.order(bank), MAX_ORDER);
    }

    /** Floats from one row to the next. */
    static int pitch(int order) {
        return ENTRY * ((1 << order) + MARGIN + 1);
    }

    static float[] of(float[] values, int order) {
        int side = 1 << order;
        int pitch = pitch(order);
        float mean = Math.round(meanOf(values));
        double step = exactStep(values, mean, (double) (side + MARGIN) / side);
        float[] table = new float[pitch * (side + MARGIN) + 1];
        for (int v = 0; v < side + MARGIN; v++) {
            float row = 0;
            for (int u = 0, at = v * pitch + ENTRY; u < side + MARGIN; u++, at += ENTRY) {
                row += (float) (Math.rint((values[(v & side - 1) * side + (u & side - 1)] - mean) / step) * step);
                table[at] = v == 0 ? 0 : table[at - pitch] + table[at - pitch + 1];
                table[at + 1] = row;
            }
        }
        table[table.length - 1] = mean;
        return table;
    }

    static double meanOf(float[] values) {
        double total = 0;
        for (float value : values) {
            total += value;
        }
        return total / values.length;
    }

    /** The finest power of two in whose multiples no sum is rounded, so that a small box far down the table is true. */
    private static double exactStep(float[] values, float mean, double repeats) {
        double above = 0;
        double below = 0;
        for (float value : values) {
            above += Math.max(value - mean, 0);
            below += Math.max(mean - value, 0);
        }
        return Math.scalb(2.0, Math.getExponent((Math.max(above, below) + 1) * repeats * repeats / EXACT_RANGE));
    }

    static float mean(float[] table) {
        return table[table.length - 1];
    }

    /**
     * The sum from the table's left edge to a place between two columns, and between two heights. Between entries the
     * sums are bilinear, which is exact.
     */
    static float strip(float[] table, int top, float intoTop, int bottom, float intoBottom, float intoColumn) {
        float next = table[bottom + 3] * intoBottom - table[top + 3] * intoTop + (table[bottom + 2] - table[top + 2]);
        float first = table[bottom] - table[top] + (table[bottom + 1] * intoBottom - table[top + 1] * intoTop);
        return first + (next - first) * intoColumn;
    }

    /** The sum over the whole tiles' widths and heights that were taken out of a long box. */
    static float crossed(float[] table, int order, BoxSide u, BoxSide v) {
        int width = ENTRY << order;
        int height = pitch(order) << order;
        float rows = strip(table, width + v.near, v.intoNear, width + v.far, v.intoFar, 0);
        float columns = strip(table, u.far, 0, height + u.far, 0, u.intoFar)
                - strip(table, u.near, 0, height + u.near, 0, u.intoNear);
        return u.borders * rows + v.borders * (columns + u.borders * table[height + width]);
    }
}
