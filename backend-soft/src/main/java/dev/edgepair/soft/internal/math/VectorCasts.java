package dev.edgepair.soft.internal.math;

import static dev.edgepair.soft.internal.math.Lanes.INTS;

import jdk.incubator.vector.IntVector;

/**
 * HotSpot 17 turns a cast between floats and ints into no instruction only if the Vector API's code for it has a profile
 * of a thousand calls. A kernel that is compiled any sooner allocates for good.
 */
public final class VectorCasts {
    private static final int CALLS = 256;

    private VectorCasts() {}

    public static void exercise() {
        for (int call = 0; call < CALLS; call++) {
            IntVector.zero(INTS).reinterpretAsFloats().reinterpretAsInts();
        }
    }
}
