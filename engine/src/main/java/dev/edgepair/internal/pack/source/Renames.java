package dev.edgepair.internal.pack.source;

import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names that changed between versions of the game, so that a build and a pack need not be of one age. */
final class Renames {
    private static final String BLOCK = "block/";
    private static final String OLD_BLOCK = "blocks/";
    private static final String ITEM = "item/";

    private static final String[][] PAIRS = {
        {"grass", "short_grass"},
        {"grass_path", "dirt_path"},
        {"grass_path_top", "dirt_path_top"},
        {"grass_path_side", "dirt_path_side"},
        {"chain", "iron_chain"},
        {"sign", "oak_sign"},
        {"wall_sign", "oak_wall_sign"},
    };

    /** Before 1.13 these names meant another block or model, or one with other properties. */
    private static final Set<String> RESHAPED = Set.of(("grass snow stone_stairs smooth_sandstone smooth_red_sandstone "
                    + "torch redstone_torch redstone_lamp furnace lever button stone_button anvil pumpkin flower_pot "
                    + "tall_grass daylight_detector red_mushroom_block brown_mushroom_block cobblestone_wall "
                    + "mossy_cobblestone_wall melon_stem pumpkin_stem structure_block")
            .split(" "));

    /** Read only for a pack from before 1.13. */
    private static final class OldTextures {
        static final Map<String, String> PRESENT_NAMES = new HashMap<>();

        static {
            for (String name : Table.OLD_TEXTURES.names()) {
                PRESENT_NAMES.put(Table.OLD_TEXTURES.get(name).words().get(0), name);
            }
        }
    }

    private Renames() {}

    /** Whether a file of a pack from before 1.13 would be misread as today's file of that name. */
    static boolean changedMeaning(Kind kind, ResourceId id) {
        if (!id.namespace().equals(ResourceId.MINECRAFT) || (kind != Kind.BLOCKSTATE && kind != Kind.MODEL)) {
            return false;
        }
        String name = id.path().substring(id.path().indexOf('/') + 1);
        return RESHAPED.contains(name) || (kind == Kind.BLOCKSTATE && name.endsWith("_slab"));
    }

    /**
     * The name itself, then the others that it has had.
     *
     * @param oldTextures whether to add those that the game's textures had before 1.13
     */
    static List<ResourceId> of(Kind kind, ResourceId id, boolean oldTextures) {
        String path = id.path();
        int start = path.startsWith(BLOCK) || path.startsWith(OLD_BLOCK) ? path.indexOf('/') + 1 : 0;
        String folder = path.substring(0, start);
        String name = path.substring(start);
        boolean games = id.namespace().equals(ResourceId.MINECRAFT);
        List<ResourceId> names = new ArrayList<>();
        addSpellings(id, folder, name, names);
        if (kind == Kind.MODEL && start == 0) {
            addSpellings(id, BLOCK, name, names);
        } else if (kind == Kind.TEXTURE && folder.equals(OLD_BLOCK)) {
            addSpellings(id, BLOCK, games ? OldTextures.PRESENT_NAMES.getOrDefault(name, name) : name, names);
        } else if (kind == Kind.TEXTURE && start > 0 && (oldTextures || !games)) {
            addSpellings(id, OLD_BLOCK, name, names);
            Table.Row old = games ? Table.OLD_TEXTURES.find(name) : null;
            if (old != null) {
                names.add(id.withPath(OLD_BLOCK + old.words().get(0)));
            }
        } else if (kind == Kind.TEXTURE && oldTextures && path.startsWith(ITEM)) {
            String item = path.substring(ITEM.length());
            names.add(id.withPath("items/" + item));
            names.add(id.withPath("items/" + item.replace("golden_", "gold_").replace("wooden_", "wood_")));
        }
        return names;
    }

    private static void addSpellings(ResourceId id, String folder, String name, List<ResourceId> names) {
        names.add(id.withPath(folder.concat(name)));
        for (String[] pair : PAIRS) {
            if (id.namespace().equals(ResourceId.MINECRAFT) && (pair[0].equals(name) || pair[1].equals(name))) {
                names.add(id.withPath(folder + pair[pair[0].equals(name) ? 1 : 0]));
            }
        }
    }
}
