package dev.edgepair.soft.internal.math;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shape. Only classes named {@code Vector…} use it, and each has scalar twins that give the same bits.
 *
 * <p>Those kernels have the shape that HotSpot 17 compiles without allocating: short, with no vector passed to a method
 * or carried round a loop, and no masked load or store. Instead every array has {@link #SLACK} elements that a last
 * vector may run over.
 */
public final class Lanes {
    public static final int SLACK = 16;

    public static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() > SLACK ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
    public static final VectorSpecies<Double> DOUBLES = INTS.withLanes(double.class);
    public static final int LANES = INTS.length();
    public static final int DOUBLE_LANES = LANES / 2;

    /** Each lane's own number. Loading these is quicker than building them. */
    public static final int[] INT_LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    /** Each element is its own index, up to the width of a tile. */
    public static final float[] COLUMNS = new float[128 + SLACK];

    static {
        for (int i = 0; i < COLUMNS.length; i++) {
            COLUMNS[i] = i;
        }
    }

    private Lanes() {}
}
