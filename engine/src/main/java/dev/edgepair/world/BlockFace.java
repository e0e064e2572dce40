package dev.edgepair.world;

import dev.edgepair.internal.world.Direction;
import java.util.List;

/** The six sides of a block. North is −z and east is +x. Any thread may use it. */
public enum BlockFace {
    WEST,
    EAST,
    DOWN,
    UP,
    NORTH,
    SOUTH;

    private static final List<BlockFace> ALL = List.of(values());
    private static final List<Direction> DIRECTIONS = List.of(Direction.values());

    static BlockFace of(Direction direction) {
        return ALL.get(direction.ordinal());
    }

    Direction direction() {
        return DIRECTIONS.get(ordinal());
    }

    /** The step to the neighbour on this side. */
    public int dx() {
        return direction().dx();
    }

    public int dy() {
        return direction().dy();
    }

    public int dz() {
        return direction().dz();
    }

    public BlockFace opposite() {
        return of(direction().opposite());
    }
}
