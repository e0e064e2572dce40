package dev.edgepair.soft.internal.texture;

/**
 * Where a box lies along u or along v, in one int: its start above its length, both in 256ths of its table's texels.
 * The table repeats, so the start may overflow, and adding a {@link #step} moves the box on.
 */
final class BoxSide {
    static final int FRACTION_BITS = 8;
    static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
    static final int MAX_LENGTH = SummedAreas.MARGIN << FRACTION_BITS;
    static final int START_SHIFT = SummedAreas.BOX_ORDER + FRACTION_BITS + 1;
    static final int LENGTH_MASK = (1 << START_SHIFT) - 1;

    /** Less a table's order, this is the shift from {@link PixelFootprint}'s fixed point. */
    static final int SPARE_BITS = PixelFootprint.TILE_BITS - FRACTION_BITS;

    private BoxSide() {}

    /** Takes a start and a side in {@link PixelFootprint}'s fixed point. The thinnest box keeps to its middle. */
    static int of(int start, int side, int order) {
        int shift = SPARE_BITS - order;
        int half = 1 << shift >> 1;
        int first = Math.min(start + half, start + (side >> 1)) >> shift;
        return first << START_SHIFT | Math.min(Math.max((start + side + half >> shift) - first, 1), MAX_LENGTH);
    }

    static int step(int distance, int order) {
        int shift = SPARE_BITS - order;
        return distance + (1 << shift >> 1) >> shift << START_SHIFT;
    }
}
