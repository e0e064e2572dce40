package dev.edgepair.internal.pack.source;

import dev.edgepair.BadInputException;
import dev.edgepair.render.Texture;
import java.io.UncheckedIOException;

/** How much a pack may ask for. A damaged file is only skipped, but a file past a limit stops the run. */
public final class PackLimits {
    public static final int JSON_BYTES = 4 << 20;
    public static final int PNG_BYTES = 64 << 20;
    public static final int FONT_BYTES = 24 << 20;
    public static final int JSON_NESTING = 64;
    public static final int PARENT_DEPTH = 64;
    public static final int FRAME_SIDE = Texture.MAX_SIZE;

    /** Overlays or filters of one pack, and sources of one atlas file that every name must be tried on. */
    public static final int RULES = 1_000;

    public static final int PATTERN_LENGTH = 1_000;

    /** Characters that a filter's pattern may look at, for one name. */
    public static final int PATTERN_STEPS = 100_000;

    /** In all the frames of one texture. */
    public static final int TEXTURE_PIXELS = 1 << 25;

    /** In all the banner cloths and paintings that are made. */
    public static final int DESIGN_PIXELS = 1 << 24;

    /** In all the variants of one block state. */
    public static final int BLOCK_FACES = 50_000;

    private PackLimits() {}

    /** Unchecked, since packs are read lazily, from deep inside meshing. */
    public static UncheckedIOException passed(Object file, String cause) {
        var refusal = new BadInputException(file, cause);
        return new UncheckedIOException(refusal.getMessage(), refusal);
    }

    static int bytesOf(String file) {
        return file.endsWith(".png") || file.endsWith(".zip") ? PNG_BYTES : JSON_BYTES;
    }

    static String tooLarge(String file) {
        return "unpacks to more than the limit of " + (bytesOf(file) >> 20) + " MB";
    }
}
