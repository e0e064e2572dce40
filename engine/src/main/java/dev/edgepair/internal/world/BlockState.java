package dev.edgepair.internal.world;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A block and its properties, such as {@code minecraft:oak_stairs[facing=east]}. Interned: compare with {@code ==}. */
public final class BlockState {
    private static final String DEFAULT_NAMESPACE = "minecraft:";
    private static final int LONGEST_WORD = 256;
    private static final Map<String, BlockState> INTERNED = new ConcurrentHashMap<>();
    private static volatile BlockState[] byId = new BlockState[1024];

    /** The only air: {@code cave_air} and {@code void_air} become this too. Its id is 0. */
    public static final BlockState AIR = intern("minecraft:air", new TreeMap<>());

    private record PropertyChange(
            String key,
            String value,
            BlockState result,
            @Nullable PropertyChange earlier) {}

    private final int id;
    private final String name;
    private final String path;
    private final SortedMap<String, String> properties;
    private final String text;
    private final boolean invisible;
    /** What {@link #with} has given, since it is asked the same for block after block. A race only loses an entry. */
    private @Nullable PropertyChange changes;

    private BlockState(int id, String name, SortedMap<String, String> properties, String text) {
        this.id = id;
        this.name = name;
        this.path = name.substring(name.indexOf(':') + 1);
        this.properties = Collections.unmodifiableSortedMap(properties);
        this.text = text;
        this.invisible = switch (name) {
            case "minecraft:air", "minecraft:barrier", "minecraft:light", "minecraft:structure_void" -> true;
            default -> false;
        };
    }

    /**
     * Reads {@code name} or {@code name[key=value,...]}, with properties in any order.
     *
     * @throws IllegalArgumentException if the text has neither form
     */
    public static BlockState parse(String text) {
        BlockState known = INTERNED.get(text);
        if (known != null) {
            return known;
        }
        int open = text.indexOf('[');
        if (open < 0) {
            return of(text.strip(), Map.of());
        }
        int close = text.indexOf(']', open);
        if (close < 0) {
            throw malformed(text);
        }
        var properties = new TreeMap<String, String>();
        for (String pair : text.substring(open + 1, close).split(",", -1)) {
            int equals = pair.indexOf('=');
            if (equals >= 0) {
                properties.put(
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            } else if (!pair.isBlank()) {
                throw malformed(text);
            }
        }
        return of(text.substring(0, open).strip(), properties);
    }

    /**
     * The state of a block whose name is in {@code minecraft} unless it says otherwise.
     *
     * @throws IllegalArgumentException if a name, key or value is empty or could not be parsed back
     */
    public static BlockState of(String name, Map<String, String> properties) {
        String namespaced = name.indexOf(':') < 0 && !name.isEmpty() ? DEFAULT_NAMESPACE + name : name;
        return switch (namespaced) {
            case "minecraft:air", "minecraft:cave_air", "minecraft:void_air" -> AIR;
            default -> intern(namespaced, new TreeMap<>(properties));
        };
    }

    public static BlockState byId(int id) {
        return byId[id];
    }

    private static BlockState intern(String name, SortedMap<String, String> properties) {
        var joined = new StringBuilder(name);
        for (Map.Entry<String, String> property : properties.entrySet()) {
            joined.append(joined.length() == name.length() ? '[' : ',');
            joined.append(property.getKey()).append('=').append(property.getValue());
        }
        String text = properties.isEmpty() ? name : joined.append(']').toString();
        BlockState known = INTERNED.get(text);
        return known != null ? known : register(name, properties, text);
    }

    private static synchronized BlockState register(String name, SortedMap<String, String> properties, String text) {
        BlockState known = INTERNED.get(text);
        if (known != null) {
            return known;
        }
        requireWord(name, text);
        for (Map.Entry<String, String> property : properties.entrySet()) {
            requireWord(property.getKey(), text);
            requireWord(property.getValue(), text);
        }
        var state = new BlockState(INTERNED.size(), name, properties, text);
        BlockState[] table = state.id < byId.length ? byId : Arrays.copyOf(byId, 2 * state.id);
        table[state.id] = state;
        byId = table;
        INTERNED.put(text, state);
        return state;
    }

    private static void requireWord(String word, String text) {
        boolean sound = !word.isEmpty() && word.length() <= LONGEST_WORD;
        for (int at = 0; at < word.length() && sound; at++) {
            char letter = word.charAt(at);
            sound = letter >= ' ' && letter != 0x7F && letter != '[' && letter != ']' && letter != ',' && letter != '=';
        }
        if (!sound) {
            throw malformed(text);
        }
    }

    private static IllegalArgumentException malformed(String text) {
        String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
        return new IllegalArgumentException("\"" + shown + "\" is not a block state");
    }

    /** A small number for table look-ups. It depends on the order of first use, so never store or sort by it. */
    public int id() {
        return id;
    }

    /** With its namespace: {@code minecraft:oak_stairs}. */
    public String name() {
        return name;
    }

    /** Without its namespace: {@code oak_stairs}. */
    public String path() {
        return path;
    }

    public SortedMap<String, String> properties() {
        return properties;
    }

    public String property(String key, String fallback) {
        return properties.getOrDefault(key, fallback);
    }

    public BlockState with(String key, String value) {
        for (PropertyChange known = changes; known != null; known = known.earlier) {
            if (known.key.equals(key) && known.value.equals(value)) {
                return known.result;
            }
        }
        var changed = new TreeMap<>(properties);
        changed.put(key, value);
        BlockState result = of(name, changed);
        changes = new PropertyChange(key, value, result, changes);
        return result;
    }

    public boolean isAir() {
        return id == 0;
    }

    /** Air, or a block that the game does not draw either, such as a barrier. */
    public boolean isInvisible() {
        return invisible;
    }

    /** The form that {@link #parse} reads, with properties sorted. */
    @Override
    public String toString() {
        return text;
    }
}
