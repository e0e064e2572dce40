package dev.edgepair.internal.pack.source;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the names of a pack's folders and files tell.
 *
 * @param oldNames whether it has the game's textures under their names from before 1.13
 * @param newNames whether it has them under their names since
 * @param unused the kinds of thing in it that are never drawn, in words
 */
record Inventory(boolean oldNames, boolean newNames, List<String> unused) {
    static Inventory of(PackFolder pack) {
        SortedSet<String> unused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String namespace : pack.namesIn("assets")) {
            for (String folder : pack.namesIn("assets/" + namespace)) {
                note(unusedFolder(folder), unused);
            }
            for (String folder : pack.namesIn("assets/" + namespace + "/textures")) {
                note(unusedTextures(folder), unused);
            }
            for (String file : pack.namesIn("assets/" + namespace + "/textures/block")) {
                note(unusedMap(file), unused);
            }
        }
        List<String> folders = pack.namesIn("assets/minecraft/textures");
        return new Inventory(folders.contains("blocks"), folders.contains("block"), List.copyOf(unused));
    }

    private static void note(@Nullable String kind, SortedSet<String> unused) {
        if (kind != null) {
            unused.add(kind);
        }
    }

    private static @Nullable String unusedFolder(String name) {
        return switch (name) {
            case "optifine", "mcpatcher" -> "OptiFine's features (connected textures and the like)";
            case "shaders", "post_effect" -> "shaders";
            case "sounds" -> "sounds";
            case "lang", "texts" -> "translations";
            case "particles" -> "particles";
            case "polytone", "emf", "etf", "citresewn", "fabricskyboxes", "nuit" -> "settings for mods";
            default -> null;
        };
    }

    private static @Nullable String unusedTextures(String folder) {
        return switch (folder) {
            case "environment" -> "the sky's textures";
            case "particle" -> "particles";
            case "gui" -> "the interface";
            case "trims" -> "armour trims";
            default -> null;
        };
    }

    private static @Nullable String unusedMap(String file) {
        if (file.endsWith("_e.png")) {
            return "OptiFine's glow maps";
        }
        return file.endsWith("_n.png") || file.endsWith("_s.png") ? "normal and specular maps" : null;
    }
}
