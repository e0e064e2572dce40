package dev.edgepair.demo.internal.scene;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Material;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Packs;

/** The {@code bricks} scene. Each wall, each side of the roof and the whole meadow is one quad. */
final class BrickHouse {
    private static final int WIDTH = 15;
    private static final int DEPTH = 9;
    private static final int EAVES = 8;
    private static final double RISE = 4;
    private static final double OVERHANG = 0.9;

    private BrickHouse() {}

    static Scene open(Renderer renderer, Packs packs) {
        var model = new Modeller(packs);
        model.meadow();
        walls(model);
        roof(model);
        openings(model);
        garden(model);
        Camera view = Camera.at(24.5, 5.5, 27, 143, 1).withFov(45);
        return new QuadScene(renderer, view, new Cuboid(-8, 0, -3, 21, 14, 16), model.build());
    }

    private static void walls(Modeller model) {
        Material bricks = model.side("bricks");
        model.box(bricks, 0, 0, 0, WIDTH, EAVES, DEPTH);
        model.box(model.side("stone_bricks"), -0.125, 0, -0.125, WIDTH + 0.125, 1, DEPTH + 0.125);
        model.box(bricks, 3, EAVES, 3.5, 5, EAVES + RISE + 1.5, 5.5);
        model.box(model.side("stone_bricks"), 2.8, EAVES + RISE + 1.5, 3.3, 5.2, EAVES + RISE + 2, 5.7);
        double shade = Modeller.shade(1, 0, 0);
        for (int x : new int[] {0, WIDTH}) {
            // A gable is a triangle: a quad with two equal corners.
            var apex = new Vec3(x, EAVES + RISE, DEPTH / 2.0);
            model.quad(bricks);
            model.corner(new Vec3(x, EAVES, x == 0 ? 0 : DEPTH), 0, 0, shade);
            model.corner(new Vec3(x, EAVES, x == 0 ? DEPTH : 0), DEPTH, 0, shade);
            model.corner(apex, DEPTH / 2.0, -RISE, shade * 0.8);
            model.corner(apex, DEPTH / 2.0, -RISE, shade * 0.8);
        }
    }

    private static void roof(Modeller model) {
        Material tiles = model.side("spruce_planks").bothSides();
        double run = DEPTH / 2.0 + OVERHANG;
        double rise = run * RISE / (DEPTH / 2.0);
        double y = EAVES + RISE + 0.1 - rise;
        double length = WIDTH + 2 * OVERHANG;
        model.panel(
                tiles, new Vec3(-OVERHANG, y, DEPTH + OVERHANG), new Vec3(length, 0, 0), new Vec3(0, rise, -run), 0.85);
        model.panel(
                tiles, new Vec3(WIDTH + OVERHANG, y, -OVERHANG), new Vec3(-length, 0, 0), new Vec3(0, rise, run), 0.85);
    }

    private static void openings(Modeller model) {
        for (double y : new double[] {1.75, 5}) {
            for (double x : new double[] {1.5, 4, 9.5, 12}) {
                window(model, x, y, -0.1, x + 1.5, DEPTH + 0.1);
            }
            for (double z : new double[] {1.75, 5.75}) {
                window(model, -0.1, y, z, WIDTH + 0.1, z + 1.5);
            }
        }
        window(model, 6.75, 5, -0.1, 8.25, DEPTH + 0.1);
        model.box(model.side("quartz_block"), 6.25, 0, DEPTH, 8.75, 3.5, DEPTH + 0.2);
        model.box(model.side("dark_oak_planks"), 6.5, 0, DEPTH, 8.5, 3.25, DEPTH + 0.3);
        model.box(model.side("stone_bricks"), 5.9, 3.5, DEPTH, 9.1, 3.75, DEPTH + 1);
    }

    /** A window on each of two opposite walls: boxes that pass right through the house and stand a little proud. */
    private static void window(Modeller model, double x0, double y, double z0, double x1, double z1) {
        Material frame = model.side("quartz_block");
        boolean alongZ = z1 - z0 > x1 - x0;
        double dx = alongZ ? 0.125 : -0.06;
        double dz = alongZ ? -0.06 : 0.125;
        model.box(frame, x0, y, z0, x1, y + 1.75, z1);
        model.box(frame, x0 - 0.15, y - 0.15, z0 - 0.15, x1 + 0.15, y, z1 + 0.15);
        Material pane = model.side("light_blue_concrete").tinted(0xFF7F93B0);
        model.box(pane, x0 + dx, y + 0.125, z0 + dz, x1 - dx, y + 0.95, z1 - dz);
        model.box(pane, x0 + dx, y + 1.05, z0 + dz, x1 - dx, y + 1.625, z1 - dz);
    }

    private static void garden(Modeller model) {
        model.box(model.top("cobblestone"), 6, 0, DEPTH, 9, 0.125, 40);
        Material hedge = model.side("oak_leaves").bothSides();
        model.box(hedge, -2, 0.01, 14, 5, 1, 15);
        model.box(hedge, 10, 0.01, 14, 19, 1, 15);
        model.box(hedge, 19, 0.01, -2, 20, 1, 15);
        model.tree(-6, 9, 6);
        model.tree(19, -9, 7);
        model.tree(-22, 6, 6);
        model.tree(8, -24, 6);
    }
}
