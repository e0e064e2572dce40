package dev.edgepair.render;

/**
 * The groups in which a mesh keeps its quads, so that those facing away can be skipped together. Any thread may use it.
 */
public enum Facing {
    /** Flat, and facing −x. The next five follow suit. */
    WEST,
    EAST,
    DOWN,
    UP,
    NORTH,
    SOUTH,
    /** One-sided, and not square to an axis. */
    OBLIQUE,
    /** Seen from both sides. */
    TWO_SIDED
}
