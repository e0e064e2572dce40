package dev.edgepair.demo.internal.life;

import dev.edgepair.render.DrawList;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.BlockSetter;
import dev.edgepair.world.World;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;

/** Lets sand, gravel and the like drop when a change leaves nothing under them. */
final class FallingBlocks {
    /** The rest hang until some have landed. */
    static final int MOST_IN_THE_AIR = 32;

    private static final int CELLS_A_TICK = 32;
    private static final double GRAVITY = 0.045;
    /** In blocks a tick: under one, so that no cell is passed over. */
    private static final double TOP_SPEED = 0.95;

    private static final Set<String> LOOSE = Set.of("sand", "red_sand", "gravel");

    private static final class Faller {
        final Block block;
        final BlockSpot from;
        final int light;
        double y;
        double speed;

        Faller(Block block, BlockSpot from, int light) {
            this.block = block;
            this.from = from;
            this.light = light;
            y = from.y();
        }
    }

    private final World world;
    private final int floor;
    private final BlockSetter changes;
    private final Set<BlockSpot> waiting = new LinkedHashSet<>();
    private final List<Faller> fallers = new ArrayList<>();

    /**
     * @param floor the y below which a block is lost
     * @param changes sets each block that leaves or lands
     */
    FallingBlocks(World world, int floor, BlockSetter changes) {
        this.world = world;
        this.floor = floor;
        this.changes = changes;
    }

    /** Has a cell and the one above it looked at. */
    void wake(BlockSpot spot) {
        waiting.add(spot);
        waiting.add(spot.next(BlockFace.UP));
    }

    void tick() {
        for (BlockSpot spot : waiting.stream()
                .limit(Math.min(CELLS_A_TICK, MOST_IN_THE_AIR - fallers.size()))
                .toList()) {
            waiting.remove(spot);
            Block block = spot.in(world);
            if ((LOOSE.contains(block.path()) || block.path().endsWith("_concrete_powder"))
                    && isOpen(spot, spot.y() - 1)) {
                int light = world.light(spot.x(), spot.y() - 1, spot.z()).corner();
                fallers.add(new Faller(block, spot, light));
                changes.set(spot.x(), spot.y(), spot.z(), Block.AIR);
            }
        }
        fallers.removeIf(this::falls);
    }

    /** Returns whether the fall is over. */
    private boolean falls(Faller faller) {
        faller.speed = Math.min(TOP_SPEED, faller.speed + GRAVITY);
        faller.y -= faller.speed;
        int y = (int) Math.floor(faller.y);
        if (y < floor || isOpen(faller.from, y)) {
            return y < floor;
        }
        while (y <= World.MAX_Y && !isOpen(faller.from, y)) {
            y++;
        }
        changes.set(faller.from.x(), Math.min(y, World.MAX_Y), faller.from.z(), faller.block);
        return true;
    }

    private boolean isOpen(BlockSpot column, int y) {
        return WaterFlow.givesWay(world.get(column.x(), y, column.z()));
    }

    boolean isSettled() {
        return fallers.isEmpty();
    }

    /** Lands at once all that is in the air. */
    void settle() {
        while (!fallers.isEmpty()) {
            fallers.removeIf(this::falls);
        }
    }

    void addTo(DrawList list, BlockMeshes meshes, double tickShare) {
        for (Faller faller : fallers) {
            var place = new Matrix4d()
                    .translation(faller.from.x(), faller.y + faller.speed * (1 - tickShare), faller.from.z());
            list.add(meshes.of(faller.block), place, faller.light, DrawList.UNTINTED);
        }
    }
}
