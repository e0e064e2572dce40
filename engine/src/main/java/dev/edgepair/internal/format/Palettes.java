package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Reads the block states of one source, and counts them, since they are interned for good. Thread-safe. */
final class Palettes {
    private final Set<BlockState> seen = ConcurrentHashMap.newKeySet();

    /** Whether data of this {@code DataVersion} names blocks as before 1.13. Tools that know none write 0 or less. */
    static boolean predatesFlattening(int dataVersion) {
        return dataVersion > 0 && dataVersion < 1451;
    }

    static BlockState lookUp(BlockState[] palette, int index) {
        if (index < 0 || index >= palette.length || palette[index] == null) {
            throw Unreadable.damaged("a block uses entry " + index + ", which its palette lacks");
        }
        return palette[index];
    }

    /** A list of states, each a name with properties or the same as text. */
    BlockState[] read(Nbt list) {
        if (list.length() > FileLimits.BLOCK_STATES) {
            throw tooMany();
        }
        var states = new ArrayList<BlockState>();
        list.forEachElement(entry -> states.add(state(entry)));
        return states.toArray(BlockState[]::new);
    }

    BlockState parse(String text) {
        return counted(() -> BlockState.parse(text));
    }

    private BlockState state(Nbt entry) {
        if (entry.is(Nbt.STRING)) {
            return parse(entry.asText());
        }
        if (entry.has("")) {
            // How a list that mixes text and compounds stores its text.
            return parse(entry.get("").asText());
        }
        var properties = new HashMap<String, String>();
        Nbt stored = entry.find("Properties", "properties");
        if (stored != null) {
            stored.entries().forEach((key, value) -> properties.put(key, propertyText(value)));
        }
        String name = entry.get("Name", "id").asText();
        return counted(() -> BlockState.of(name, properties));
    }

    private static String propertyText(Nbt value) {
        return value.is(Nbt.STRING) ? value.asText() : Integer.toString(value.asInt());
    }

    private BlockState counted(Supplier<BlockState> maker) {
        if (seen.size() > FileLimits.BLOCK_STATES) {
            throw tooMany();
        }
        try {
            BlockState state = maker.get();
            seen.add(state);
            return state;
        } catch (IllegalArgumentException e) {
            throw Unreadable.damaged(String.valueOf(e.getMessage()));
        }
    }

    private static Unreadable tooMany() {
        return Unreadable.pastLimit(FileLimits.BLOCK_STATES, "block states");
    }
}
