package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.walk.Surfaces.LIGHT;
import static dev.edgepair.soft.internal.walk.Surfaces.SHARES;
import static dev.edgepair.soft.internal.walk.Surfaces.U_PLANE;
import static dev.edgepair.soft.internal.walk.Surfaces.U_SLOPES;
import static dev.edgepair.soft.internal.walk.Surfaces.V_PLANE;
import static dev.edgepair.soft.internal.walk.Surfaces.V_SLOPES;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.texture.Samples;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Works on runs of fragments that share a surface, whose record can then be broadcast and need not be gathered. A short
 * run spills over the next, which is written after it.
 */
final class VectorInterpolator extends Interpolator {
    private final int[] runStarts = new int[Samples.LENGTH];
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
    }

    private void findRuns(Fragments batch) {
        int found = 0;
        int i = 0;
        do {
            int surface = batch.surface[i];
            runStarts[found++] = i;
            IntVector.broadcast(INTS, surfaces.ints[surface + Surfaces.BANK]).intoArray(batch.bank, i);
            IntVector.broadcast(INTS, surfaces.ints[surface + Surfaces.MATERIAL])
                    .intoArray(batch.material, i);
            i += IntVector.fromArray(INTS, batch.surface, i)
                    .compare(NE, surface)
                    .firstTrue();
        } while (i < batch.count);
        runs = found;
    }

    @Override
    void findFootprints(Fragments batch) {
        findRuns(batch);
        float[] record = surfaces.floats;
        for (int run = 0; run < runs; run++) {
            int i = runStarts[run];
            int at = batch.surface[i];
            var x = FloatVector.fromArray(FLOATS, batch.x, i);
            var y = FloatVector.fromArray(FLOATS, batch.y, i);
            var w = FloatVector.fromArray(FLOATS, batch.w, i);
            var squaredW = w.mul(w);
            var uPerX =
                    y.mul(record[at + U_SLOPES + 2]).add(record[at + U_SLOPES]).mul(squaredW);
            var uPerY = x.mul(record[at + U_SLOPES + 2])
                    .sub(record[at + U_SLOPES + 1])
                    .mul(squaredW);
            var vPerX =
                    y.mul(record[at + V_SLOPES + 2]).add(record[at + V_SLOPES]).mul(squaredW);
            var vPerY = x.mul(record[at + V_SLOPES + 2])
                    .sub(record[at + V_SLOPES + 1])
                    .mul(squaredW);
            var uByX = uPerX.mul(uPerX);
            var uByY = uPerY.mul(uPerY);
            var vByX = vPerX.mul(vPerX);
            var vByY = vPerY.mul(vPerY);
            uByX.add(vByX)
                    .reinterpretAsInts()
                    .max(uByY.add(vByY).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(batch.squaredStep, i);
            uByX.add(uByY).intoArray(batch.squaredPeriodU, i);
            vByX.add(vByY).intoArray(batch.squaredPeriodV, i);
        }
    }

    @Override
    void findCoordinates(Fragments batch) {
        float[] record = surfaces.floats;
        for (int run = 0; run < runs; run++) {
            int i = runStarts[run];
            int u = batch.surface[i] + U_PLANE;
            int v = batch.surface[i] + V_PLANE;
            var x = FloatVector.fromArray(FLOATS, batch.x, i);
            var y = FloatVector.fromArray(FLOATS, batch.y, i);
            var w = FloatVector.fromArray(FLOATS, batch.w, i);
            x.mul(record[u]).add(y.mul(record[u + 1])).add(record[u + 2]).mul(w).intoArray(batch.u, i);
            x.mul(record[v]).add(y.mul(record[v + 1])).add(record[v + 2]).mul(w).intoArray(batch.v, i);
        }
    }

    @Override
    public void findLight(Fragments batch) {
        float[] record = surfaces.floats;
        for (int run = 0; run < runs; run++) {
            int i = runStarts[run];
            int at = batch.surface[i] + SHARES;
            var alongU =
                    FloatVector.fromArray(FLOATS, batch.u, i).sub(record[at]).mul(record[at + 1]);
            var alongV = FloatVector.fromArray(FLOATS, batch.v, i)
                    .sub(record[at + 2])
                    .mul(record[at + 3]);
            var s = alongU.reinterpretAsInts().max(0).min(ONE_BITS).reinterpretAsFloats();
            var t = alongV.reinterpretAsInts().max(0).min(ONE_BITS).reinterpretAsFloats();
            at += LIGHT - SHARES;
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
