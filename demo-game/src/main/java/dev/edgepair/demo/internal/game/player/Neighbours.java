package dev.edgepair.demo.internal.game.player;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;

/** How a block answers to those beside it: fences join, stairs turn corners and torches drop. */
final class Neighbours {
    private static final Block WATER = Block.of("water[level=0]");
    private static final String STANDS_ON_GROUND =
            "(short_|tall_)?grass|(large_)?fern|dead_bush|poppy|dandelion|cornflower|allium|azure_bluet|blue_orchid"
                    + "|oxeye_daisy|lily_of_the_valley|snow|.*_(tulip|sapling|mushroom|carpet)";

    private Neighbours() {}

    /** What a block becomes now that the cell on one side of it has changed. */
    static Block afterChange(BlockCell cell, BlockFace changed) {
        return hangsOn(cell, changed) && cell.next(changed).givesWay() ? Block.AIR : fitted(cell);
    }

    private static boolean hangsOn(BlockCell cell, BlockFace side) {
        Block block = cell.block();
        return switch (BlockFamily.of(block)) {
            case TORCH, LADDER ->
                side
                        == (block.properties().containsKey("facing")
                                ? cell.facing().opposite()
                                : BlockFace.DOWN);
            default -> side == BlockFace.DOWN && block.path().matches(STANDS_ON_GROUND);
        };
    }

    /** What a broken block leaves: the water that it stood in, if any. */
    static Block hole(BlockCell cell) {
        return cell.shape().holdsWater() ? WATER : Block.AIR;
    }

    /** The cell's block, joined to its neighbours. */
    static Block fitted(BlockCell cell) {
        return switch (BlockFamily.of(cell.block())) {
            case FENCE, PANE -> joined(cell, "true", "false");
            case WALL -> joined(cell, "low", "none");
            case STAIRS -> cell.block().with("shape", stairShape(cell));
            default -> cell.block();
        };
    }

    private static Block joined(BlockCell cell, String yes, String no) {
        Block block = cell.block();
        for (BlockFace side : BlockCell.COMPASS) {
            BlockCell other = cell.next(side);
            boolean joins = other.shape().covers(side.opposite())
                    || BlockFamily.of(other.block()) == BlockFamily.of(block)
                    || other.block().path().matches(".*(glass|_fence_gate)");
            block = block.with(BlockCell.nameOf(side), joins ? yes : no);
        }
        return block;
    }

    private static String stairShape(BlockCell cell) {
        BlockFace facing = cell.facing();
        BlockFace left = BlockCell.turned(facing, -1);
        BlockCell behind = cell.next(facing);
        if (isStairAcross(cell, behind) && !continues(cell, behind.facing().opposite())) {
            return behind.facing() == left ? "outer_left" : "outer_right";
        }
        BlockCell ahead = cell.next(facing.opposite());
        if (isStairAcross(cell, ahead) && !continues(cell, ahead.facing())) {
            return ahead.facing() == left ? "inner_left" : "inner_right";
        }
        return "straight";
    }

    private static boolean isStairAcross(BlockCell stair, BlockCell other) {
        return isLevelStair(stair, other)
                && (other.facing().dx() == 0) != (stair.facing().dx() == 0);
    }

    private static boolean continues(BlockCell stair, BlockFace side) {
        return isLevelStair(stair, stair.next(side)) && stair.next(side).facing() == stair.facing();
    }

    private static boolean isLevelStair(BlockCell stair, BlockCell other) {
        return BlockFamily.of(other.block()) == BlockFamily.STAIRS
                && other.block().property("half").equals(stair.block().property("half"));
    }
}
