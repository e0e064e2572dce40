package dev.edgepair.soft.internal.shade;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The twins of {@link SkyPainter}'s loops. */
final class VectorSky {
    private VectorSky() {}

    static Kernel counting(Fragments batch) {
        return new VectorKernel() {
            @Override
            protected void loop(int count) {
                if (count == 0) {
                    return;
                }
                int gaps = 0;
                for (int i = 0; i < count; i += LANES) {
                    var inBatch = IntVector.fromArray(INTS, INT_LANES, 0).add(i - count);
                    gaps += IntVector.fromArray(INTS, batch.surface, i)
                            .sub(1)
                            .and(inBatch)
                            .compare(LT, 0)
                            .trueCount();
                }
                batch.covered = count - gaps;
            }
        };
    }

    static Kernel painting(SkyPainter of) {
        return new VectorKernel() {
            @Override
            protected void loop(int count) {
                if (count == 0) {
                    return;
                }
                Fragments batch = of.batch;
                Stage stage = of.stage;
                for (int i = 0; i < count; i += LANES) {
                    var across = FloatVector.fromArray(FLOATS, batch.x, i)
                            .sub(stage.centerX)
                            .mul(of.spread);
                    var down = FloatVector.fromArray(FLOATS, batch.y, i)
                            .sub(stage.centerY)
                            .mul(of.spread);
                    var rise = down.mul(of.risePerRow)
                            .add(across.mul(of.risePerColumn))
                            .add(of.riseAhead)
                            .div(across.mul(across).add(down.mul(down)).add(1f).sqrt());
                    var share = rise.sub(SkyPainter.START)
                            .mul((float) Colors.WHOLE)
                            .add(ROUNDER)
                            .reinterpretAsInts()
                            .sub(ROUNDER_BITS)
                            .max(0)
                            .min(Colors.WHOLE);
                    var rest = IntVector.broadcast(INTS, Colors.WHOLE).sub(share);
                    var redBlue = rest.mul(of.horizon & PAIR)
                            .add(share.mul(of.zenith & PAIR))
                            .add(PAIR_HALF);
                    var alphaGreen = rest.mul(of.horizon >>> 8 & PAIR)
                            .add(share.mul(of.zenith >>> 8 & PAIR))
                            .add(PAIR_HALF);
                    var sky = redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR));
                    var gap = IntVector.fromArray(INTS, batch.surface, i).compare(EQ, 0);
                    IntVector.fromArray(INTS, of.colors, i).blend(sky, gap).intoArray(of.colors, i);
                }
            }
        };
    }
}
