package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.world.BlockState;
import java.util.List;

/** Fills in the properties that a state leaves out, as typed commands and files from older versions do. */
final class AbsentProperties {
    private AbsentProperties() {}

    /** The spellings that count as the property's value. Blocks share keys, so an absent one may have several. */
    static List<String> valuesOf(BlockState state, String key) {
        String name = state.path();
        boolean wall = name.endsWith("_wall");
        String value = state.properties().get(key);
        if (value != null) {
            return wall ? wallSpellings(value) : List.of(value);
        }
        boolean closed = name.endsWith("mushroom_block") || name.equals("mushroom_stem");
        return switch (key) {
            case "facing" -> List.of(usualFacing(name));
            case "axis" -> List.of(name.equals("nether_portal") ? "x" : "y");
            case "half" -> List.of("bottom", "lower");
            case "type" -> List.of("bottom", "single", "normal");
            case "shape" -> List.of("straight", "north_south");
            case "orientation" -> List.of("north_up");
            case "hinge" -> List.of("left");
            case "part" -> List.of("foot");
            case "face" -> List.of("wall");
            case "attachment" -> List.of("floor");
            case "thickness" -> List.of("tip");
            case "vertical_direction" -> List.of("up");
            case "layers", "candles", "pickles", "eggs", "delay", "flower_amount", "segment_amount" -> List.of("1");
            case "level" -> List.of(name.endsWith("_cauldron") ? "1" : "0");
            case "lit" -> List.of(String.valueOf(name.endsWith("torch") || name.endsWith("campfire")));
            case "up" -> List.of(String.valueOf(wall || closed), "none");
            case "down", "north", "east", "south", "west" -> List.of(String.valueOf(closed), "none");
            default -> List.of("false", "none", "0");
        };
    }

    /** A wall's sides were true or false before 1.16, and are none, low or tall since. */
    private static List<String> wallSpellings(String value) {
        return switch (value) {
            case "true", "low" -> List.of("true", "low");
            case "false", "none" -> List.of("false", "none");
            case "tall" -> List.of("true", "tall");
            default -> List.of(value);
        };
    }

    private static String usualFacing(String name) {
        if (name.equals("hopper")) {
            return "down";
        }
        boolean upright = name.endsWith("_rod") || name.endsWith("shulker_box") || name.contains("amethyst");
        return upright ? "up" : "north";
    }
}
