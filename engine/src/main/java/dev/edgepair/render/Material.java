package dev.edgepair.render;

import java.util.Objects;

/**
 * What a quad is made of. Any thread may use it.
 *
 * @param tint {@code 0xAARRGGBB} that multiplies each texel; its alpha counts only in the translucent layer
 * @param twoSided whether the quad is drawn from behind too
 */
public record Material(Texture texture, int tint, Layer layer, boolean twoSided) {
    public Material {
        Objects.requireNonNull(texture, "texture");
        Objects.requireNonNull(layer, "layer");
    }

    // A record's own equals and hashCode go through method handles, which are slow until fully compiled.
    @Override
    public boolean equals(Object other) {
        return other instanceof Material that
                && texture == that.texture
                && tint == that.tint
                && layer == that.layer
                && twoSided == that.twoSided;
    }

    @Override
    public int hashCode() {
        return 31 * texture.hashCode() + tint;
    }

    /** Untinted and one-sided. */
    public static Material of(Texture texture, Layer layer) {
        return new Material(texture, 0xFFFFFFFF, layer, false);
    }

    public Material tinted(int argb) {
        return new Material(texture, argb, layer, twoSided);
    }

    public Material bothSides() {
        return new Material(texture, tint, layer, true);
    }
}
