package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The other vector filters hand this one the batches in which nothing is minified. */
final class VectorNearestFilter extends NearestFilter {
    final Gather gather = new Gather();

    private final Kernel locating = new Locating();
    private final Kernel searching = new Searching();
    private Samples batch = new Samples();
    private float[] searched = batch.squaredStep;
    private boolean found;

    VectorNearestFilter(TextureMemory memory) {
        super(memory);
    }

    static Filter make(TextureMemory memory) {
        return new VectorNearestFilter(memory);
    }

    @Override
    public void apply(Samples samples, Counts counts) {
        locate(samples);
        gather.replace(samples.texel, memory.texels(), samples.count);
    }

    /** Leaves each pixel's address in the place of its texel. */
    void locate(Samples samples) {
        batch = samples;
        locating.run(samples.count);
    }

    boolean anyOverOne(float[] values, int count) {
        searched = values;
        found = false;
        searching.run(count);
        return found;
    }

    /** Banks are aligned, so their bits under the mask are already clear. */
    private final class Locating extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Samples samples = batch;
            for (int i = 0; i < count; i += LANES) {
                var bank = IntVector.fromArray(INTS, samples.bank, i);
                var side = IntVector.broadcast(INTS, 1).lanewise(LSHL, bank.and(Bank.ORDER_MASK));
                var mask = side.sub(1);
                var u = FloatVector.fromArray(FLOATS, samples.u, i);
                var v = FloatVector.fromArray(FLOATS, samples.v, i);
                var nearU = u.add(ROUNDER);
                var nearV = v.add(ROUNDER);
                var column = u.sub(nearU.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearU.reinterpretAsInts())
                        .and(mask)
                        .or(bank.lanewise(ASHR, Bank.U_SHIFT).and(Bank.U_MASK).or(side));
                var row = v.sub(nearV.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearV.reinterpretAsInts())
                        .and(mask)
                        .or(bank.lanewise(ASHR, Bank.V_SHIFT));
                row.mul(Bank.PITCH).add(column).intoArray(samples.texel, i);
            }
        }
    }

    private final class Searching extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var inBatch =
                        IntVector.fromArray(INTS, INT_LANES, 0).add(i - count).lanewise(ASHR, 31);
                var bits = FloatVector.fromArray(FLOATS, searched, i).reinterpretAsInts();
                if (bits.and(inBatch).compare(GT, ONE_BITS).anyTrue()) {
                    found = true;
                    return;
                }
            }
        }

        @Override
        public void rehearse(int round) {
            searched[LANES] = 2 * (round & 1);
            run(REHEARSED);
        }
    }
}
