package dev.edgepair.internal.pack;

/** What fills a block's cell around its model. */
public enum Fluid {
    NONE,
    WATER,
    LAVA
}
