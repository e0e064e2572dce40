package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.pack.sprite.Sprite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What covers a face: a sprite under a tint, and how both change with the biome.
 *
 * @param map from which a biome gives it a colour, if it takes one
 * @param color that of the plains
 * @param layers what the sprite was painted from, if the colour is in its pixels and not in its tint
 */
record Paint(
        Sprite sprite,
        int tint,
        @Nullable ColorMap map,
        int color,
        @Nullable Overpainting layers) {
    /** Closer shades than this look alike, and would only keep faces from merging. */
    private static final int FINEST_BLEND = 2;

    static Paint of(Sprite sprite, int tint, @Nullable ColorMap map) {
        return new Paint(sprite, tint, map, tint, null);
    }

    Sprite spriteIn(int biomeColor) {
        return layers == null ? sprite : layers.spriteIn(biomeColor);
    }

    int tintIn(int biomeColor) {
        return map != null && layers == null ? biomeColor : tint;
    }

    /** Where each shade is a texture of its own, there are fewer the larger it is. */
    int blendStep() {
        return layers == null ? FINEST_BLEND : sprite.image().width() <= 64 ? 8 : 24;
    }

    /** Equal for paints that look alike in every biome. */
    List<Object> key() {
        return List.of(sprite, tint, map == null ? "" : map);
    }
}
