package dev.edgepair.internal.pack.source;

/** The versions of the game's pack format at which something that we draw changed. */
public final class PackFormat {
    /** Stands for the built-in pack. */
    public static final int BUILT_IN = -1;

    /** 1.13 renamed most blocks and textures. */
    public static final int FLAT_NAMES = 4;

    /** 1.15 turned chests' textures over, and gave each half of a double chest its own. */
    public static final int SPLIT_CHESTS = 5;

    /** 1.21.2 draws a weighted variant from the same seed in another way. */
    public static final int BOUNDED_DRAWS = 42;

    /** 26.3. */
    public static final int NEWEST = 97;

    private PackFormat() {}
}
