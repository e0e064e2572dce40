package dev.edgepair.internal.pack.source;

import java.util.ArrayList;
import java.util.List;

/** Names that changed between versions of the game, so that a build and a pack need not be of one age. */
final class Renames {
    private static final String BLOCK = "block/";
    private static final String OLD_BLOCK = "blocks/";

    private static final String[][] PAIRS = {
        {"grass", "short_grass"},
        {"grass_path", "dirt_path"},
        {"grass_path_top", "dirt_path_top"},
        {"grass_path_side", "dirt_path_side"},
        {"chain", "iron_chain"},
        {"sign", "oak_sign"},
        {"wall_sign", "oak_wall_sign"},
    };

    private Renames() {}

    /** The name itself, then the others that it has had. */
    static List<ResourceId> of(Kind kind, ResourceId id) {
        String path = id.path();
        int start = path.startsWith(BLOCK) || path.startsWith(OLD_BLOCK) ? path.indexOf('/') + 1 : 0;
        String name = path.substring(start);
        List<String> folders = new ArrayList<>(List.of(path.substring(0, start)));
        if (kind == Kind.TEXTURE && start > 0) {
            folders.add(path.startsWith(BLOCK) ? OLD_BLOCK : BLOCK);
        } else if (kind == Kind.MODEL && start == 0) {
            folders.add(BLOCK);
        }
        List<ResourceId> names = new ArrayList<>();
        for (String folder : folders) {
            names.add(id.withPath(folder + name));
            for (String[] pair : PAIRS) {
                if (id.namespace().equals(ResourceId.MINECRAFT) && (pair[0].equals(name) || pair[1].equals(name))) {
                    names.add(id.withPath(folder + pair[pair[0].equals(name) ? 1 : 0]));
                }
            }
        }
        return names;
    }
}
