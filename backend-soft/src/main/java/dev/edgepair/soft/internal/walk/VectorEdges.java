package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.geometry.VectorProjector.PLANE;
import static dev.edgepair.soft.internal.geometry.VectorProjector.SCREEN_X;
import static dev.edgepair.soft.internal.geometry.VectorProjector.SCREEN_Y;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.edgepair.soft.internal.geometry.VectorProjector;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The edges that {@link Spans#trace} finds, with a lane for each quad of a {@link VectorProjector}. */
public final class VectorEdges {
    /** Negative for a quad with no area, or with an edge that is level or all but a point. */
    private final int[] odd = new int[PLANE];

    private final int[] turns = new int[PLANE];
    private final float[] corners;
    private final Spans spans;
    private final Kernel finding = new Finding();
    private float growth;

    public VectorEdges(VectorProjector projector, Spans spans) {
        corners = projector.corners;
        this.spans = spans;
    }

    public void find(int count, float newGrowth) {
        growth = newGrowth;
        finding.run(count);
    }

    /** Whether {@link Spans#traceLane} will do for a quad. */
    public boolean serve(int lane) {
        return odd[lane] >= 0;
    }

    private final class Finding extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            float[] all = corners;
            float[] edges = spans.edges;
            for (int lane = 0; lane < count; lane += LANES) {
                var x0 = FloatVector.fromArray(FLOATS, all, SCREEN_X + lane);
                var y0 = FloatVector.fromArray(FLOATS, all, SCREEN_Y + lane);
                var x1 = FloatVector.fromArray(FLOATS, all, SCREEN_X + PLANE + lane)
                        .sub(x0);
                var y1 = FloatVector.fromArray(FLOATS, all, SCREEN_Y + PLANE + lane)
                        .sub(y0);
                var x2 = FloatVector.fromArray(FLOATS, all, SCREEN_X + 2 * PLANE + lane)
                        .sub(x0);
                var y2 = FloatVector.fromArray(FLOATS, all, SCREEN_Y + 2 * PLANE + lane)
                        .sub(y0);
                var x3 = FloatVector.fromArray(FLOATS, all, SCREEN_X + 3 * PLANE + lane)
                        .sub(x0);
                var y3 = FloatVector.fromArray(FLOATS, all, SCREEN_Y + 3 * PLANE + lane)
                        .sub(y0);
                var turn = x1.mul(y2)
                        .sub(y1.mul(x2))
                        .add(x2.mul(y3).sub(y2.mul(x3)))
                        .reinterpretAsInts();
                turn.intoArray(turns, lane);
                turn.and(Integer.MAX_VALUE).sub(1).intoArray(odd, lane);
                for (int edge = 0; edge < 4; edge = edge + 1 & Integer.MAX_VALUE) {
                    int from = (edge + 3 & 3) * PLANE + lane;
                    var fromX = FloatVector.fromArray(FLOATS, all, SCREEN_X + from);
                    var fromY = FloatVector.fromArray(FLOATS, all, SCREEN_Y + from);
                    var toX = FloatVector.fromArray(FLOATS, all, SCREEN_X + edge * PLANE + lane);
                    var toY = FloatVector.fromArray(FLOATS, all, SCREEN_Y + edge * PLANE + lane);
                    var dx = toX.sub(fromX);
                    var dy = toY.sub(fromY);
                    var level = dy.abs().reinterpretAsInts().sub(1);
                    var slight = dx.abs().add(dy.abs()).sub(Spans.LEAST_EDGE).reinterpretAsInts();
                    level.or(slight).or(IntVector.fromArray(INTS, odd, lane)).intoArray(odd, lane);
                    var rising = dy.reinterpretAsInts().lanewise(ASHR, 31);
                    var side = dy.reinterpretAsInts().lanewise(XOR, IntVector.fromArray(INTS, turns, lane));
                    var slope = dx.div(dy);
                    var widening =
                            slope.abs().add(1f).mul(growth).reinterpretAsInts().or(side.and(Integer.MIN_VALUE));
                    var jumpX = toX.reinterpretAsInts()
                            .sub(fromX.reinterpretAsInts())
                            .and(rising);
                    var jumpY = toY.reinterpretAsInts()
                            .sub(fromY.reinterpretAsInts())
                            .and(rising);
                    var upperX = fromX.reinterpretAsInts().add(jumpX).reinterpretAsFloats();
                    var upperY = fromY.reinterpretAsInts().add(jumpY).reinterpretAsFloats();
                    int at = edge * Spans.EDGE + lane;
                    upperX.add(widening.reinterpretAsFloats()).intoArray(edges, at + Spans.UPPER_X);
                    upperY.intoArray(edges, at + Spans.UPPER_Y);
                    slope.intoArray(edges, at + Spans.SLOPE);
                    side.lanewise(ASHR, 31).intoArray(spans.onLeft, at);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * (PLANE - 1));
        }
    }
}
