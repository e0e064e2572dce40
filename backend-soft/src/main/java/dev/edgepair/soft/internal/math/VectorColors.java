package dev.edgepair.soft.internal.math;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.IntVector;

/** {@link Colors} for arrays. */
public final class VectorColors {
    private VectorColors() {}

    /** Mixes each of {@code colors}, in place, toward one of {@code others}. */
    public static void mix(int[] colors, int[] others, int[] weights, int count) {
        for (int i = 0; i < count; i += LANES) {
            var color = IntVector.fromArray(INTS, colors, i);
            var other = IntVector.fromArray(INTS, others, i);
            var weight = IntVector.fromArray(INTS, weights, i);
            var rest = IntVector.broadcast(INTS, Colors.WHOLE).sub(weight);
            var redBlue =
                    color.and(PAIR).mul(rest).add(other.and(PAIR).mul(weight)).add(PAIR_HALF);
            var alphaGreen = color.lanewise(LSHR, 8)
                    .and(PAIR)
                    .mul(rest)
                    .add(other.lanewise(LSHR, 8).and(PAIR).mul(weight))
                    .add(PAIR_HALF);
            redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR)).intoArray(colors, i);
        }
    }
}
