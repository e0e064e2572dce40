package dev.edgepair.render;

import java.util.Arrays;
import org.joml.Matrix3dc;

/** Where a mesh lies, for culling and ordering. Each array of three is x, y, z. */
final class Extent {
    final float[] min = filled(3, Float.POSITIVE_INFINITY);
    final float[] max = filled(3, Float.NEGATIVE_INFINITY);
    final float[] pivot = new float[3];

    /** For each of the six square facings, the least distance along its normal of any of its quads. */
    final float[] rearmost = filled(6, Float.POSITIVE_INFINITY);

    /** The greatest value of a linear function in the box. */
    double greatest(double perX, double perY, double perZ) {
        return perX * (perX > 0 ? max : min)[0] + perY * (perY > 0 ? max : min)[1] + perZ * (perZ > 0 ? max : min)[2];
    }

    /** A box round this one after a transform. Its facings mean nothing. */
    Extent transformed(Matrix3dc linear) {
        var result = new Extent();
        // JOML reads one element by its index through Unsafe, of which Java 24 warns.
        double[] columns = linear.get(new double[9]);
        for (int to = 0; to < 3; to++) {
            double least = 0;
            double most = 0;
            for (int from = 0; from < 3; from++) {
                double factor = columns[3 * from + to];
                least += factor * (factor > 0 ? min : max)[from];
                most += factor * (factor > 0 ? max : min)[from];
                result.pivot[to] += (float) (factor * pivot[from]);
            }
            result.min[to] = (float) least;
            result.max[to] = (float) most;
        }
        return result;
    }

    private static float[] filled(int length, float value) {
        float[] values = new float[length];
        Arrays.fill(values, value);
        return values;
    }
}
