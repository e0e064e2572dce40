package dev.edgepair.soft.internal;

/** Which kernels a painter takes in their vector form. The warm-up goes through these in turn. */
enum Vectoring {
    NONE,

    /** All but those that set up several quads at once, which gain least for the compiler's time. */
    PIXELS,

    ALL
}
