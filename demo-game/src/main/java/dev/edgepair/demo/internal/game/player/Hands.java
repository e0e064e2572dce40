package dev.edgepair.demo.internal.game.player;

import dev.edgepair.demo.internal.save.Edits;
import dev.edgepair.internal.level.Hit;
import dev.edgepair.internal.level.World;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Breaks, places and picks the block that the player looks at, and notes each change for the save. */
public final class Hands {
    private static final double REACH = 6;

    private final World world;
    private final BlockLooks looks;
    private final Edits edits;
    private final Player player;

    public Hands(World world, BlockLooks looks, Edits edits, Player player) {
        this.world = world;
        this.looks = looks;
        this.edits = edits;
        this.player = player;
    }

    public Optional<Hit> target(Camera eye) {
        return world.raycast(new Vec3(eye.x(), eye.y(), eye.z()), eye.forward(), REACH);
    }

    public void breakBlock(Camera eye) {
        target(eye).map(this::cellOf).ifPresent(cell -> {
            List<Cell> halves = Stream.of(cell, cell.otherHalf()).distinct().toList();
            halves.forEach(half -> set(half, Neighbours.hole(half)));
            settleAround(halves);
        });
    }

    /** Opens or shuts a door, unless sneaking, and otherwise places the held block. */
    public void use(Camera eye) {
        target(eye).ifPresent(hit -> {
            Cell cell = cellOf(hit);
            if (cell.block().path().matches(".*(door|_fence_gate)")
                    && !player.body().isSneaking()) {
                swing(cell);
            } else {
                double height = hit.point().y() - hit.y();
                Direction heading = Cell.COMPASS.get(Math.floorMod(Math.round(eye.yaw() / 90), 4));
                place(new Placement(cell, hit.face(), height, heading)
                        .of(player.hotbar().held()));
            }
        });
    }

    public void pick(Camera eye) {
        target(eye)
                .ifPresent(
                        hit -> player.hotbar().take(Catalogue.itemOf(cellOf(hit).block())));
    }

    private void swing(Cell door) {
        String open = String.valueOf(!door.block().property("open", "false").equals("true"));
        for (Cell half : List.of(door, door.otherHalf())) {
            set(half, half.block().with("open", open));
        }
    }

    private void place(Map<Cell, BlockState> blocks) {
        if (blocks.entrySet().stream().noneMatch(block -> isInPlayer(block.getKey(), block.getValue()))) {
            blocks.forEach(this::set);
            blocks.keySet().forEach(cell -> set(cell, Neighbours.fitted(cell)));
            settleAround(blocks.keySet());
        }
    }

    private boolean isInPlayer(Cell cell, BlockState block) {
        List<Aabb> boxes = Obstacles.boxesOf(block, looks.of(block), cell.x(), cell.y(), cell.z());
        return player.body().box().overlapsAny(boxes);
    }

    private void settleAround(Collection<Cell> changed) {
        for (Cell cell : changed) {
            for (Direction side : Direction.values()) {
                set(cell.next(side), Neighbours.afterChange(cell.next(side), side.opposite()));
            }
        }
    }

    private void set(Cell cell, BlockState block) {
        if (cell.block() != block && world.set(cell.x(), cell.y(), cell.z(), block)) {
            edits.set(cell.x(), cell.y(), cell.z(), block);
        }
    }

    private Cell cellOf(Hit hit) {
        return new Cell(world, hit.x(), hit.y(), hit.z());
    }
}
