package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The colours of a {@code .vox} file, as blocks. Entry 0 is air. */
final class VoxPalette {
    private static final int ENTRIES = 256;
    private static final int CUBE_COLOURS = 215;
    private static final int[] RAMP = {0xEE, 0xDD, 0xBB, 0xAA, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11};
    private static final int[] RAMP_HUES = {0x010000, 0x000100, 0x000001, 0x010101};

    private VoxPalette() {}

    /** An RGBA chunk, whose first colour is entry 1. */
    static BlockState[] read(ByteBuffer content) {
        return of(i -> Integer.reverseBytes(content.getInt()) >>> 8);
    }

    /** For a file with no palette: a 6×6×6 cube from white down, less black, then ramps of red, green, blue, grey. */
    static BlockState[] standard() {
        return of(i -> i < CUBE_COLOURS
                ? 0xFFFFFF - 0x33 * (i / 36 << 16 | i / 6 % 6 << 8 | i % 6)
                : RAMP[(i - CUBE_COLOURS) % RAMP.length] * RAMP_HUES[(i - CUBE_COLOURS) / RAMP.length]);
    }

    private static BlockState[] of(IntUnaryOperator colours) {
        var palette = new BlockState[ENTRIES];
        palette[0] = BlockState.AIR;
        for (int i = 1; i < ENTRIES; i++) {
            String rgb = HexFormat.of().toHexDigits(colours.applyAsInt(i - 1), 6);
            palette[i] = BlockState.of("edgepair:voxel", Map.of("color", rgb));
        }
        return palette;
    }
}
