package dev.edgepair.internal.world;

/** Which of the game's three skies a source lies under. */
public enum DimensionKind {
    OVERWORLD,
    NETHER,
    END
}
