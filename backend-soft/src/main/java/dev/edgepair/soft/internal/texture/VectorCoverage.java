package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorCoverage extends Coverage {
    private final int[] levels = new int[Samples.LENGTH];
    private final int[] wholeU = new int[Samples.LENGTH];
    private final int[] wholeV = new int[Samples.LENGTH];

    private VectorCoverage(boolean mipmapped) {
        super(mipmapped);
    }

    static Coverage make(boolean mipmapped) {
        return new VectorCoverage(mipmapped);
    }

    @Override
    public int[] locate(Samples samples) {
        if (mipmapped) {
            chooseLevels(samples);
        }
        VectorBanks.floor(samples.u, wholeU, samples.count);
        VectorBanks.floor(samples.v, wholeV, samples.count);
        VectorBanks.locate(samples.bank, levels, wholeU, wholeV, addresses, samples.count);
        return addresses;
    }

    private void chooseLevels(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var order = IntVector.fromArray(INTS, samples.bank, i).and(Bank.ORDER_MASK);
            var bits = FloatVector.fromArray(FLOATS, samples.squaredStep, i).reinterpretAsInts();
            var detail = bits.max(ONE_BITS).sub(ONE_BITS).lanewise(ASHR, MipFilter.DETAIL_SHIFT);
            detail.add(HALF_LEVEL)
                    .lanewise(ASHR, MipFilter.FRACTION_BITS)
                    .min(order)
                    .intoArray(levels, i);
        }
    }
}
