package dev.edgepair.demo.internal.scene;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;

/**
 * The {@code pond} scene: two glass tanks stand in a pond, one behind the other, so that a ray meets water, glass and
 * water again. It straddles the corner of four chunks, whose meshes must blend in order too.
 */
final class Pond {
    private static final int RADIUS = 15;
    private static final String[] PLANTS = {"short_grass", "short_grass", "poppy", "short_grass", "dandelion", "fern"};

    private final World blocks;

    private Pond(World blocks) {
        this.blocks = blocks;
    }

    static Scene open(Renderer renderer, Packs packs) {
        var pond = new Pond(World.builder().packs(packs).empty());
        for (int z = -RADIUS; z <= RADIUS; z++) {
            for (int x = -RADIUS; x <= RADIUS; x++) {
                pond.ground(x, z);
            }
        }
        pond.tank(1, 1, 3, "glass");
        pond.tank(-6, -5, 5, "light_blue_stained_glass");
        pond.fill(3, -2, -4, 6, 2, -4, "orange_stained_glass");
        pond.fill(-4, -2, 4, -2, 1, 4, "magenta_stained_glass");
        pond.tree(-11, 4, 5, "oak");
        pond.tree(3, -12, 6, "birch");
        Camera view = Camera.at(14.5, 8, 20, 145, 19).withFov(45);
        Scene scene = BlockSet.whole(pond.blocks).seenFrom(view).stage(renderer);
        scene.loadAround(view, share -> {});
        return scene;
    }

    private void ground(int x, int z) {
        double radius = Math.sqrt(x * x + z * z);
        if (radius > RADIUS + 0.4) {
            return;
        }
        double shore = 10 + StrictMath.sin(0.5 * x) + StrictMath.cos(0.4 * z + 1) - radius;
        int scatter = ((x * 73 + z * 151) * 0x9E3779B1 >>> 16) % 24;
        fill(x, -4, z, x, -1, z, "dirt");
        if (shore > 0) {
            int bed = shore > 2 ? -3 : -2;
            fill(x, bed, z, x, bed, z, scatter < 5 ? "gravel" : "sand");
            fill(x, bed + 1, z, x, -1, z, "water");
            if (scatter == 7) {
                fill(x, 0, z, x, 0, z, "lily_pad");
            }
        } else if (shore > -1) {
            fill(x, -1, z, x, -1, z, "sand");
            fill(x, 0, z, x, scatter < 5 && x + z < 0 ? 1 + scatter % 2 : -1, z, "sugar_cane");
        } else {
            fill(x, -1, z, x, -1, z, "grass_block");
            if (scatter < PLANTS.length) {
                fill(x, 0, z, x, 0, z, PLANTS[scatter]);
            }
        }
    }

    /** Five blocks a side from (x, z), open at the top, with a lamp in the middle. */
    private void tank(int x, int z, int height, String glass) {
        fill(x, -2, z, x + 4, height - 1, z + 4, glass);
        fill(x + 1, -2, z + 1, x + 3, height - 1, z + 3, "water");
        fill(x + 2, -2, z + 2, x + 2, height - 3, z + 2, "sea_lantern");
    }

    private void tree(int x, int z, int height, String wood) {
        fill(x - 2, height - 2, z - 2, x + 2, height - 1, z + 2, wood + "_leaves");
        fill(x - 1, height, z - 1, x + 1, height, z + 1, wood + "_leaves");
        fill(x, height + 1, z, x, height + 1, z, wood + "_leaves");
        fill(x, 0, z, x, height - 1, z, wood + "_log[axis=y]");
    }

    /** Both corners are included. */
    private void fill(int x0, int y0, int z0, int x1, int y1, int z1, String block) {
        if (y0 <= y1) {
            blocks.fill(x0, y0, z0, x1, y1, z1, Block.of(block));
        }
    }
}
