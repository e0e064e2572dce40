package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;

/**
 * What a figure's boxes are wrapped in.
 *
 * @param width of the sheet in the units of its boxes, as is the height; 0 if it is no sheet
 * @param growth how far it stands off the box, as a hat or armour does
 * @param mirrored for the left one of a pair of limbs
 */
record Hide(Sprite sprite, int tint, double width, double height, double growth, boolean mirrored) {
    /** A texture on which each box lies unfolded, as the game's entity textures are. */
    static Hide sheet(Sprite sprite, double width, double height) {
        return new Hide(sprite, Argb.WHITE, width, height, 0, false);
    }

    /** A block's texture, of which every face shows the middle. */
    static Hide plain(Sprite sprite) {
        return sheet(sprite, 0, 0);
    }

    /** A texture that is stretched over every face. */
    static Hide fitted(Sprite sprite) {
        return sheet(sprite, 0, 1);
    }

    boolean isFitted() {
        return isPlain() && height > 0;
    }

    boolean isPlain() {
        return width == 0;
    }

    Hide tinted(int rgb) {
        return new Hide(sprite, 0xFF000000 | rgb, width, height, growth, mirrored);
    }

    Hide grown(double by) {
        return new Hide(sprite, tint, width, height, by, mirrored);
    }

    Hide mirror() {
        return new Hide(sprite, tint, width, height, growth, !mirrored);
    }
}
