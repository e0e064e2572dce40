package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.Hit;
import dev.edgepair.world.World;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Breaks, places and picks the block that the player looks at. */
public final class Hands {
    /** Hears of each block that the hands change, after the change. */
    public interface Witness {
        void changed(int x, int y, int z);
    }

    private static final double REACH = 6;

    private final World world;
    private final Player player;
    private final Witness witness;

    public Hands(World world, Player player, Witness witness) {
        this.world = world;
        this.player = player;
        this.witness = witness;
    }

    public Optional<Hit> target(Camera eye) {
        if (!world.isLoaded((int) Math.floor(eye.x()), (int) Math.floor(eye.z()))) {
            return Optional.empty();
        }
        Vec3 forward = eye.forward();
        return world.raycast(
                new Vector3d(eye.x(), eye.y(), eye.z()), new Vector3d(forward.x(), forward.y(), forward.z()), REACH);
    }

    public void breakBlock(Camera eye) {
        target(eye).map(this::cellOf).ifPresent(cell -> {
            List<BlockCell> halves =
                    Stream.of(cell, cell.otherHalf()).distinct().toList();
            halves.forEach(half -> set(half, Neighbours.hole(half)));
            settleAround(halves);
        });
    }

    /** Opens or shuts a door, unless sneaking, and otherwise places the held block. */
    public void use(Camera eye) {
        target(eye).ifPresent(hit -> {
            BlockCell cell = cellOf(hit);
            if (cell.block().path().matches(".*(door|_fence_gate)")
                    && !player.body().isSneaking()) {
                swing(cell);
            } else {
                double height = hit.point().y() - hit.y();
                BlockFace heading = BlockCell.COMPASS.get(Math.floorMod(Math.round(eye.yaw() / 90), 4));
                place(new BlockPlacing(cell, hit.face(), height, heading)
                        .of(player.hotbar().held()));
            }
        });
    }

    public void pick(Camera eye) {
        target(eye)
                .ifPresent(
                        hit -> player.hotbar().take(Catalogue.itemOf(cellOf(hit).block())));
    }

    private void swing(BlockCell door) {
        String open = String.valueOf(!door.block().property("open").equals("true"));
        for (BlockCell leaf : List.of(door, door.otherLeaf().orElse(door))) {
            for (BlockCell half : List.of(leaf, leaf.otherHalf())) {
                set(half, half.block().with("open", open));
            }
        }
    }

    private void place(Map<BlockCell, Block> blocks) {
        if (blocks.entrySet().stream().noneMatch(block -> isInPlayer(block.getKey(), block.getValue()))) {
            blocks.forEach(this::set);
            blocks.keySet().forEach(cell -> set(cell, Neighbours.fitted(cell)));
            settleAround(blocks.keySet());
        }
    }

    private boolean isInPlayer(BlockCell cell, Block block) {
        List<Aabb> boxes = world.packs().shape(block).collision().stream()
                .map(box -> Aabb.of(box.moved(cell.x(), cell.y(), cell.z())))
                .toList();
        return player.body().box().overlapsAny(boxes);
    }

    private void settleAround(Collection<BlockCell> changed) {
        for (BlockCell cell : changed) {
            for (BlockFace side : BlockFace.values()) {
                set(cell.next(side), Neighbours.afterChange(cell.next(side), side.opposite()));
            }
        }
    }

    private void set(BlockCell cell, Block block) {
        if (!cell.block().equals(block) && cell.y() >= World.MIN_Y && cell.y() <= World.MAX_Y) {
            world.set(cell.x(), cell.y(), cell.z(), block);
            witness.changed(cell.x(), cell.y(), cell.z());
        }
    }

    private BlockCell cellOf(Hit hit) {
        return new BlockCell(world, hit.x(), hit.y(), hit.z());
    }
}
