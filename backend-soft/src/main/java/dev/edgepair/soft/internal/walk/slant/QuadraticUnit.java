package dev.edgepair.soft.internal.walk.slant;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import org.jspecify.annotations.Nullable;

/**
 * Quadratic perspective: u(x) = A·x² + B·x + u0 through both ends and an inner point t, in three multiplications. A
 * table, indexed by the ratio of the ends' w, holds the best t, the three coefficients and the error that is left.
 */
final class QuadraticUnit {
    private static final float LEAST_RATIO = 0.25f;
    private static final float MOST_RATIO = 4;

    /** Leaves five bits of a float's mantissa: 32 rows an octave. */
    private static final int ROW_SHIFT = 18;

    private static final int LEAST_BITS = floatToRawIntBits(LEAST_RATIO);
    private static final int LAST_ROW = floatToRawIntBits(MOST_RATIO) - LEAST_BITS >> ROW_SHIFT;
    private static final int SEARCH_STEPS = 12;
    private static final int LOBE_SAMPLES = 20;

    /** Each row is found when first wanted. Threads may race to do so, since all its fields are final. */
    private static final @Nullable QuadraticUnit[] TABLE = new QuadraticUnit[LAST_ROW + 1];

    final double t;

    /** The largest error, as a share of |u1 − u0|. */
    final double error;

    /** The same in pixels, for each pixel of the segment's length. Texels are widest at the near end. */
    final double drift;

    private final double a1;
    private final double a2;
    private final double a3;

    QuadraticUnit(double ratio, double t) {
        this.t = t;
        a1 = 1 / (1 - t);
        a2 = 1 / t;
        a3 = a1 * a2;
        error = Math.max(lobe(ratio, t, 0, t), lobe(ratio, t, t, 1));
        drift = error * Math.max(ratio, 1 / ratio);
    }

    /** The row for w1 / w0. Past the table's ends it gives the last, whose drift forces a split. */
    static QuadraticUnit of(double ratio) {
        int bits = Math.max(floatToRawIntBits((float) ratio), LEAST_BITS) - LEAST_BITS;
        int row = Math.min(bits + (1 << ROW_SHIFT - 1) >> ROW_SHIFT, LAST_ROW);
        QuadraticUnit known = TABLE[row];
        return known != null ? known : find(row);
    }

    private static QuadraticUnit find(int row) {
        double ratio = intBitsToFloat(LEAST_BITS + (row << ROW_SHIFT));
        var unit = new QuadraticUnit(ratio, bestInnerPoint(ratio));
        TABLE[row] = unit;
        return unit;
    }

    /** A, which is S − P. Then B is P − S + (u1 − u0). */
    double bend(double u0, double ut, double u1) {
        double s = a1 * u1 + a2 * u0;
        double p = a3 * ut;
        return s - p;
    }

    /** Gives a bundle this row, or its mirror image, which serves the inverse ratio. */
    void lend(Bundle bundle, boolean asItIs) {
        bundle.t = (float) (asItIs ? t : 1 - t);
        bundle.a1 = (float) (asItIs ? a1 : a2);
        bundle.a2 = (float) (asItIs ? a2 : a1);
        bundle.a3 = (float) a3;
    }

    /** The error has a lobe on each side of t, and is least when the two are equal. */
    private static double bestInnerPoint(double ratio) {
        double t = 0.5;
        for (int step = 0; step < SEARCH_STEPS; step++) {
            t += Math.signum(lobe(ratio, t, t, 1) - lobe(ratio, t, 0, t)) / (8 << step);
        }
        return t;
    }

    private static double lobe(double ratio, double t, double from, double to) {
        double bend = (t - exact(ratio, t)) / (t * (1 - t));
        double most = 0;
        for (int i = 1; i < LOBE_SAMPLES; i++) {
            double x = from + (to - from) * i / LOBE_SAMPLES;
            most = Math.max(most, Math.abs((bend * x + 1 - bend) * x - exact(ratio, x)));
        }
        return most;
    }

    private static double exact(double ratio, double x) {
        return x / (ratio + (1 - ratio) * x);
    }
}
