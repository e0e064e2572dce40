package dev.edgepair.demo.internal.game.player;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.BlockShape;
import dev.edgepair.world.World;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One block's place in a world. */
record BlockCell(World world, int x, int y, int z) {
    /** Clockwise from above, starting at yaw 0. */
    static final List<BlockFace> COMPASS = List.of(BlockFace.SOUTH, BlockFace.WEST, BlockFace.NORTH, BlockFace.EAST);

    /** A direction as block states spell it. */
    static String nameOf(BlockFace direction) {
        return direction.name().toLowerCase(Locale.ROOT);
    }

    BlockCell next(BlockFace side) {
        return new BlockCell(world, x + side.dx(), y + side.dy(), z + side.dz());
    }

    Block block() {
        return world.get(x, y, z);
    }

    BlockShape shape() {
        return world.shape(x, y, z);
    }

    boolean collides() {
        return !shape().collision().isEmpty();
    }

    /** The compass direction so many quarter turns to the right of another. */
    static BlockFace turned(BlockFace direction, int quarters) {
        return COMPASS.get(Math.floorMod(COMPASS.indexOf(direction) + quarters, COMPASS.size()));
    }

    /** Whether a placed block takes this one's place. */
    boolean givesWay() {
        return block().path().matches("air|water|lava|(short_)?grass|fern|dead_bush|seagrass|snow|fire");
    }

    /** The way that the block faces; south if it has none. */
    BlockFace facing() {
        String name = block().property("facing");
        return COMPASS.stream()
                .filter(side -> nameOf(side).equals(name))
                .findFirst()
                .orElse(BlockFace.SOUTH);
    }

    /** Where the rest of a door, a bed or a tall plant is: here, for any other block. */
    BlockCell otherHalf() {
        BlockCell other =
                switch (block().property("half")) {
                    case "lower" -> next(BlockFace.UP);
                    case "upper" -> next(BlockFace.DOWN);
                    default ->
                        switch (block().property("part")) {
                            case "foot" -> next(facing());
                            case "head" -> next(facing().opposite());
                            default -> this;
                        };
                };
        return other.block().name().equals(block().name()) ? other : this;
    }

    /** The other leaf of a double door. */
    Optional<BlockCell> otherLeaf() {
        BlockCell other = next(turned(facing(), block().property("hinge").equals("left") ? 1 : -1));
        return Optional.of(other)
                .filter(this::isDoorInLineWith)
                .filter(leaf -> !leaf.block().property("hinge").equals(block().property("hinge")));
    }

    private boolean isDoorInLineWith(BlockCell other) {
        return BlockFamily.of(block()) == BlockFamily.DOOR
                && BlockFamily.of(other.block()) == BlockFamily.DOOR
                && other.facing() == facing()
                && other.block().property("half").equals(block().property("half"));
    }
}
