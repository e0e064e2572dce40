package dev.edgepair.internal.pack;

/** How far the game moves a plant from the middle of its cell, which follows from the cell's x and z. */
public enum Stray {
    NONE(0, 0),
    LEVEL(0.25f, 0),
    NARROW(0.125f, 0),
    SHALLOW(0.25f, 0.1f),
    SUNKEN(0.25f, 0.2f);

    private final float reach;
    private final float depth;

    Stray(float reach, float depth) {
        this.reach = reach;
        this.depth = depth;
    }

    /** Writes x, y and z, in blocks. */
    public void at(int x, int z, float[] into) {
        long seed = WeightedVariants.seedAt(x, 0, z);
        into[0] = sideways(seed);
        into[1] = ((seed >> 4 & 15) / 15f - 1) * depth;
        into[2] = sideways(seed >> 8);
    }

    private float sideways(long bits) {
        return Math.max(-reach, Math.min(reach, ((bits & 15) / 15f - 0.5f) / 2));
    }
}
