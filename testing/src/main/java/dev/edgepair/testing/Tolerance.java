package dev.edgepair.testing;

/**
 * How far a frame may be from the {@link RayCaster}'s.
 *
 * @param slack a pixel may show whatever lies within this many pixels of its centre
 * @param levels and each channel may be this far beyond that, out of 255
 * @param block the side of the squares that are averaged before comparing; 1 compares pixels, and depth too
 * @param strays how many pixels of a frame may be wrong all the same
 */
record Tolerance(double slack, int levels, int block, int strays) {
    /** For edges that lie exactly on pixel centres. */
    static final Tolerance EXACT_EDGES = new Tolerance(0, 3, 1, 0);

    /** For flat colours: room to snap corners to a subpixel grid, and to round. */
    static final Tolerance FLAT = new Tolerance(1 / 32.0, 3, 1, 0);

    /**
     * For magnified textures, whose coordinates a backend may approximate. The strays are for a pixel so close to a
     * quad's border that its coordinate wraps to the far side of the texture.
     */
    static final Tolerance TEXTURED = new Tolerance(0.5, 4, 1, 3);

    /** For minified textures, where the contract leaves the filter to the backend, but not the mean. */
    static final Tolerance FILTERED = new Tolerance(0, 20, 32, 0);

    /** For flat colours under a sun, whose shadows have soft edges. */
    static final Tolerance SHADOWED = new Tolerance(2.5, 4, 1, 0);

    /** The share of its distance by which a depth may be off. */
    static final double DEPTH = 0.002;
}
