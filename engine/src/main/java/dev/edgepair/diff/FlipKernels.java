package dev.edgepair.diff;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** FLIP's filters, each as the one-dimensional factors of a separable kernel. */
final class FlipKernels {
    private static final double PIXELS_PER_DEGREE = 67.02;
    private static final double FEATURE_SIGMA = 0.041 * PIXELS_PER_DEGREE;
    private static final int FEATURE_RADIUS = (int) Math.ceil(3 * FEATURE_SIGMA);

    static final float[] ACHROMATIC = normalised(sensitivity(0.0047));
    static final float[] RED_GREEN = normalised(sensitivity(0.0053));

    /** Blue-yellow sensitivity is a sum of two Gaussians, so it is filtered with each and mixed. */
    static final float[] BLUE_YELLOW_WIDE = normalised(sensitivity(0.04));

    static final float[] BLUE_YELLOW_NARROW = normalised(sensitivity(0.025));
    static final float WIDE_SHARE = (float) (mass(34.1, 0.04) / (mass(34.1, 0.04) + mass(13.5, 0.025)));

    static final float[] SMOOTH = normalised(feature(x -> 1));
    static final float[] EDGE = normalised(feature(x -> -x));
    static final float[] POINT = normalised(feature(x -> x * x / (FEATURE_SIGMA * FEATURE_SIGMA) - 1));

    private FlipKernels() {}

    private static double[] sensitivity(double b) {
        return IntStream.rangeClosed(-Tile.MARGIN, Tile.MARGIN)
                .mapToDouble(x -> Math.PI * x / PIXELS_PER_DEGREE)
                .map(scaled -> StrictMath.exp(-scaled * scaled / b))
                .toArray();
    }

    /** The sum of all the weights of one two-dimensional Gaussian. */
    private static double mass(double a, double b) {
        double row = Arrays.stream(sensitivity(b)).sum();
        return a * Math.sqrt(Math.PI / b) * row * row;
    }

    private static double[] feature(DoubleUnaryOperator factor) {
        return IntStream.rangeClosed(-FEATURE_RADIUS, FEATURE_RADIUS)
                .mapToDouble(
                        x -> factor.applyAsDouble(x) * StrictMath.exp(-x * x / (2 * FEATURE_SIGMA * FEATURE_SIGMA)))
                .toArray();
    }

    /** Positive weights sum to 1, and negative ones to −1. */
    private static float[] normalised(double[] weights) {
        double positive = Arrays.stream(weights).filter(weight -> weight > 0).sum();
        double negative = -Arrays.stream(weights).filter(weight -> weight < 0).sum();
        float[] result = new float[weights.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = (float) (weights[i] / (weights[i] < 0 ? negative : positive));
        }
        return result;
    }
}
