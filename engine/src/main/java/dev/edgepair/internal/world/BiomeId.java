package dev.edgepair.internal.world;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A biome by its present name, such as {@code minecraft:swamp}. Interned: compare with {@code ==}. */
public final class BiomeId {
    private static final Map<String, BiomeId> INTERNED = new ConcurrentHashMap<>();

    private final String name;

    private BiomeId(String name) {
        this.name = name;
    }

    /** The name is in {@code minecraft} unless it says otherwise. */
    public static BiomeId of(String name) {
        String namespaced = name.indexOf(':') < 0 ? "minecraft:".concat(name) : name;
        BiomeId known = INTERNED.get(namespaced);
        if (known == null) {
            var made = new BiomeId(namespaced);
            known = INTERNED.putIfAbsent(namespaced, made);
            return known == null ? made : known;
        }
        return known;
    }

    /** With its namespace. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
