package dev.edgepair.internal.world;

/** The six sides of a block, in the order of {@link dev.edgepair.render.Facing}. */
public enum Direction {
    WEST(-1, 0, 0),
    EAST(1, 0, 0),
    DOWN(0, -1, 0),
    UP(0, 1, 0),
    NORTH(0, 0, -1),
    SOUTH(0, 0, 1);

    private static final Direction[] ALL = values();

    private final int dx;
    private final int dy;
    private final int dz;

    Direction(int dx, int dy, int dz) {
        this.dx = dx;
        this.dy = dy;
        this.dz = dz;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    public int dz() {
        return dz;
    }

    /** 0 for x, 1 for y, 2 for z. */
    public int axis() {
        return ordinal() >> 1;
    }

    public Direction opposite() {
        return ALL[ordinal() ^ 1];
    }
}
