package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.world.BlockState;
import java.util.Set;

/** What the game decides in code and no pack can say: a block's light, its fluid, and whether it stops a player. */
final class BlockTraits {
    private BlockTraits() {}

    /** The {@code marks} are those of the block's row in the built-in pack. */
    static Traits of(BlockState state, Set<String> marks) {
        boolean dimsLight = marks.contains("dim") || state.path().endsWith("_leaves");
        return new Traits(
                marks.contains("joined"),
                dimsLight,
                emission(state),
                fluid(state, marks),
                !marks.contains("passable"),
                marks.contains("scattered"),
                stray(state, marks),
                state.property("half", "").equals("upper"),
                marks.contains("voxel"));
    }

    private static Stray stray(BlockState state, Set<String> marks) {
        return switch (state.path()) {
            case "short_grass", "grass", "fern", "short_dry_grass", "tall_dry_grass" -> Stray.SUNKEN;
            case "small_dripleaf" -> Stray.SHALLOW;
            case "pointed_dripstone", "sulfur_spike" -> Stray.NARROW;
            case "tall_grass", "large_fern", "lilac", "peony", "rose_bush", "sunflower", "pitcher_plant" -> Stray.LEVEL;
            case "tall_seagrass", "bamboo", "bamboo_sapling", "mangrove_propagule", "hanging_roots" -> Stray.LEVEL;
            default -> marks.contains("scattered") ? Stray.LEVEL : Stray.NONE;
        };
    }

    private static Fluid fluid(BlockState state, Set<String> marks) {
        if (marks.contains("lava")) {
            return Fluid.LAVA;
        }
        return marks.contains("water") || is(state, "waterlogged") ? Fluid.WATER : Fluid.NONE;
    }

    private static int emission(BlockState state) {
        String name = state.path();
        boolean lit = is(state, "lit");
        boolean burning = !state.property("lit", "true").equals("false");
        return switch (name) {
            case "glowstone", "sea_lantern", "jack_o_lantern", "shroomlight", "beacon", "conduit" -> 15;
            case "lava", "lava_cauldron", "fire", "lantern", "end_portal", "end_gateway" -> 15;
            case "torch", "wall_torch", "copper_torch", "copper_wall_torch", "end_rod" -> 14;
            case "nether_portal" -> 11;
            case "soul_torch", "soul_wall_torch", "soul_lantern", "soul_fire", "crying_obsidian" -> 10;
            case "enchanting_table", "ender_chest", "glow_lichen" -> 7;
            case "sculk_catalyst", "vault" -> 6;
            case "amethyst_cluster" -> 5;
            case "large_amethyst_bud", "trial_spawner" -> 4;
            case "magma_block" -> 3;
            case "medium_amethyst_bud", "firefly_bush" -> 2;
            case "small_amethyst_bud", "brewing_stand", "brown_mushroom", "dragon_egg", "end_portal_frame" -> 1;
            case "sculk_sensor", "calibrated_sculk_sensor" -> 1;
            case "campfire" -> burning ? 15 : 0;
            case "soul_campfire" -> burning ? 10 : 0;
            case "redstone_torch", "redstone_wall_torch" -> burning ? 7 : 0;
            case "redstone_lamp" -> lit ? 15 : 0;
            case "furnace", "blast_furnace", "smoker" -> lit ? 13 : 0;
            case "redstone_ore", "deepslate_redstone_ore" -> lit ? 9 : 0;
            case "cave_vines", "cave_vines_plant" -> is(state, "berries") ? 14 : 0;
            case "voxel" -> number(state, "glow", 0, 15);
            case "light" -> number(state, "level", 15, 15);
            case "respawn_anchor" -> number(state, "charges", 0, 4) * 15 / 4;
            case "sea_pickle" -> is(state, "waterlogged") ? 3 + 3 * number(state, "pickles", 1, 4) : 0;
            default -> familyEmission(state, name, lit);
        };
    }

    private static int familyEmission(BlockState state, String name, boolean lit) {
        if (name.endsWith("_froglight") || name.endsWith("copper_lantern")) {
            return 15;
        }
        if (lit && (name.endsWith("candle") || name.endsWith("candle_cake"))) {
            return 3 * number(state, "candles", 1, 4);
        }
        if (lit && name.endsWith("copper_bulb")) {
            return name.contains("oxidized") ? 4 : name.contains("weathered") ? 8 : name.contains("exposed") ? 12 : 15;
        }
        return 0;
    }

    private static boolean is(BlockState state, String key) {
        return state.property(key, "").equals("true");
    }

    /** A property that counts from 0 to {@code most}, or {@code fallback} if it is absent or anything else. */
    static int number(BlockState state, String key, int fallback, int most) {
        try {
            int value = Integer.parseInt(state.property(key, Integer.toString(fallback)));
            return value >= 0 && value <= most ? value : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }
}
