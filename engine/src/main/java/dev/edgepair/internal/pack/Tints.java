package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.biome.BiomeColors;
import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.world.BlockState;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The colour that a block gives its tinted faces. */
final class Tints {
    private static final int OPAQUE = 0xFF000000;
    private static final String VOXEL = "edgepair:voxel";

    /** @param map where a biome's colour comes from, in place of {@code color}, which is that of the plains */
    record Tint(int color, @Nullable ColorMap map) {
        static final Tint NONE = new Tint(Argb.WHITE, null);
    }

    private Tints() {}

    static Tint of(BlockState state, BiomeColors biomes) {
        ColorMap map = state.name().startsWith(ResourceId.MINECRAFT + ":") ? mapOf(state.path()) : modded(state.path());
        return new Tint(map == null ? fixed(state) : biomes.inPlains(map), map);
    }

    private static @Nullable ColorMap mapOf(String name) {
        return switch (name) {
            case "grass_block", "grass", "short_grass", "tall_grass", "fern", "large_fern", "potted_fern" ->
                ColorMap.GRASS;
            case "sugar_cane", "bush", "pink_petals", "wildflowers" -> ColorMap.GRASS;
            case "oak_leaves", "jungle_leaves", "acacia_leaves", "dark_oak_leaves", "mangrove_leaves", "vine" ->
                ColorMap.FOLIAGE;
            case "leaf_litter" -> ColorMap.DRY_FOLIAGE;
            case "water_cauldron", "cauldron" -> ColorMap.WATER;
            default -> null;
        };
    }

    /** A mod tints in code, which is not in its pack; its name is the only hint. */
    private static @Nullable ColorMap modded(String name) {
        if (name.contains("leaves") || name.contains("vine")) {
            return ColorMap.FOLIAGE;
        }
        return name.contains("grass") || name.contains("fern") ? ColorMap.GRASS : null;
    }

    private static int fixed(BlockState state) {
        return switch (state.name()) {
            case "minecraft:birch_leaves" -> 0xFF80A755;
            case "minecraft:spruce_leaves" -> 0xFF619961;
            case "minecraft:lily_pad" -> 0xFF208030;
            case "minecraft:attached_melon_stem", "minecraft:attached_pumpkin_stem" -> stem(7);
            case "minecraft:melon_stem", "minecraft:pumpkin_stem" -> stem(BlockTraits.number(state, "age", 0, 7));
            case "minecraft:redstone_wire" -> redstone(BlockTraits.number(state, "power", 0, 15));
            case VOXEL -> voxel(state);
            default -> Argb.WHITE;
        };
    }

    private static int voxel(BlockState state) {
        String hex = state.property("color", "");
        boolean valid = hex.length() == 6;
        for (int i = 0; valid && i < hex.length(); i++) {
            valid = HexFormat.isHexDigit(hex.charAt(i));
        }
        int alpha = BlockTraits.number(state, "opacity", 100, 100) * 0xFF / 100;
        return alpha << 24 | (valid ? HexFormat.fromHexDigits(hex) : 0xFFFFFF);
    }

    private static int stem(int age) {
        return OPAQUE | 32 * age << 16 | 255 - 8 * age << 8 | 4 * age;
    }

    private static int redstone(int power) {
        return OPAQUE | (power == 0 ? 77 : 102 + 153 * power / 15) << 16 | Math.max(0, 17 * (power - 12)) << 8;
    }
}
