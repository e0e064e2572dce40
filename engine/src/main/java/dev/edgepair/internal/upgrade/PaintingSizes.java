package dev.edgepair.internal.upgrade;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How large the game's paintings are, which files do not say. Thread-safe. */
public final class PaintingSizes {
    /** In blocks. */
    public record WidthAndHeight(int width, int height) {}

    private static final Map<String, WidthAndHeight> SIZES = new HashMap<>();

    static {
        for (String[] words : FactFile.rows("paintings.txt")) {
            var size = new WidthAndHeight(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
            for (int i = 2; i < words.length; i++) {
                SIZES.put("minecraft:" + words[i], size);
            }
        }
    }

    private PaintingSizes() {}

    /** Null for a painting that a mod or a data pack adds. */
    public static @Nullable WidthAndHeight of(String variant) {
        return SIZES.get(variant);
    }
}
