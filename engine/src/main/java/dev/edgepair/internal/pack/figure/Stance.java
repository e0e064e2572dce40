package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;

/** Reads from a block's state how it stands. */
final class Stance {
    private Stance() {}

    static Direction facing(BlockState state, Direction usual) {
        for (Direction direction : Direction.values()) {
            if (direction.name().equalsIgnoreCase(state.property("facing", ""))) {
                return direction;
            }
        }
        return usual;
    }

    static double yaw(BlockState state) {
        return Joint.yawOf(facing(state, Direction.NORTH));
    }

    static boolean isOnWall(BlockState state) {
        return state.path().contains("wall_");
    }

    /** Of a sign, banner or head, which has four ways to face on a wall and sixteen elsewhere. */
    static double turn(BlockState state) {
        try {
            return isOnWall(state) ? yaw(state) : 22.5 * (Integer.parseInt(state.property("rotation", "0")) & 15);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** What comes before the kind in its name: the {@code dark_oak} of {@code dark_oak_wall_sign}. */
    static String material(BlockState state) {
        String name = state.path().replace("wall_", "").replace("hanging_", "");
        return name.substring(0, Math.max(0, name.lastIndexOf('_')));
    }
}
