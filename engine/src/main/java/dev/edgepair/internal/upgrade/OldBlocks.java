package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The blocks of 1.12: their ids, their names, and what their data means. Thread-safe. */
final class OldBlocks {
    /** The properties that say which block it is, so that without them there is no name for it today. */
    private static final List<String> KINDS = List.of("variant", "color", "type", "damage");

    private static final @Nullable String[] NAMES = new String[256];
    private static final Map<String, List<String>> FIELDS = new HashMap<>();
    private static final Map<String, String[]> LISTS = new HashMap<>();
    private static final StateRules FLATTENING = new StateRules("flattening.txt");

    static {
        for (String[] words : FactFile.rows("ids.txt")) {
            if (words[0].charAt(0) == '$') {
                LISTS.put(words[0], Arrays.copyOfRange(words, 1, words.length));
                continue;
            }
            var fields = new ArrayList<String>();
            for (int i = 2; i < words.length; i++) {
                fields.addAll(List.of(LISTS.getOrDefault(words[i], new String[] {words[i]})));
            }
            NAMES[Integer.parseInt(words[0])] = words[1];
            FIELDS.put("minecraft:" + words[1], fields);
        }
    }

    private OldBlocks() {}

    /** With its namespace, or null if the game never used the id. */
    static @Nullable String name(int id) {
        return id >= 0 && id < NAMES.length && NAMES[id] != null ? "minecraft:" + NAMES[id] : null;
    }

    static boolean has(String name) {
        return FIELDS.containsKey(name);
    }

    /** The state as 1.12 named it. A mod's data means nothing here, and is dropped. */
    static BlockState withData(String name, int data) {
        return BlockState.of(name, properties(name, data));
    }

    /** Under today's name, but perhaps with properties left over. */
    static BlockState flattened(BlockState old) {
        var properties = properties(old.name(), 0);
        properties.keySet().retainAll(KINDS);
        properties.putAll(old.properties());
        return FLATTENING.apply(BlockState.of(old.name(), properties), 0);
    }

    private static Map<String, String> properties(String name, int data) {
        var properties = new HashMap<String, String>();
        for (String field : FIELDS.getOrDefault(name, List.of())) {
            String[] parts = field.replace('=', ':').split(":");
            int mask = Integer.parseInt(parts[1]);
            int number = (data & mask) >> Integer.numberOfTrailingZeros(mask);
            if (parts.length == 2) {
                properties.put(
                        parts[0], Integer.bitCount(mask) == 1 ? String.valueOf(number == 1) : String.valueOf(number));
                continue;
            }
            String[] values = LISTS.getOrDefault(parts[2], new String[] {parts[2]})[0].split(",");
            if (number < values.length && !values[number].equals("-")) {
                properties.put(parts[0], values[number]);
            }
        }
        return properties;
    }
}
