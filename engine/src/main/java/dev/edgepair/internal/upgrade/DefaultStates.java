package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The game's blocks, their properties and the default of each. The table is read on first use. Thread-safe. */
public final class DefaultStates {
    private static final String NAMESPACE = "minecraft:";

    /** Properties that many blocks share. They stay text until one of those blocks is met. */
    private static final class Family {
        private final String text;
        private volatile @Nullable Map<String, List<String>> properties;

        Family(String text) {
            this.text = text;
        }

        Map<String, List<String>> properties() {
            Map<String, List<String>> known = properties;
            if (known == null) {
                var parsed = new TreeMap<String, List<String>>();
                for (String word : text.split(" ")) {
                    int equals = word.indexOf('=');
                    if (equals > 0) {
                        parsed.put(word.substring(0, equals), values(word.substring(equals + 1)));
                    }
                }
                known = Collections.unmodifiableMap(parsed);
                properties = known;
            }
            return known;
        }

        private static List<String> values(String alternatives) {
            var values = new ArrayList<>(List.of(alternatives.split("\\|")));
            int dots = values.get(values.size() - 1).indexOf("..");
            if (dots > 0) {
                String range = values.remove(values.size() - 1);
                int last = Integer.parseInt(range.substring(dots + 2));
                for (int number = Integer.parseInt(range.substring(0, dots)); number <= last; number++) {
                    if (!values.get(0).equals(Integer.toString(number))) {
                        values.add(Integer.toString(number));
                    }
                }
            }
            return List.copyOf(values);
        }
    }

    private record BlockFacts(Family family, boolean after113, boolean cube) {}

    private static final Map<String, BlockFacts> BLOCKS = load();

    private DefaultStates() {}

    private static Map<String, BlockFacts> load() {
        var blocks = new HashMap<String, BlockFacts>(2048);
        var family = new Family("");
        for (String line : FactFile.lines("states.txt")) {
            if (line.charAt(0) == '=') {
                family = new Family(line);
                continue;
            }
            for (String word : line.split(" ")) {
                boolean cube = word.endsWith("!");
                boolean after113 = word.indexOf('+') > 0;
                String name = word.substring(0, word.length() - (cube ? 1 : 0) - (after113 ? 1 : 0));
                blocks.put(NAMESPACE.concat(name), new BlockFacts(family, after113, cube));
            }
        }
        return blocks;
    }

    private static @Nullable BlockFacts facts(String name) {
        return BLOCKS.get(name.indexOf(':') < 0 ? NAMESPACE.concat(name) : name);
    }

    /** Whether the game has a block of this name today. The namespace {@code minecraft} may be left out. */
    public static boolean isKnown(String name) {
        return facts(name) != null;
    }

    static boolean isAfter113(String name) {
        BlockFacts facts = facts(name);
        return facts != null && facts.after113();
    }

    static boolean isCube(String name) {
        BlockFacts facts = facts(name);
        return facts != null && facts.cube();
    }

    /** A known block with its own properties alone, and the default for any that is missing or makes no sense. */
    static BlockState conform(BlockState state) {
        if (!isKnown(state.name())) {
            return state;
        }
        var properties = new TreeMap<String, String>();
        for (Map.Entry<String, List<String>> property : allowed(state.name()).entrySet()) {
            List<String> values = property.getValue();
            String value = state.property(property.getKey(), "");
            // Bedrock's truths are bytes.
            if (values.contains("true") && (value.equals("0") || value.equals("1"))) {
                value = String.valueOf(value.equals("1"));
            }
            properties.put(property.getKey(), values.contains(value) ? value : values.get(0));
        }
        return BlockState.of(state.name(), properties);
    }

    /** A block's properties in order, each with its values, the default first. An unknown block has none. */
    public static Map<String, List<String>> allowed(String name) {
        BlockFacts facts = facts(name);
        return facts == null ? Map.of() : facts.family().properties();
    }

    /** The state with the game's default for each property that it lacks. What it has is kept, right or wrong. */
    public static BlockState complete(BlockState state) {
        Map<String, List<String>> allowed = allowed(state.name());
        if (state.properties().keySet().containsAll(allowed.keySet())) {
            return state;
        }
        var properties = new TreeMap<>(state.properties());
        for (Map.Entry<String, List<String>> property : allowed.entrySet()) {
            properties.putIfAbsent(property.getKey(), property.getValue().get(0));
        }
        return BlockState.of(state.name(), properties);
    }
}
