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
import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Surfaces;
import java.util.Arrays;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Works on runs of fragments that share a surface, whose record can then be broadcast and need not be gathered. A short
 * run spills over the next, which is written after it.
 */
final class VectorInterpolator extends Interpolator {
    private final int[] runStarts = new int[Samples.LENGTH];

    /** A bit for each fragment that starts a run. So does the first of every vector, so that no run is longer. */
    private final long[] startBits = new long[Samples.CAPACITY / Long.SIZE];

    // Apart from the batch's, which a run's spill would change before the next run has read them.
    private final float[] rawU = new float[Samples.LENGTH];
    private final float[] rawV = new float[Samples.LENGTH];
    private final Consumer<Fragments> rangePass = this::findRanges;
    private int runs;

    private VectorInterpolator(Surfaces surfaces) {
        super(surfaces);
    }

    static Interpolator make(Surfaces surfaces) {
        return new VectorInterpolator(surfaces);
    }

    @Override
    void findW(Fragments batch, View view) {
        for (int i = 0; i < batch.count; i += LANES) {
            var nearness = IntVector.fromArray(INTS, batch.depth, i)
                    .max(LEAST_NEARNESS)
                    .reinterpretAsFloats();
            FloatVector.broadcast(FLOATS, view.perspective)
                    .div(nearness)
                    .add(view.parallel)
                    .intoArray(batch.w, i);
        }
        markRuns(batch);
        listRuns(batch.count);
    }

    private void markRuns(Fragments batch) {
        Arrays.fill(startBits, 0);
        for (int i = 0; i < batch.count; i += LANES) {
            int ends = IntVector.fromArray(INTS, batch.surface, i)
                    .lanewise(XOR, IntVector.fromArray(INTS, batch.surface, i + 1))
                    .min(1)
                    .lanewise(LSHL, IntVector.fromArray(INTS, INT_LANES, 0))
                    .reduceLanes(OR);
            long inBatch = (1L << Math.min(batch.count - i, LANES)) - 1;
            startBits[i / Long.SIZE] |= ((ends << 1 | 1) & inBatch) << i % Long.SIZE;
        }
    }

    private void listRuns(int count) {
        int found = 0;
        for (int first = 0; first < count; first += Long.SIZE) {
            for (long bits = startBits[first / Long.SIZE]; bits != 0; bits &= bits - 1) {
                runStarts[found++] = first + Long.numberOfTrailingZeros(bits);
            }
        }
        runs = found;
    }

    @Override
    void findFootprints(Fragments batch, boolean fromPlanes) {
        float[] record = surfaces.floats;
        int[] ints = surfaces.ints;
        for (int run = 0; run < runs; run++) {
            int i = runStarts[run];
            int at = batch.surface[i];
            IntVector.broadcast(INTS, ints[(at >> Surfaces.INTS_SHIFT) + Surfaces.BANK])
                    .intoArray(batch.bank, i);
            IntVector.broadcast(INTS, ints[(at >> Surfaces.INTS_SHIFT) + Surfaces.MATERIAL])
                    .intoArray(batch.material, i);
            var x = FloatVector.fromArray(FLOATS, batch.x, i);
            var y = FloatVector.fromArray(FLOATS, batch.y, i);
            var w = FloatVector.fromArray(FLOATS, batch.w, i);
            var squaredW = w.mul(w);
            var vPerY = x.mul(record[at + V_SLOPES + 2])
                    .sub(record[at + V_SLOPES + 1])
                    .mul(squaredW);
            var vPerX =
                    y.mul(record[at + V_SLOPES + 2]).add(record[at + V_SLOPES]).mul(squaredW);
            var uPerY = x.mul(record[at + U_SLOPES + 2])
                    .sub(record[at + U_SLOPES + 1])
                    .mul(squaredW);
            var uPerX =
                    y.mul(record[at + U_SLOPES + 2]).add(record[at + U_SLOPES]).mul(squaredW);
            var uByX = uPerX.mul(uPerX);
            var uByY = uPerY.mul(uPerY);
            var vByX = vPerX.mul(vPerX);
            var vByY = vPerY.mul(vPerY);
            if (batch.wantsFootprints) {
                uPerX.mul(vPerX).add(uPerY.mul(vPerY)).intoArray(batch.lean, i);
            }
            if (batch.wantsPeriods) {
                uByX.add(uByY).intoArray(batch.squaredPeriodU, i);
                vByX.add(vByY).intoArray(batch.squaredPeriodV, i);
            } else {
                uByX.add(vByX)
                        .reinterpretAsInts()
                        .max(uByY.add(vByY).reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(batch.squaredStep, i);
            }
            if (fromPlanes) {
                x.mul(record[at + U_PLANE])
                        .add(y.mul(record[at + U_PLANE + 1]))
                        .add(record[at + U_PLANE + 2])
                        .mul(w)
                        .intoArray(rawU, i);
                x.mul(record[at + V_PLANE])
                        .add(y.mul(record[at + V_PLANE + 1]))
                        .add(record[at + V_PLANE + 2])
                        .mul(w)
                        .intoArray(rawV, i);
            }
        }
        if (!fromPlanes) {
            System.arraycopy(batch.u, 0, rawU, 0, batch.count);
            System.arraycopy(batch.v, 0, rawV, 0, batch.count);
        }
        if (batch.wantsFootprints) {
            Apart.run(rangePass, batch);
        }
    }

    private void findRanges(Fragments batch) {
        float[] record = surfaces.floats;
        for (int run = 0; run < runs; run++) {
            int i = runStarts[run];
            int at = batch.surface[i];
            FloatVector.broadcast(FLOATS, record[at + U_RANGE]).intoArray(batch.leastU, i);
            FloatVector.broadcast(FLOATS, record[at + U_RANGE + 1]).intoArray(batch.extentU, i);
            FloatVector.broadcast(FLOATS, record[at + V_RANGE]).intoArray(batch.leastV, i);
            FloatVector.broadcast(FLOATS, record[at + V_RANGE + 1]).intoArray(batch.extentV, i);
        }
    }

    @Override
    void findLight(Fragments batch) {
        float[] record = surfaces.floats;
        for (int run = 0; run < runs; run++) {
            int i = runStarts[run];
            int at = batch.surface[i];
            var alongU = FloatVector.fromArray(FLOATS, rawU, i)
                    .sub(record[at + U_RANGE])
                    .reinterpretAsInts()
                    .max(0)
                    .min(floatToRawIntBits(record[at + U_RANGE + 1]))
                    .reinterpretAsFloats();
            var alongV = FloatVector.fromArray(FLOATS, rawV, i)
                    .sub(record[at + V_RANGE])
                    .reinterpretAsInts()
                    .max(0)
                    .min(floatToRawIntBits(record[at + V_RANGE + 1]))
                    .reinterpretAsFloats();
            alongU.add(record[at + U_RANGE]).intoArray(batch.u, i);
            alongV.add(record[at + V_RANGE]).intoArray(batch.v, i);
            var s = alongU.mul(record[at + U_RANGE + 2]);
            var t = alongV.mul(record[at + V_RANGE + 2]);
            at += LIGHT;
            s.mul(record[at + 3])
                    .add(record[at + 2])
                    .mul(t)
                    .add(s.mul(record[at + 1]).add(record[at]))
                    .intoArray(batch.red, i);
            at += 4;
            s.mul(record[at + 3])
                    .add(record[at + 2])
                    .mul(t)
                    .add(s.mul(record[at + 1]).add(record[at]))
                    .intoArray(batch.green, i);
            at += 4;
            s.mul(record[at + 3])
                    .add(record[at + 2])
                    .mul(t)
                    .add(s.mul(record[at + 1]).add(record[at]))
                    .intoArray(batch.blue, i);
        }
    }
}
