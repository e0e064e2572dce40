package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.world.DimensionKind;
import java.util.Locale;

/**
 * One dimension of a saved world.
 *
 * @param name with its namespace, or a mod's folder of before 1.16, such as {@code DIM7}
 * @param regions the folder of its region files
 */
record Dimension(String name, FileNode regions) {
    static final String OVERWORLD = "minecraft:overworld";
    static final String NETHER = "minecraft:the_nether";
    static final String END = "minecraft:the_end";

    /** The dimension that a folder of regions is, going by the folders that it lies in. */
    static Dimension of(FileNode regions) {
        FileNode home = home(regions);
        String name =
                switch (home.name()) {
                    case "DIM-1", "the_nether" -> NETHER;
                    case "DIM1", "the_end" -> END;
                    default -> OVERWORLD;
                };
        // A whole world may be called anything.
        return new Dimension(name.equals(OVERWORLD) || home.child("level.dat").isFile() ? OVERWORLD : name, regions);
    }

    /** The folder that holds all of a dimension's files. */
    static FileNode home(FileNode regions) {
        return regions.name().equals("region") ? regions.parent() : regions;
    }

    /** A name as people type it, in full if it is one of the game's three. */
    static String spelledOut(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT).replace("minecraft:", "").replace(' ', '_')) {
            case "overworld", "0" -> OVERWORLD;
            case "nether", "the_nether", "dim-1", "-1" -> NETHER;
            case "end", "the_end", "dim1", "1" -> END;
            default -> typed;
        };
    }

    /** @param type a dimension's name, or that of its type */
    static DimensionKind kindOf(String type) {
        return type.equals(NETHER)
                ? DimensionKind.NETHER
                : type.equals(END) ? DimensionKind.END : DimensionKind.OVERWORLD;
    }

    /** Where the entities have been kept since 1.17. */
    FileNode entities() {
        return home(regions).child("entities");
    }
}
