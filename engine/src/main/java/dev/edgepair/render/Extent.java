package dev.edgepair.render;

import java.util.Arrays;

/** Where a mesh lies, for culling and ordering. Each array of three is x, y, z. */
final class Extent {
    final float[] min = filled(3, Float.POSITIVE_INFINITY);
    final float[] max = filled(3, Float.NEGATIVE_INFINITY);
    final float[] pivot = new float[3];

    /** For each of the six square facings, the least distance along its normal of any of its quads. */
    final float[] rearmost = filled(6, Float.POSITIVE_INFINITY);

    private static float[] filled(int length, float value) {
        float[] values = new float[length];
        Arrays.fill(values, value);
        return values;
    }
}
