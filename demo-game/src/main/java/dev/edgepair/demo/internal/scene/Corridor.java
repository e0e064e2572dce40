package dev.edgepair.demo.internal.scene;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Packs;

/** The {@code corridor} scene: floor, ceiling and walls are one quad each, whose straight lines betray any error. */
final class Corridor {
    private static final int HALF_WIDTH = 3;
    private static final int HEIGHT = 5;
    private static final int LENGTH = 48;
    private static final int BAY = 6;

    private Corridor() {}

    static Scene open(Renderer renderer, Packs packs) {
        var model = new Modeller(packs);
        model.meadow();
        Material wall = model.side("stone_bricks");
        model.wall(wall, HALF_WIDTH, 0, HALF_WIDTH, LENGTH, 0, HEIGHT);
        model.wall(wall, -HALF_WIDTH, LENGTH, -HALF_WIDTH, 0, 0, HEIGHT);
        model.floor(chequer(), -HALF_WIDTH, 0, HALF_WIDTH, LENGTH, 0.25);
        var across = new Vec3(2 * HALF_WIDTH, 0, 0);
        model.panel(model.side("birch_planks"), new Vec3(-HALF_WIDTH, HEIGHT, 0), across, new Vec3(0, 0, LENGTH), 1);
        for (int z = BAY + 2; z <= LENGTH; z += BAY) {
            bay(model, z);
        }
        model.tree(-2, LENGTH + 14, 6);
        Camera view = Camera.at(0.9, 2.1, 1, 14, 4);
        var subject = new Cuboid(-HALF_WIDTH, 0, 0, HALF_WIDTH, HEIGHT, LENGTH);
        return new QuadScene(renderer, view, subject, model.build());
    }

    /** Small quads at even steps, which stay put while an affine texture slides past them. */
    private static void bay(Modeller model, int z) {
        Material timber = model.side("spruce_log");
        model.box(timber, -HALF_WIDTH - 0.1, 0, z, -HALF_WIDTH + 0.25, HEIGHT - 0.5, z + 0.5);
        model.box(timber, HALF_WIDTH - 0.25, 0, z, HALF_WIDTH + 0.1, HEIGHT - 0.5, z + 0.5);
        model.box(
                model.side("spruce_planks"),
                -HALF_WIDTH - 0.1,
                HEIGHT - 0.5,
                z,
                HALF_WIDTH + 0.1,
                HEIGHT + 0.1,
                z + 0.5);
        model.box(model.side("glowstone"), -0.25, HEIGHT - 1, z, 0.25, HEIGHT - 0.5, z + 0.5);
    }

    private static Material chequer() {
        var tile = new Image(16, 16);
        for (int y = 0; y < 16; y++) {
            for (int x = 0; x < 16; x++) {
                tile.set(x, y, x < 8 == y < 8 ? 0xFFE6DCC6 : 0xFF9A4636);
            }
        }
        return Material.of(Texture.of("scene/chequer", tile), Layer.SOLID);
    }
}
