package dev.edgepair.soft.internal.interpolate;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.walk.Surfaces.LIGHT;
import static dev.edgepair.soft.internal.walk.Surfaces.U_PLANE;
import static dev.edgepair.soft.internal.walk.Surfaces.U_RANGE;
import static dev.edgepair.soft.internal.walk.Surfaces.U_SLOPES;
import static dev.edgepair.soft.internal.walk.Surfaces.V_PLANE;
import static dev.edgepair.soft.internal.walk.Surfaces.V_RANGE;
import static dev.edgepair.soft.internal.walk.Surfaces.V_SLOPES;
import static java.lang.Float.floatToRawIntBits;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Surfaces;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Works on runs of fragments that share a surface, whose record can then be broadcast and need not be gathered. A short
 * run spills over the next, which is written after it.
 */
final class VectorEvaluation {
    private final Interpolator owner;
    private final Fragments batch;
    private final int[] runStarts = new int[Samples.LENGTH];

    /** For each vector of the batch, a bit for each fragment that ends a run. */
    private final int[] endBits = new int[Samples.LENGTH / LANES];

    private int runs;

    private VectorEvaluation(Interpolator owner) {
        this.owner = owner;
        batch = owner.batch;
    }

    static Kernel[] make(Interpolator owner) {
        var passes = new VectorEvaluation(owner);
        return new Kernel[] {
            passes.new Dividing(), passes.new Listing(), passes.new Measuring(), passes.new Illuminating()
        };
    }

    /** Finds w for the whole batch first, so that no run waits for a division; and where runs end. */
    private final class Dividing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            View view = owner.stage.view;
            for (int i = 0; i < count; i += LANES) {
                var nearness = IntVector.fromArray(INTS, batch.depth, i).max(Interpolator.LEAST_NEARNESS);
                var w = FloatVector.broadcast(FLOATS, view.perspective).div(nearness.reinterpretAsFloats());
                w.add(view.parallel).intoArray(batch.w, i);
                var here = IntVector.fromArray(INTS, batch.surface, i);
                var ends = here.lanewise(XOR, IntVector.fromArray(INTS, batch.surface, i + 1))
                        .min(1);
                endBits[i / LANES] = ends.lanewise(LSHL, IntVector.fromArray(INTS, INT_LANES, 0))
                        .reduceLanes(OR);
            }
        }
    }

    /** Lists where runs start. None is longer than a vector. */
    private final class Listing extends Kernel {
        @Override
        protected void loop(int count) {
            int found = 0;
            long ends = 0;
            for (int i = 0, known = 0; i < count; ) {
                // Keeps at least a vector's bits ahead of i.
                for (; known - i <= Long.SIZE - LANES && known < count; known += LANES) {
                    ends |= (long) endBits[known / LANES] << known - i;
                }
                for (int safe = known < count ? known - LANES : count - 1; i <= safe; ) {
                    runStarts[found++] = i;
                    int run = Long.numberOfTrailingZeros(ends | 1L << LANES - 1) + 1;
                    ends >>>= run;
                    i += run;
                }
            }
            runs = found;
        }
    }

    /** Finds the footprints, and u and v if they come from planes. */
    private final class Measuring extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Fragments all = batch;
            float[] record = owner.surfaces.floats;
            for (int run = 0; run < runs; run++) {
                int i = runStarts[run];
                int at = all.surface[i];
                IntVector.broadcast(INTS, floatToRawIntBits(record[at + Surfaces.BANK]))
                        .intoArray(all.bank, i);
                IntVector.broadcast(INTS, floatToRawIntBits(record[at + Surfaces.MATERIAL]))
                        .intoArray(all.material, i);
                var x = FloatVector.fromArray(FLOATS, all.x, i);
                var y = FloatVector.fromArray(FLOATS, all.y, i);
                var w = FloatVector.fromArray(FLOATS, all.w, i);
                var squaredW = w.mul(w);
                var vPerY = x.mul(record[at + V_SLOPES + 2])
                        .sub(record[at + V_SLOPES + 1])
                        .mul(squaredW);
                var vPerX = y.mul(record[at + V_SLOPES + 2])
                        .add(record[at + V_SLOPES])
                        .mul(squaredW);
                var uPerY = x.mul(record[at + U_SLOPES + 2])
                        .sub(record[at + U_SLOPES + 1])
                        .mul(squaredW);
                var uPerX = y.mul(record[at + U_SLOPES + 2])
                        .add(record[at + U_SLOPES])
                        .mul(squaredW);
                if (all.wantsPeriods) {
                    uPerX.mul(uPerX).add(uPerY.mul(uPerY)).intoArray(all.squaredPeriodU, i);
                    vPerX.mul(vPerX).add(vPerY.mul(vPerY)).intoArray(all.squaredPeriodV, i);
                } else {
                    var byX = uPerX.mul(uPerX).add(vPerX.mul(vPerX)).reinterpretAsInts();
                    var byY = uPerY.mul(uPerY).add(vPerY.mul(vPerY)).reinterpretAsInts();
                    byX.max(byY).reinterpretAsFloats().intoArray(all.squaredStep, i);
                }
                if (all.wantsFootprints) {
                    uPerX.mul(vPerX).add(uPerY.mul(vPerY)).intoArray(all.lean, i);
                    FloatVector.broadcast(FLOATS, record[at + U_RANGE]).intoArray(all.leastU, i);
                    FloatVector.broadcast(FLOATS, record[at + U_RANGE + 1]).intoArray(all.extentU, i);
                    FloatVector.broadcast(FLOATS, record[at + V_RANGE]).intoArray(all.leastV, i);
                    FloatVector.broadcast(FLOATS, record[at + V_RANGE + 1]).intoArray(all.extentV, i);
                }
                if (owner.fromPlanes) {
                    var v = x.mul(record[at + V_PLANE]).add(y.mul(record[at + V_PLANE + 1]));
                    var u = x.mul(record[at + U_PLANE]).add(y.mul(record[at + U_PLANE + 1]));
                    v.add(record[at + V_PLANE + 2]).mul(w).reinterpretAsInts().intoArray(all.walkedV, i);
                    u.add(record[at + U_PLANE + 2]).mul(w).reinterpretAsInts().intoArray(all.walkedU, i);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            owner.fromPlanes = (round & 1) == 0;
            batch.wantsPeriods = owner.fromPlanes;
            batch.wantsFootprints = owner.fromPlanes;
            runs = 2;
            run(REHEARSED);
        }
    }

    /** Keeps u and v in range, and finds the light. */
    private final class Illuminating extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Fragments all = batch;
            float[] record = owner.surfaces.floats;
            for (int run = 0; run < runs; run++) {
                int i = runStarts[run];
                int at = all.surface[i];
                var freeU = IntVector.fromArray(INTS, all.walkedU, i)
                        .reinterpretAsFloats()
                        .sub(record[at + U_RANGE]);
                var freeV = IntVector.fromArray(INTS, all.walkedV, i)
                        .reinterpretAsFloats()
                        .sub(record[at + V_RANGE]);
                var alongU = freeU.reinterpretAsInts()
                        .max(0)
                        .min(floatToRawIntBits(record[at + U_RANGE + 1]))
                        .reinterpretAsFloats();
                var alongV = freeV.reinterpretAsInts()
                        .max(0)
                        .min(floatToRawIntBits(record[at + V_RANGE + 1]))
                        .reinterpretAsFloats();
                alongU.add(record[at + U_RANGE]).intoArray(all.u, i);
                alongV.add(record[at + V_RANGE]).intoArray(all.v, i);
                var s = alongU.mul(record[at + U_RANGE + 2]);
                var t = alongV.mul(record[at + V_RANGE + 2]);
                at += LIGHT;
                s.mul(record[at + 3])
                        .add(record[at + 2])
                        .mul(t)
                        .add(s.mul(record[at + 1]).add(record[at]))
                        .intoArray(all.red, i);
                s.mul(record[at + 7])
                        .add(record[at + 6])
                        .mul(t)
                        .add(s.mul(record[at + 5]).add(record[at + 4]))
                        .intoArray(all.green, i);
                s.mul(record[at + 11])
                        .add(record[at + 10])
                        .mul(t)
                        .add(s.mul(record[at + 9]).add(record[at + 8]))
                        .intoArray(all.blue, i);
            }
        }

        @Override
        public void rehearse(int round) {
            runs = 2;
            run(REHEARSED);
        }
    }
}
