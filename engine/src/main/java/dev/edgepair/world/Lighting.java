package dev.edgepair.world;

/** How dark a place gets that no light reaches. Any thread may use it. */
public enum Lighting {
    /** Caves and shut rooms are dark. The default for endless worlds. */
    GAME,

    /** Even a shut room gets some daylight, so that a build can be cut open and seen. The default for finite worlds. */
    BUILD
}
