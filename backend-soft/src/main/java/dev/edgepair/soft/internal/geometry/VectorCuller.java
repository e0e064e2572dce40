package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** A lane for each quad: first its depth, and then each axis of the screen. */
final class VectorCuller {
    private final Culler culler;

    private VectorCuller(Culler culler) {
        this.culler = culler;
    }

    static Kernel[] make(Culler culler) {
        var owner = new VectorCuller(culler);
        return new Kernel[] {owner.new Depths(), owner.new Axis(Culler.ACROSS), owner.new Axis(Culler.DOWN)};
    }

    private final class Depths extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Culler with = culler;
            float[] box = with.inSpace;
            int from = with.from;
            float depthX = with.rows[Culler.DEPTH];
            float depthY = with.rows[Culler.DEPTH + 1];
            float depthZ = with.rows[Culler.DEPTH + 2];
            float origin = with.rows[Culler.DEPTH + 3];
            for (int i = 0; i < count; i += LANES) {
                int at = from + i;
                var depth = FloatVector.fromArray(FLOATS, box, at)
                        .mul(depthX)
                        .add(FloatVector.fromArray(FLOATS, box, at + count).mul(depthY))
                        .add(FloatVector.fromArray(FLOATS, box, at + 2 * count).mul(depthZ))
                        .add(origin);
                var reach = FloatVector.fromArray(FLOATS, box, at + 3 * count)
                        .mul(Math.abs(depthX))
                        .add(FloatVector.fromArray(FLOATS, box, at + 4 * count).mul(Math.abs(depthY)))
                        .add(FloatVector.fromArray(FLOATS, box, at + 5 * count).mul(Math.abs(depthZ)))
                        .add(with.depthMargin);
                var least = depth.sub(reach);
                var one = FloatVector.broadcast(FLOATS, 1f);
                one.div(depth.mul(with.perspective).add(with.parallel)).intoArray(with.perWs, i);
                var perLeastW = one.div(least.mul(with.perspective).add(with.parallel));
                var crosses = least.sub(with.near).reinterpretAsInts().lanewise(ASHR, 31);
                perLeastW.reinterpretAsInts().or(crosses).reinterpretAsFloats().intoArray(with.perLeastWs, i);
                var before = depth.add(reach).sub(with.near).reinterpretAsInts().and(Integer.MIN_VALUE);
                perLeastW
                        .mul(with.perspective)
                        .sub(least.sub(with.far).mul(with.parallel))
                        .reinterpretAsInts()
                        .max(crosses.and(Culler.AT_EYE))
                        .min(Culler.AT_EYE)
                        .add(Culler.NEARNESS_MARGIN)
                        .or(before)
                        .intoArray(with.boxes.nearests, i);
            }
        }
    }

    private final class Axis extends VectorKernel {
        private final int row;

        Axis(int row) {
            this.row = row;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Culler with = culler;
            float[] box = with.inSpace;
            int from = with.from;
            float[] rows = with.rows;
            int side = with.sides[row / Culler.DOWN];
            float center = with.centers[row / Culler.DOWN];
            for (int i = 0; i < count; i += LANES) {
                int at = from + i;
                var byX = FloatVector.broadcast(FLOATS, rows[row]);
                var byY = FloatVector.broadcast(FLOATS, rows[row + 1]);
                var byZ = FloatVector.broadcast(FLOATS, rows[row + 2]);
                var middle = FloatVector.fromArray(FLOATS, box, at)
                        .mul(byX)
                        .add(FloatVector.fromArray(FLOATS, box, at + count).mul(byY))
                        .add(FloatVector.fromArray(FLOATS, box, at + 2 * count).mul(byZ))
                        .add(rows[row + 3])
                        .mul(FloatVector.fromArray(FLOATS, with.perWs, i));
                var lean = middle.mul(with.perspective);
                var perLeastW = FloatVector.fromArray(FLOATS, with.perLeastWs, i);
                var half = byX.sub(lean.mul(rows[Culler.DEPTH]))
                        .abs()
                        .mul(FloatVector.fromArray(FLOATS, box, at + 3 * count))
                        .add(byY.sub(lean.mul(rows[Culler.DEPTH + 1]))
                                .abs()
                                .mul(FloatVector.fromArray(FLOATS, box, at + 4 * count)))
                        .add(byZ.sub(lean.mul(rows[Culler.DEPTH + 2]))
                                .abs()
                                .mul(FloatVector.fromArray(FLOATS, box, at + 5 * count)))
                        .mul(perLeastW)
                        .add(with.margin);
                var crosses = perLeastW.reinterpretAsInts().lanewise(ASHR, 31);
                var centred = middle.add(center);
                var first = centred.sub(half)
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .lanewise(AND_NOT, crosses)
                        .max(ROUNDER_BITS)
                        .sub(ROUNDER_BITS)
                        .min(side);
                var end = centred.add(half)
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(crosses.lanewise(LSHR, 1).or(ROUNDER_BITS))
                        .sub(ROUNDER_BITS)
                        .min(side);
                IntVector.fromArray(INTS, with.boxes.bounds, i)
                        .lanewise(LSHL, 2 * Byte.SIZE)
                        .or(first.lanewise(LSHL, Byte.SIZE))
                        .or(end)
                        .intoArray(with.boxes.bounds, i);
                end.sub(first)
                        .sub(1)
                        .and(Integer.MIN_VALUE)
                        .or(IntVector.fromArray(INTS, with.boxes.nearests, i))
                        .intoArray(with.boxes.nearests, i);
            }
        }
    }
}
