package dev.edgepair.demo.internal.life;

import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Hit;
import dev.edgepair.world.World;

/** All that moves about a player in one world. It belongs to the renderer's thread. */
public final class LivingWorld implements AutoCloseable {
    /** No Minecraft world goes lower. Under a build, water and sand are followed only a little way. */
    private static final int WORLD_FLOOR = -64;

    private static final int UNDER_A_BUILD = 16;

    private final World world;
    private final Wildlife wildlife;
    private final WaterFlow water;
    private final FallingBlocks sand;
    private final BlockChips fragments;
    private final BlockMeshes blocks;
    private final HeldBlock hand = new HeldBlock();

    public LivingWorld(Renderer renderer, World world) {
        this.world = world;
        int floor = world.bounds()
                .map(box -> Math.max(World.MIN_Y, box.minY() - UNDER_A_BUILD))
                .orElse(WORLD_FLOOR);
        wildlife = Wildlife.of(renderer, world);
        water = new WaterFlow(world, floor, this::set);
        sand = new FallingBlocks(world, floor, this::set);
        fragments = new BlockChips(renderer, world);
        blocks = new BlockMeshes(renderer, block -> world.packs().quads(block, QuadsBuilder.SKY_LIT));
        // A stream that was still spreading when the game was saved goes on.
        world.edits().forEach((x, y, z, block) -> {
            if (WaterFlow.isFlowing(block)) {
                water.wake(new BlockSpot(x, y, z));
            }
        });
    }

    private void set(int x, int y, int z, Block block) {
        world.set(x, y, z, block);
        changed(x, y, z);
    }

    /** Takes word that a block has changed. */
    public void changed(int x, int y, int z) {
        var spot = new BlockSpot(x, y, z);
        water.wake(spot);
        sand.wake(spot);
        wildlife.changed(x, z);
    }

    public void swing() {
        hand.swing();
    }

    /** Call it while the block is still there. */
    public void shatter(Hit hit) {
        fragments.burst(hit);
    }

    /** A twentieth of a second, in which the player walked so many blocks. */
    public void tick(double stride) {
        water.tick();
        sand.tick();
        fragments.tick();
        hand.tick(stride);
    }

    /** Whether no block is in the air. */
    public boolean isSettled() {
        return sand.isSettled();
    }

    public void settle() {
        sand.settle();
    }

    public Wildlife wildlife() {
        return wildlife;
    }

    /** @param tickShare how far the clock is from the last tick to the next, from 0 to 1 */
    public void addFallingTo(DrawList list, double tickShare) {
        sand.addTo(list, blocks, tickShare);
        fragments.addTo(list, tickShare);
    }

    public void addHandTo(DrawList list, Frame frame, Block held, double tickShare) {
        int x = (int) Math.floor(frame.camera().x());
        int z = (int) Math.floor(frame.camera().z());
        boolean known = Wildlife.isLoadedAbout(world, x, z);
        int light =
                known ? world.light(x, (int) Math.floor(frame.camera().y()), z).corner() : QuadsBuilder.SKY_LIT;
        list.addBackdrop(
                blocks.of(held),
                hand.transform(frame, held, world.packs().shape(held), tickShare),
                light,
                DrawList.UNTINTED);
    }

    @Override
    public void close() {
        wildlife.close();
        fragments.close();
        blocks.close();
    }
}
