package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.OldBiomes;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockState;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the block states and biomes of one source, and counts them, since they are interned for good. Thread-safe. */
final class Palettes {
    private static final int LONGEST_ENTRY = 512;
    private static final int LONGEST_BIOME = 256;
    private static final int BIOMES_RENAMED = 2838;

    private final Set<Object> seen = ConcurrentHashMap.newKeySet();
    /** Each section of a world repeats much the same palette, so an entry is known again by its bytes. */
    private final Map<String, BlockState> upgradedByBytes = new ConcurrentHashMap<>();

    static <T> T lookUp(@Nullable T[] palette, int index) {
        T entry = index >= 0 && index < palette.length ? palette[index] : null;
        if (entry == null) {
            throw Unreadable.damaged("a block uses entry " + index + ", which its palette lacks");
        }
        return entry;
    }

    /** A list of states as they are stored, each a name with properties or the same as text. */
    BlockState[] read(Nbt list) {
        BlockState[] states = arrayFor(list);
        int at = 0;
        for (Nbt entry : list.elements()) {
            states[at++] = state(entry);
        }
        return states;
    }

    /** As {@link #read}, for a version that is known beforehand, and brought up to date. */
    BlockState[] readUpgraded(Nbt list, Upgrade upgrade) {
        BlockState[] states = arrayFor(list);
        String version = upgrade.version() + ":";
        int at = 0;
        for (Nbt entry : list.elements()) {
            String bytes = entry.fingerprint(LONGEST_ENTRY);
            BlockState state = bytes == null ? null : upgradedByBytes.get(version.concat(bytes));
            if (state == null) {
                state = upgraded(state(entry), upgrade);
                if (bytes != null && upgradedByBytes.size() < FileLimits.BLOCK_STATES) {
                    upgradedByBytes.put(version.concat(bytes), state);
                }
            }
            states[at++] = state;
        }
        return states;
    }

    private static BlockState[] arrayFor(Nbt list) {
        if (list.length() > FileLimits.BLOCK_STATES) {
            throw tooMany();
        }
        return new BlockState[list.length()];
    }

    /** Brings a palette up to date in place. */
    static void upgrade(@Nullable BlockState[] palette, Upgrade upgrade) {
        for (int i = 0; i < palette.length; i++) {
            BlockState stored = palette[i];
            palette[i] = stored == null ? null : upgraded(stored, upgrade);
        }
    }

    static BlockState upgraded(BlockState stored, Upgrade upgrade) {
        try {
            return upgrade.block(stored);
        } catch (IllegalArgumentException e) {
            throw Unreadable.from(e);
        }
    }

    BlockState parse(String text) {
        try {
            return counted(BlockState.parse(text));
        } catch (IllegalArgumentException e) {
            throw Unreadable.from(e);
        }
    }

    BlockState state(Nbt entry) {
        // The second is how a list that mixes text and compounds stores its text.
        Nbt text = entry.is(Nbt.STRING) ? entry : entry.find("");
        if (text != null) {
            return parse(text.asText());
        }
        var properties = new HashMap<String, String>();
        Nbt stored = entry.find("Properties", "properties", "states");
        if (stored != null) {
            for (Nbt value : stored.entries()) {
                properties.put(value.name(), value.is(Nbt.STRING) ? value.asText() : Integer.toString(value.asInt()));
            }
        }
        try {
            return counted(BlockState.of(entry.get("Name", "id", "name").asText(), properties));
        } catch (IllegalArgumentException e) {
            throw Unreadable.from(e);
        }
    }

    BiomeId biome(String name, Upgrade upgrade) {
        if (name.length() > LONGEST_BIOME) {
            throw Unreadable.damaged("a biome's name is too long");
        }
        checkCount();
        BiomeId biome = counted(BiomeId.of(name));
        return upgrade.version() < BIOMES_RENAMED ? OldBiomes.renamed(biome) : biome;
    }

    private <T> T counted(T interned) {
        if (!seen.contains(interned)) {
            checkCount();
            seen.add(interned);
        }
        return interned;
    }

    private void checkCount() {
        if (seen.size() > FileLimits.BLOCK_STATES) {
            throw tooMany();
        }
    }

    private static Unreadable tooMany() {
        return Unreadable.pastLimit(FileLimits.BLOCK_STATES, "block states");
    }
}
