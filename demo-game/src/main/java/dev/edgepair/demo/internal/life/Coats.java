package dev.edgepair.demo.internal.life;

import dev.edgepair.image.Image;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Texture;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** The textures of creatures and of cloth. */
final class Coats {
    private static final int SIDE = 16;
    private static final Luck LUCK = new Luck(11);

    private Coats() {}

    /** One colour, a little uneven. */
    static Material plain(int rgb) {
        return paint("hide", (x, y) -> mottled(rgb, x, y, 0.08));
    }

    /** Locks that hang down. */
    static Material shaggy(int rgb) {
        return paint("wool", (x, y) -> mottled(rgb, x, (y + LUCK.below(4, x)) / 4 % 4, 0.3));
    }

    static Material striped(int rgb, int stripe) {
        return paint("stripes", (x, y) -> mottled((x + y / 3 % 2) % 4 == 0 ? stripe : rgb, x, y, 0.08));
    }

    static Material patched(int rgb, int patch) {
        return paint("patches", (x, y) -> LUCK.share(x / 3 * SIDE + (y + x / 3) / 2) < 0.4 ? patch : rgb);
    }

    /** Plates with seams between them, laid like bricks. */
    static Material plated(int rgb, int seam) {
        return paint("plates", (x, y) -> y % 4 == 0 || (x + y / 4 * 2) % 4 == 0 ? seam : mottled(rgb, x, y, 0.2));
    }

    /** Straight lines and squares, which show at once where two triangles fold a quad. */
    static Material chequered(int first, int second) {
        return paint("flag", (x, y) -> (x / 2 + y / 4) % 2 == 0 ? first : second)
                .bothSides();
    }

    static Material sailcloth(int band) {
        return paint("sail", (x, y) -> x / 2 % 2 == 0 ? band : 0xF8F2E2).bothSides();
    }

    private static int mottled(int rgb, int x, int y, double depth) {
        double light = 1 - depth * LUCK.of(rgb).share(x * SIDE + y);
        return (int) ((rgb >> 16) * light) << 16
                | (int) ((rgb >> 8 & 0xFF) * light) << 8
                | (int) ((rgb & 0xFF) * light);
    }

    private static Material paint(String name, IntBinaryOperator colour) {
        var image = new Image(SIDE, SIDE);
        Arrays.setAll(image.pixels(), i -> 0xFF000000 | colour.applyAsInt(i % SIDE, i / SIDE));
        return Material.of(Texture.of(name, image), Layer.SOLID);
    }
}
