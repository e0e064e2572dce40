package dev.edgepair.soft.internal.math;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Float.floatToRawIntBits;

/**
 * Float to int without a cast, which Java 17 cannot vectorise. Adding {@link #ROUNDER} leaves the nearest integer in
 * the low bits of the sum, exactly for magnitudes under 2²². Past that the bits still keep their order well enough to
 * be clamped, so kernels clamp first and subtract {@link #ROUNDER_BITS} last.
 *
 * <p>No kernel uses a fused multiply-add: processors without one emulate it a thousand times slower.
 */
public final class Rounding {
    public static final float ROUNDER = 0x1.8p23f;
    public static final int ROUNDER_BITS = 0x4B400000;

    /** The bits of 1.0f. Less these, the bits of a positive float are its piecewise-linear log₂, times 2²³. */
    public static final int ONE_BITS = 0x3F800000;

    private static final float EXACT_BELOW = 0x1p22f;
    private static final double WIDE_ROUNDER = 0x1.8p52;

    private Rounding() {}

    public static int floor(float value) {
        // The quick compiler moves a float's bits through memory.
        return value > 0 && value < EXACT_BELOW ? (int) value : floorByBits(value);
    }

    private static int floorByBits(float value) {
        float sum = value + ROUNDER;
        return floatToRawIntBits(sum) + (floatToRawIntBits(value - (sum - ROUNDER)) >> 31) - ROUNDER_BITS;
    }

    /** The ceiling, plus {@link #ROUNDER_BITS}. */
    public static int biasedCeiling(float value) {
        float sum = value + ROUNDER;
        return floatToRawIntBits(sum) + (floatToRawIntBits(sum - ROUNDER - value) >>> 31);
    }

    /** A cast would also test for overflow and NaN. */
    public static int nearest(double value) {
        return (int) doubleToRawLongBits(value + WIDE_ROUNDER);
    }

    /** {@link Math#ceil} is a slow call under the quick compiler. */
    public static int ceiling(double value) {
        double sum = value + WIDE_ROUNDER;
        return (int) (doubleToRawLongBits(sum) + (doubleToRawLongBits(sum - WIDE_ROUNDER - value) >>> 63));
    }

    /** The nearest integer from 0 to {@code most}. */
    public static int roundWithin(float value, int most) {
        return Math.min(Math.max(floatToRawIntBits(value + ROUNDER), ROUNDER_BITS) - ROUNDER_BITS, most);
    }

    /** {@link Math#min} also orders zeros and passes on NaN, which costs several times as much. */
    public static float least(float a, float b) {
        return a < b ? a : b;
    }

    public static double least(double a, double b) {
        return a < b ? a : b;
    }

    public static float most(float a, float b) {
        return a > b ? a : b;
    }

    public static double most(double a, double b) {
        return a > b ? a : b;
    }

    public static int clamp(int value, int least, int most) {
        return Math.min(Math.max(value, least), most);
    }
}
