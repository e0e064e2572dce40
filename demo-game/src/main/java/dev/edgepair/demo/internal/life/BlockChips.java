package dev.edgepair.demo.internal.life;

import dev.edgepair.render.DrawList;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Hit;
import dev.edgepair.world.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The chips that fly from a broken block, bounce and dwindle. */
final class BlockChips implements AutoCloseable {
    private static final int A_BLOCK = 16;
    private static final int MOST = 4 * A_BLOCK;
    private static final int LONGEST_TICKS = 24;
    private static final double GRAVITY = 0.035;
    private static final double BOUNCE = 0.35;

    private static final class Chip {
        final Block block;
        final int light;
        final Vector3d place;
        final Vector3d before;
        final Vector3d speed;
        int ticksLeft;

        Chip(Block block, int light, Vector3d place, Vector3d speed, int ticksLeft) {
            this.block = block;
            this.light = light;
            this.place = place;
            this.speed = speed;
            this.ticksLeft = ticksLeft;
            before = new Vector3d(place);
        }
    }

    private final World world;
    private final BlockMeshes meshes;
    private final Deque<Chip> chips = new ArrayDeque<>();
    private final Random random = new Random(0);

    BlockChips(Renderer renderer, World world) {
        this.world = world;
        meshes = new BlockMeshes(renderer, this::chipOf);
    }

    /** A small cube, cut from the middle of the block's texture. */
    private Quads chipOf(Block block) {
        Quads whole = world.packs().quads(block, QuadsBuilder.SKY_LIT);
        Material material = world.packs()
                .material(block, BlockFace.NORTH)
                .orElseGet(() -> whole.materials().get(0));
        return new Carving().box(material, 6.5, 6.5, 6.5, 9.5, 9.5, 9.5).build();
    }

    void burst(Hit hit) {
        if (!world.packs().shape(hit.block()).isVisible()) {
            return;
        }
        BlockFace face = hit.face();
        int light = world.light(hit.x() + face.dx(), hit.y() + face.dy(), hit.z() + face.dz())
                .corner();
        for (int i = 0; i < A_BLOCK; i++) {
            var offset = new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble())
                    .sub(0.5, 0.5, 0.5)
                    .mul(0.8);
            Vector3d speed = offset.mul(0.3, new Vector3d()).add(0, 0.17, 0);
            Vector3d place = offset.add(hit.x() + 0.5, hit.y() + 0.5, hit.z() + 0.5);
            chips.add(new Chip(hit.block(), light, place, speed, LONGEST_TICKS - random.nextInt(LONGEST_TICKS / 2)));
        }
        while (chips.size() > MOST) {
            chips.remove();
        }
    }

    void tick() {
        chips.removeIf(chip -> --chip.ticksLeft <= 0);
        for (Chip chip : chips) {
            chip.before.set(chip.place);
            chip.speed.y -= GRAVITY;
            for (int axis = 0; axis < 3; axis++) {
                chip.place.setComponent(axis, chip.before.get(axis) + chip.speed.get(axis));
                if (isInABlock(chip.place)) {
                    chip.place.setComponent(axis, chip.before.get(axis));
                    chip.speed.mul(0.7).setComponent(axis, -BOUNCE * chip.speed.get(axis));
                }
            }
        }
    }

    private boolean isInABlock(Vector3d place) {
        double half = 0.05;
        return !world.collisions(new Cuboid(-half, -half, -half, half, half, half).moved(place.x, place.y, place.z))
                .isEmpty();
    }

    void addTo(DrawList list, double tickShare) {
        var transform = new Matrix4d();
        for (Chip chip : chips) {
            double left = chip.ticksLeft - tickShare;
            transform
                    .translation(chip.before.lerp(chip.place, tickShare, new Vector3d()))
                    .rotateXYZ(9 * chip.place.x, 0.2 * left, 9 * chip.place.z)
                    .scale(Math.max(0.05, Math.min(0.75, left / 8)))
                    .translate(-0.5, -0.5, -0.5);
            list.add(meshes.of(chip.block), transform, chip.light, DrawList.UNTINTED);
        }
    }

    @Override
    public void close() {
        meshes.close();
    }
}
