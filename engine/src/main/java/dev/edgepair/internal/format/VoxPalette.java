package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The colours and materials of a {@code .vox} file, as blocks. Entry 0 is air. */
final class VoxPalette {
    private static final int ENTRIES = 256;
    private static final int CUBE_COLOURS = 215;
    private static final int[] RAMP = {0xEE, 0xDD, 0xBB, 0xAA, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11};
    private static final int[] RAMP_HUES = {0x010000, 0x000100, 0x000001, 0x010101};
    private static final String[] OLD_TYPES = {"_diffuse", "_metal", "_glass", "_emit"};

    /** In percent. Clear glass shows there by bending light, and here must show by its colour. */
    private static final int LEAST_OPACITY = 20;

    private static final int BRIGHTEST = 15;
    private static final int DIMMEST = 7;

    private final int[] colours = new int[ENTRIES];
    private final Map<Integer, Map<String, String>> materials = new HashMap<>();
    private final @Nullable BlockState[] blocks = new BlockState[ENTRIES];
    private int metals;

    /** A file with no palette has a 6×6×6 cube from white down, less black, then ramps of red, green, blue, grey. */
    VoxPalette() {
        blocks[0] = BlockState.AIR;
        for (int i = 0; i < ENTRIES - 1; i++) {
            colours[i + 1] = i < CUBE_COLOURS
                    ? 0xFFFFFF - 0x33 * (i / 36 << 16 | i / 6 % 6 << 8 | i % 6)
                    : RAMP[(i - CUBE_COLOURS) % RAMP.length] * RAMP_HUES[(i - CUBE_COLOURS) / RAMP.length];
        }
    }

    /** An RGBA chunk, whose first colour is entry 1. */
    void readColours(ByteBuffer content) {
        for (int entry = 1; entry < ENTRIES; entry++) {
            colours[entry] = Integer.reverseBytes(content.getInt()) >>> 8;
        }
    }

    /** A MATL chunk. */
    void readMaterial(ByteBuffer content) {
        materials.put(content.getInt(), VoxScene.readDictionary(content));
    }

    /** A MATT chunk, from before version 0.99. */
    void readOldMaterial(ByteBuffer content) {
        materials.put(
                content.getInt(),
                Map.of("_type", OLD_TYPES[content.getInt() & 3], "_weight", Float.toString(content.getFloat())));
    }

    /** How many of the blocks given out should have been mirrors. */
    int metals() {
        return metals;
    }

    BlockState block(int entry) {
        BlockState block = blocks[entry];
        if (block == null) {
            var properties = new HashMap<String, String>();
            properties.put("color", HexFormat.of().toHexDigits(colours[entry], 6));
            addMaterial(materials.getOrDefault(entry, Map.of()), properties);
            block = BlockState.of("edgepair:voxel", properties);
            blocks[entry] = block;
        }
        return block;
    }

    /** The editor saves the sliders of every type, so the type says which of them count. */
    private void addMaterial(Map<String, String> material, Map<String, String> properties) {
        String type = material.getOrDefault("_type", "");
        boolean blend = type.equals("_blend");
        double weight = blend ? 0 : share(material, "_weight", 0);
        double clear = type.equals("_media") ? 0.5 : share(material, "_trans", share(material, "_alpha", weight));
        if ((blend || type.equals("_glass") || type.equals("_media")) && clear > 0) {
            properties.put(
                    "opacity", Long.toString(Math.min(99, Math.max(LEAST_OPACITY, Math.round(100 - 100 * clear)))));
        }
        double emission = share(material, "_emit", weight);
        if (type.equals("_emit") && emission > 0) {
            // Each step of the power slider counts for as much as half of the emission's.
            double strength = Math.min(1, emission + number(material, "_flux", 0) / 2);
            properties.put("glow", Long.toString(Math.round(DIMMEST + (BRIGHTEST - DIMMEST) * strength)));
        }
        metals += (blend || type.equals("_metal")) && share(material, "_metal", weight) > 0 ? 1 : 0;
    }

    private static double share(Map<String, String> material, String key, double fallback) {
        return Math.min(1, number(material, key, fallback));
    }

    private static double number(Map<String, String> material, String key, double fallback) {
        String text = material.get(key);
        try {
            // An exporter may write its locale's decimal comma.
            double value = text == null ? fallback : Double.parseDouble(text.replace(',', '.'));
            return value >= 0 ? value : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }
}
