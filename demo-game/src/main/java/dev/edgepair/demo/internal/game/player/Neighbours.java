package dev.edgepair.demo.internal.game.player;

import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;

/** How a block answers to those beside it: fences join, stairs turn corners, torches drop and water closes in. */
final class Neighbours {
    private static final BlockState WATER = BlockState.parse("water[level=0]");
    private static final String STANDS_ON_GROUND =
            "(short_|tall_)?grass|(large_)?fern|dead_bush|poppy|dandelion|cornflower|allium|azure_bluet|blue_orchid"
                    + "|oxeye_daisy|lily_of_the_valley|snow|.*_(tulip|sapling|mushroom|carpet)";

    private Neighbours() {}

    /** What a block becomes now that the cell on one side of it has changed. */
    static BlockState afterChange(Cell cell, Direction changed) {
        return hangsOn(cell, changed) && cell.next(changed).givesWay() ? BlockState.AIR : fitted(cell);
    }

    private static boolean hangsOn(Cell cell, Direction side) {
        BlockState block = cell.block();
        return switch (Shape.of(block)) {
            case TORCH, LADDER ->
                side
                        == (block.properties().containsKey("facing")
                                ? cell.facing().opposite()
                                : Direction.DOWN);
            default -> side == Direction.DOWN && block.path().matches(STANDS_ON_GROUND);
        };
    }

    /** What fills the hole that a broken block leaves. Water has no flow, but a lake does not keep a pocket of air. */
    static BlockState hole(Cell cell) {
        long wetSides =
                Cell.COMPASS.stream().filter(side -> isWet(cell.next(side))).count();
        return isWet(cell) || isWet(cell.next(Direction.UP)) || wetSides >= 2 ? WATER : BlockState.AIR;
    }

    private static boolean isWet(Cell cell) {
        return cell.look().fluid() == Fluid.WATER;
    }

    /** The cell's block, joined to its neighbours. */
    static BlockState fitted(Cell cell) {
        return switch (Shape.of(cell.block())) {
            case FENCE, PANE -> joined(cell, "true", "false");
            case WALL -> joined(cell, "low", "none");
            case STAIRS -> cell.block().with("shape", stairShape(cell));
            default -> cell.block();
        };
    }

    private static BlockState joined(Cell cell, String yes, String no) {
        BlockState block = cell.block();
        for (Direction side : Cell.COMPASS) {
            Cell other = cell.next(side);
            boolean joins = other.look().covers(side.opposite())
                    || Shape.of(other.block()) == Shape.of(block)
                    || other.block().path().matches(".*(glass|_fence_gate)");
            block = block.with(Cell.nameOf(side), joins ? yes : no);
        }
        return block;
    }

    private static String stairShape(Cell cell) {
        Direction facing = cell.facing();
        Direction left = Cell.COMPASS.get((Cell.COMPASS.indexOf(facing) + 3) % 4);
        Cell behind = cell.next(facing);
        if (isStairAcross(cell, behind) && !continues(cell, behind.facing().opposite())) {
            return behind.facing() == left ? "outer_left" : "outer_right";
        }
        Cell ahead = cell.next(facing.opposite());
        if (isStairAcross(cell, ahead) && !continues(cell, ahead.facing())) {
            return ahead.facing() == left ? "inner_left" : "inner_right";
        }
        return "straight";
    }

    private static boolean isStairAcross(Cell stair, Cell other) {
        return isLevelStair(stair, other)
                && other.facing().axis() != stair.facing().axis();
    }

    private static boolean continues(Cell stair, Direction side) {
        return isLevelStair(stair, stair.next(side)) && stair.next(side).facing() == stair.facing();
    }

    private static boolean isLevelStair(Cell stair, Cell other) {
        return Shape.of(other.block()) == Shape.STAIRS
                && other.block().property("half", "").equals(stair.block().property("half", ""));
    }
}
