package dev.edgepair.soft.internal.math;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;

import jdk.incubator.vector.IntVector;

/**
 * A kernel that is only ever rehearsed. HotSpot 17 makes a cast between floats and ints free only if the Vector API's code
 * for it has a profile of a thousand calls, and a kernel that is compiled any sooner allocates for good.
 */
public final class VectorCasts extends VectorKernel {
    private final int[] bits = new int[64 * LANES];

    @Override
    protected void loop(int count) {
        if (count == 0) {
            return;
        }
        for (int i = 0; i < count; i += LANES) {
            IntVector.fromArray(INTS, bits, i)
                    .reinterpretAsFloats()
                    .reinterpretAsInts()
                    .intoArray(bits, i);
        }
    }

    @Override
    public void rehearse(int round) {
        run(bits.length);
    }
}
