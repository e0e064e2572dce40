package dev.edgepair.demo.internal.cli;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.picture.Shot;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import java.util.function.BooleanSupplier;

/**
 * Draws and encodes a few tiny pictures while the first source is being read. A backend's first frame is mostly loading
 * and compiling, by the JVM or by the driver, and this moves that to a core that would otherwise wait.
 */
final class DryRun {
    private static final int FRAMES = 3;
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;
    private static final int STEPS = 12;
    private static final int TEXELS = 16;

    private DryRun() {}

    /** Stops early once {@code isDue} says that the real picture can be drawn. */
    static void perform(Renderer renderer, Shot shot, BooleanSupplier isDue) {
        if (isDue.getAsBoolean()) {
            return;
        }
        try (Mesh stairs = renderer.upload(stairs())) {
            for (int i = 0; i < FRAMES && !isDue.getAsBoolean(); i++) {
                Image picture =
                        renderer.render(Frame.of(camera(i), WIDTH, HEIGHT), new DrawList().add(stairs, 0, 0, 0));
                Png.encode(picture.averagedDown(Math.min(2, shot.supersample())));
            }
        }
    }

    /** From near by and then from afar, since large quads and small ones take different paths. */
    private static Camera camera(int frame) {
        return frame == 0
                ? Camera.at(STEPS / 2.0, 6, -2, -15, 20)
                : Camera.at(STEPS + 2, 18, -20 - frame, 17, 29).withFov(25);
    }

    /** Treads and risers in every layer. */
    private static Quads stairs() {
        var noise = new Image(TEXELS, TEXELS);
        for (int i = 0; i < noise.pixels().length; i++) {
            noise.pixels()[i] = i * i * 0x9E3779B9 | 0x40000000;
        }
        Texture texture = Texture.of("dry run", noise);
        Layer[] layers = Layer.values();
        QuadsBuilder quads = Quads.builder();
        for (int z = 0; z < STEPS; z++) {
            for (int x = 0; x < STEPS; x++) {
                Material material = Material.of(texture, x % 4 == 0 ? layers[z % layers.length] : Layer.SOLID);
                float low = z / 2f;
                float high = low + 0.5f;
                quads.quad(material.bothSides())
                        .corner(x, high, z, 0, 0, 0xC0000000)
                        .corner(x, high, z + 1, 0, 1)
                        .corner(x + 1, high, z + 1, 1, 1)
                        .corner(x + 1, high, z, 1, 0);
                quads.quad(material)
                        .corner(x, low, z, 0, 1)
                        .corner(x, high, z, 0, 0)
                        .corner(x + 1, high, z, 1, 0)
                        .corner(x + 1, low, z, 1, 1);
            }
        }
        return quads.build();
    }
}
