package dev.edgepair.soft.internal.texture;

/** {@link PixelFootprint.Axis} for a whole batch: an array for each of its fields. */
final class FootprintAxis {
    /** 0 for u and 1 for v. */
    final int index;

    final float[] period = new float[Samples.LENGTH];
    final int[] least = new int[Samples.LENGTH];
    final int[] most = new int[Samples.LENGTH];
    final int[] start = new int[Samples.LENGTH];
    final int[] side = new int[Samples.LENGTH];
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
