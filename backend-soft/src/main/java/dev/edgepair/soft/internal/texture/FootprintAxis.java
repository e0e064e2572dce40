package dev.edgepair.soft.internal.texture;

/** A batch's footprints along u or along v. Lengths are in fixed point, where a tile of any size is {@link #TILE}. */
final class FootprintAxis {
    static final int TILE_BITS = 17;
    static final int TILE = 1 << TILE_BITS;

    /** 0 for u and 1 for v. */
    final int index;

    /** The pixel's centre, masked into its tile. */
    final int[] centre = new int[Samples.LENGTH];

    /** The quad's bounds, beside that centre, past which no box may reach. */
    final int[] least = new int[Samples.LENGTH];

    final int[] most = new int[Samples.LENGTH];

    /** The side of the one box that stands for the footprint: the sampling period. */
    final int[] side = new int[Samples.LENGTH];

    /** The same in tiles. */
    final float[] period = new float[Samples.LENGTH];

    /** For several boxes: the side of each, and how far each lies from the one before. */
    final int[] part = new int[Samples.LENGTH];

    final int[] step = new int[Samples.LENGTH];

    FootprintAxis(int index) {
        this.index = index;
    }

    float[] positions(Samples samples) {
        return index == 0 ? samples.u : samples.v;
    }

    float[] squaredPeriods(Samples samples) {
        return index == 0 ? samples.squaredPeriodU : samples.squaredPeriodV;
    }

    float[] quadStarts(Samples samples) {
        return index == 0 ? samples.leastU : samples.leastV;
    }

    float[] quadExtents(Samples samples) {
        return index == 0 ? samples.extentU : samples.extentV;
    }
}
