package dev.edgepair.soft.internal.texture;

/** A batch's footprints along u or along v. Lengths are in fixed point, where a tile of any size is {@link #TILE}. */
final class FootprintAxis {
    static final int TILE_BITS = 17;
    static final int TILE = 1 << TILE_BITS;

    /** 0 for u and 1 for v. */
    final int index;

    /** The sampling period, in tiles. */
    final float[] period = new float[Samples.LENGTH];

    /** The quad's bounds, past which no box may reach. */
    final int[] least = new int[Samples.LENGTH];

    final int[] most = new int[Samples.LENGTH];

    /** The one box that stands for the footprint: the period about the pixel's centre, cut to those bounds. */
    final int[] start = new int[Samples.LENGTH];

    final int[] side = new int[Samples.LENGTH];

    /** The row of smaller boxes that stands for it more truly, and how far each lies from the one before. */
    final int[] partStart = new int[Samples.LENGTH];

    final int[] partSide = new int[Samples.LENGTH];
    final int[] partStep = new int[Samples.LENGTH];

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
