package dev.edgepair.demo.internal.scene;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Packs;
import java.util.function.IntBinaryOperator;

/**
 * The {@code butterfly} scene. Every cloth is a few large quads whose corners lie in no plane. The edge pair draws each
 * as the curved surface that it is; two triangles fold it along a diagonal.
 */
final class Butterflies {
    static final Camera VIEW = Camera.at(1.5, 4.2, 19, 175.5, -1).withFov(40);

    private static final int TEXELS = 32;
    private static final int CREAM = 0xFFFAF0D8;
    private static final int GOLD = 0xFFF5B82E;
    private static final double GANTRY = 9;
    private static final double POLE_X = -3.6;
    private static final double[] RIBBON_X = {-9, -6, 6, 9};

    private final Material[] ribbons = {
        stripes(0xFFD8343C), stripes(0xFFF08A24), stripes(0xFF1F9E8E), stripes(0xFF3667D6)
    };
    private final Material[] bowTies = {chequer(0xFFC8348C), chequer(0xFF6A45C9)};
    private final Material banner = cloth("banner", (u, v) -> {
        int diamond = Math.abs(2 * u + 1 - TEXELS) + Math.abs(2 * v + 1 - TEXELS);
        boolean hem = v < 2 || v >= TEXELS - 2;
        return diamond < 10 ? CREAM : hem || (diamond > 16 && diamond < 24) ? GOLD : 0xFF223C8F;
    });

    static Scene open(Renderer renderer, Packs packs) {
        var model = new Modeller(packs);
        model.meadow();
        model.box(model.top("stone_bricks"), -12, 0, -3, 12, 0.5, 4);
        Material timber = model.side("spruce_log");
        for (int side = -1; side <= 1; side += 2) {
            model.box(timber, 11 * side - 0.25, 0.5, -0.25, 11 * side + 0.25, GANTRY, 0.25);
            model.box(model.side("spruce_planks"), 8 * side - 3.4, GANTRY, -0.3, 8 * side + 3.4, GANTRY + 0.4, 0.3);
        }
        model.box(timber, POLE_X - 0.25, 0.5, -1.1, POLE_X, 10.2, -0.85);
        var subject = new Cuboid(-12, 0, -3, 12, 11, 4);
        return new QuadScene(renderer, VIEW, subject, model.build(), new Butterflies()::at);
    }

    /** The cloths at a moment. */
    Quads at(double seconds) {
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < ribbons.length; i++) {
            double turn = 0.35 * StrictMath.sin(0.8 * seconds + 1.7 * i);
            int count = ribbons.length - i;
            twist(quads, ribbons[i], new Vec3(RIBBON_X[i], GANTRY, 0), 7.8, 1.1, turn, 1.3 + 0.9 * count, count);
        }
        for (int i = 0; i < bowTies.length; i++) {
            double turn = 0.5 * seconds - 0.3 + 0.2 * i;
            twist(quads, bowTies[i], new Vec3(4 * i - 1.7, 4.4, 2), 3.6, 1.5, turn, 2.7 - 0.8 * i, 1);
        }
        banner(quads, seconds);
        return quads.build();
    }

    /** A strip of {@code count} quads that hangs from {@code top}, and turns by {@code twist} radians on the way. */
    private static void twist(
            QuadsBuilder quads,
            Material material,
            Vec3 top,
            double length,
            double halfWidth,
            double turn,
            double twist,
            int count) {
        for (int i = 0; i < count; i++) {
            quads.quad(material);
            for (int corner = 0; corner < 4; corner++) {
                double along = (i + (corner < 2 ? 1.0 : 0)) / count;
                int side = corner == 1 || corner == 2 ? 1 : -1;
                double cos = StrictMath.cos(turn + twist * along);
                double sin = StrictMath.sin(turn + twist * along);
                quads.corner(
                        (float) (top.x() + side * halfWidth * cos),
                        (float) (top.y() - length * along),
                        (float) (top.z() + side * halfWidth * sin),
                        (side + 1) / 2f,
                        (float) (along * Math.round(length / (2 * halfWidth))),
                        Modeller.light(0.68 + 0.32 * cos * cos));
            }
        }
    }

    /** Four quads, whose upper and lower edges wave out of step. */
    private void banner(QuadsBuilder quads, double seconds) {
        for (int i = 0; i < 4; i++) {
            quads.quad(banner);
            for (int corner = 0; corner < 4; corner++) {
                int along = i + (corner == 1 || corner == 2 ? 1 : 0);
                int low = corner < 2 ? 1 : 0;
                double phase = 2.2 * seconds - 1.5 * along + 1.6 * low;
                double slack = Math.sqrt(along / 4.0);
                quads.corner(
                        (float) (POLE_X + 1.85 * along),
                        (float) (10 - 3.8 * low + slack * (0.3 * StrictMath.cos(phase) - 0.4)),
                        (float) (1.4 * slack * StrictMath.sin(phase) - 1),
                        along / 2f,
                        low,
                        Modeller.light(0.84 + 0.16 * StrictMath.cos(phase)));
            }
        }
    }

    private static Material stripes(int color) {
        return cloth("stripes", (u, v) -> u < 2 || u >= TEXELS - 2 || v % 8 < 2 ? CREAM : color);
    }

    private static Material chequer(int color) {
        return cloth("chequer", (u, v) -> (u / 4 + v / 4) % 2 == 0 ? CREAM : color);
    }

    private static Material cloth(String name, IntBinaryOperator pattern) {
        var image = new Image(TEXELS, TEXELS);
        for (int v = 0; v < TEXELS; v++) {
            for (int u = 0; u < TEXELS; u++) {
                image.set(u, v, pattern.applyAsInt(u, v));
            }
        }
        return Material.of(Texture.of("scene/" + name, image), Layer.SOLID).bothSides();
    }
}
