package dev.edgepair.internal.upgrade;

import java.util.HashMap;
import java.util.Map;

/** The items of 1.12, which frames and armour stands hold, under today's names. */
final class OldItems {
    private static final Map<Integer, String> NAMES = new HashMap<>();
    private static final Map<String, String[]> BY_DAMAGE = new HashMap<>();

    static {
        for (String[] words : FactFile.rows("items.txt")) {
            NAMES.put(Integer.valueOf(words[0]), "minecraft:" + words[1]);
            BY_DAMAGE.put("minecraft:" + words[1], words[words.length - 1].split(","));
        }
    }

    private OldItems() {}

    static String numbered(int id, int damage) {
        String name = NAMES.containsKey(id) ? NAMES.get(id) : OldBlocks.name(id);
        return name == null ? "legacy:id_" + id : named(name, damage);
    }

    static String named(String name, int damage) {
        String[] kinds = BY_DAMAGE.get(name);
        return kinds == null
                ? NumericIds.named(name, damage & 15).name()
                : "minecraft:" + kinds[damage >= 0 && damage < kinds.length ? damage : 0];
    }
}
