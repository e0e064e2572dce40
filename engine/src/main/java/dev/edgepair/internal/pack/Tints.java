package dev.edgepair.internal.pack;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.world.BlockState;
import java.util.Objects;

/** The colour that a block gives its tinted faces. Biomes are not kept, so colour maps are read as in the plains. */
final class Tints {
    private static final double TEMPERATURE = 0.8;
    private static final double DOWNFALL = 0.4;
    private static final int OPAQUE = 0xFF000000;

    private final PackStack packs;
    private final Memo<String, Integer> mapped = new Memo<>();

    Tints(PackStack packs) {
        this.packs = packs;
    }

    int of(BlockState state) {
        String name = state.path();
        if (!state.name().startsWith(ResourceId.MINECRAFT + ":")) {
            return ofModded(name);
        }
        return switch (name) {
            case "grass_block", "grass", "short_grass", "tall_grass", "fern", "large_fern", "potted_fern" ->
                fromMap("grass");
            case "sugar_cane", "bush", "pink_petals", "wildflowers" -> fromMap("grass");
            case "oak_leaves", "jungle_leaves", "acacia_leaves", "dark_oak_leaves", "mangrove_leaves", "vine" ->
                fromMap("foliage");
            case "leaf_litter" -> fromMap("dry_foliage");
            case "water_cauldron", "cauldron" -> water();
            case "birch_leaves" -> 0xFF80A755;
            case "spruce_leaves" -> 0xFF619961;
            case "lily_pad" -> 0xFF208030;
            case "attached_melon_stem", "attached_pumpkin_stem" -> stem(7);
            case "melon_stem", "pumpkin_stem" -> stem(BlockTraits.number(state, "age", 0, 7));
            case "redstone_wire" -> redstone(BlockTraits.number(state, "power", 0, 15));
            default -> Argb.WHITE;
        };
    }

    int water() {
        return fromMap("water");
    }

    /** A mod tints in code, which is not in its pack; its name is the only hint. */
    private int ofModded(String name) {
        if (name.contains("leaves") || name.contains("vine")) {
            return fromMap("foliage");
        }
        return name.contains("grass") || name.contains("fern") ? fromMap("grass") : Argb.WHITE;
    }

    private static int stem(int age) {
        return OPAQUE | 32 * age << 16 | 255 - 8 * age << 8 | 4 * age;
    }

    private static int redstone(int power) {
        return OPAQUE | (power == 0 ? 77 : 102 + 153 * power / 15) << 16 | Math.max(0, 17 * (power - 12)) << 8;
    }

    private int fromMap(String name) {
        Integer known = mapped.find(name);
        if (known != null) {
            return known;
        }
        Image map = Objects.requireNonNull(
                packs.find(Kind.TEXTURE, ResourceId.parse("colormap/" + name), Pack::image), name);
        int x = (int) ((1 - TEMPERATURE) * (map.width() - 1));
        int y = (int) ((1 - TEMPERATURE * DOWNFALL) * (map.height() - 1));
        return mapped.keep(name, OPAQUE | map.get(x, y));
    }
}
