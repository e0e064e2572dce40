package dev.edgepair.demo.internal.game.player;

import dev.edgepair.internal.level.World;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import java.util.List;
import java.util.Locale;

/** One block's place in a world. */
record Cell(World world, int x, int y, int z) {
    /** Clockwise from above, starting at yaw 0. */
    static final List<Direction> COMPASS = List.of(Direction.SOUTH, Direction.WEST, Direction.NORTH, Direction.EAST);

    /** A direction as block states spell it. */
    static String nameOf(Direction direction) {
        return direction.name().toLowerCase(Locale.ROOT);
    }

    Cell next(Direction side) {
        return new Cell(world, x + side.dx(), y + side.dy(), z + side.dz());
    }

    BlockState block() {
        return world.get(x, y, z);
    }

    BlockLook look() {
        return world.look(x, y, z);
    }

    /** Whether a placed block takes this one's place. */
    boolean givesWay() {
        return block().path().matches("air|water|lava|(short_)?grass|fern|dead_bush|seagrass|snow|fire");
    }

    /** The way that the block faces; south if it has none. */
    Direction facing() {
        String name = block().property("facing", "");
        return COMPASS.stream()
                .filter(side -> nameOf(side).equals(name))
                .findFirst()
                .orElse(Direction.SOUTH);
    }

    /** Where the rest of a door or a tall plant is: here, for any other block. */
    Cell otherHalf() {
        Cell other =
                switch (block().property("half", "")) {
                    case "lower" -> next(Direction.UP);
                    case "upper" -> next(Direction.DOWN);
                    default -> this;
                };
        return other.block().name().equals(block().name()) ? other : this;
    }
}
