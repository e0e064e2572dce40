package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BiomeId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbers and names that biomes had before 1.18. Thread-safe. */
public final class OldBiomes {
    private static final int NOT_YET_CHOSEN = 255;
    private static final int PLAINS = 1;
    private static final @Nullable BiomeId[] BY_NUMBER = new BiomeId[NOT_YET_CHOSEN];
    private static final Map<BiomeId, BiomeId> BY_OLD_NAME = new HashMap<>();

    static {
        for (String[] words : FactFile.rows("biomes.txt")) {
            BiomeId biome = BiomeId.of(words[1]);
            BY_NUMBER[Integer.parseInt(words[0])] = biome;
            for (int i = 2; i < words.length; i++) {
                BY_OLD_NAME.put(BiomeId.of(words[i]), biome);
            }
        }
    }

    private OldBiomes() {}

    /** As in the game, a number that it does not know is plains. */
    public static BiomeId numbered(int number) {
        BiomeId biome = number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : null;
        return biome == null ? numbered(PLAINS) : biome;
    }

    public static BiomeId renamed(BiomeId biome) {
        return BY_OLD_NAME.getOrDefault(biome, biome);
    }
}
