package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.math.Apart;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorNearestFilter extends NearestFilter {
    private final int[] levelZero = new int[Samples.LENGTH];
    private final int[] wholeU = new int[Samples.LENGTH];
    private final int[] wholeV = new int[Samples.LENGTH];

    private final Consumer<Samples> locating = this::findAddresses;

    private VectorNearestFilter(TextureMemory memory) {
        super(memory);
    }

    static NearestFilter make(TextureMemory memory) {
        return new VectorNearestFilter(memory);
    }

    @Override
    void locate(Samples samples) {
        Apart.run(locating, samples);
    }

    private void findAddresses(Samples samples) {
        VectorBanks.floor(samples.u, wholeU, samples.count);
        VectorBanks.floor(samples.v, wholeV, samples.count);
        VectorBanks.locate(samples.bank, levelZero, wholeU, wholeV, addresses, samples.count);
    }

    @Override
    boolean anyOverOne(float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            var inBatch = IntVector.fromArray(INTS, INT_LANES, 0).add(i - count).lanewise(ASHR, 31);
            var bits = FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts();
            if (bits.and(inBatch).compare(GT, ONE_BITS).anyTrue()) {
                return true;
            }
        }
        return false;
    }
}
