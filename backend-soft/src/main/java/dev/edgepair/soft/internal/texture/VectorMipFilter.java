package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorMipFilter extends MipFilter {
    private final VectorNearestFilter nearest;
    private final int[] coarser = new int[Samples.LENGTH];
    private final int[] weights = new int[Samples.LENGTH];
    private final Kernel locating = new Locating();
    private final Kernel mixing = new Mixing();
    private Samples batch = new Samples();

    private VectorMipFilter(TextureMemory memory) {
        super(memory);
        nearest = new VectorNearestFilter(memory);
    }

    static Filter make(TextureMemory memory) {
        return new VectorMipFilter(memory);
    }

    @Override
    boolean sample(Samples samples, Counts counts) {
        if (!nearest.anyOverOne(samples.squaredStep, samples.count)) {
            nearest.apply(samples, counts);
            return false;
        }
        batch = samples;
        locating.run(samples.count);
        nearest.gather.replace(samples.texel, memory.texels(), samples.count);
        nearest.gather.replace(coarser, memory.texels(), samples.count);
        mixing.run(samples.count);
        return true;
    }

    private final class Locating extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Samples samples = batch;
            for (int i = 0; i < count; i += LANES) {
                var bank = IntVector.fromArray(INTS, samples.bank, i);
                var order = bank.and(Bank.ORDER_MASK);
                var detail = FloatVector.fromArray(FLOATS, samples.squaredStep, i)
                        .reinterpretAsInts()
                        .max(ONE_BITS)
                        .sub(ONE_BITS)
                        .lanewise(ASHR, DETAIL_SHIFT)
                        .min(order.lanewise(LSHL, FRACTION_BITS));
                detail.and(Colors.WHOLE - 1).intoArray(weights, i);
                var level = detail.lanewise(ASHR, FRACTION_BITS);
                var side = IntVector.broadcast(INTS, 1).lanewise(LSHL, order.sub(level));
                var mask = side.sub(1);
                var u = FloatVector.fromArray(FLOATS, samples.u, i);
                var v = FloatVector.fromArray(FLOATS, samples.v, i);
                var nearU = u.add(ROUNDER);
                var nearV = v.add(ROUNDER);
                var column = u.sub(nearU.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearU.reinterpretAsInts())
                        .lanewise(ASHR, level)
                        .and(mask)
                        .or(side);
                var row = v.sub(nearV.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearV.reinterpretAsInts())
                        .lanewise(ASHR, level)
                        .and(mask);
                var region = bank.lanewise(ASHR, Bank.V_SHIFT)
                        .mul(Bank.PITCH)
                        .add(bank.lanewise(ASHR, Bank.U_SHIFT).and(Bank.U_MASK));
                row.mul(Bank.PITCH).add(column).add(region).intoArray(samples.texel, i);
                // Halving a place in the region gives the next level's. Past the last level its weight is 0.
                row.lanewise(ASHR, 1)
                        .mul(Bank.PITCH)
                        .add(column.lanewise(ASHR, 1))
                        .add(region)
                        .intoArray(coarser, i);
            }
        }
    }

    /** As {@link Colors#mix}. */
    private final class Mixing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] texels = batch.texel;
            for (int i = 0; i < count; i += LANES) {
                var fine = IntVector.fromArray(INTS, texels, i);
                var coarse = IntVector.fromArray(INTS, coarser, i);
                var weight = IntVector.fromArray(INTS, weights, i);
                var rest = IntVector.broadcast(INTS, Colors.WHOLE).sub(weight);
                var redBlue = fine.and(PAIR)
                        .mul(rest)
                        .add(coarse.and(PAIR).mul(weight))
                        .add(PAIR_HALF);
                var alphaGreen = fine.lanewise(LSHR, 8)
                        .and(PAIR)
                        .mul(rest)
                        .add(coarse.lanewise(LSHR, 8).and(PAIR).mul(weight))
                        .add(PAIR_HALF);
                redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR)).intoArray(texels, i);
            }
        }
    }
}
