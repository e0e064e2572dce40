package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.world.Direction;
import org.jspecify.annotations.Nullable;

/** How the model format lays a texture on each side of a box. */
public final class Sides {

    /** The top left, bottom left, bottom right and top right of each side, as bits: x is 1, y is 2, z is 4. */
    private static final int[][] CORNERS = {
        {2, 0, 4, 6}, {7, 5, 1, 3}, {4, 0, 1, 5}, {2, 6, 7, 3}, {3, 1, 0, 2}, {6, 4, 5, 7}
    };

    private Sides() {}

    static @Nullable Direction named(String name) {
        return switch (name) {
            case "west" -> Direction.WEST;
            case "east" -> Direction.EAST;
            case "down", "bottom" -> Direction.DOWN;
            case "up" -> Direction.UP;
            case "north" -> Direction.NORTH;
            case "south" -> Direction.SOUTH;
            default -> null;
        };
    }

    public static boolean isPositive(Direction side) {
        return side.dx() + side.dy() + side.dz() > 0;
    }

    /** A tie goes to y, then z. */
    public static Direction nearest(double x, double y, double z) {
        double slack = 1 + 1e-6;
        if (Math.abs(y) * slack >= Math.max(Math.abs(x), Math.abs(z))) {
            return y > 0 ? Direction.UP : Direction.DOWN;
        }
        if (Math.abs(z) * slack >= Math.abs(x)) {
            return z > 0 ? Direction.SOUTH : Direction.NORTH;
        }
        return x > 0 ? Direction.EAST : Direction.WEST;
    }

    static double[] corner(Direction side, int corner, double[] from, double[] to) {
        int bits = CORNERS[side.ordinal()][corner];
        return new double[] {
            ((bits & 1) == 0 ? from : to)[0], ((bits & 2) == 0 ? from : to)[1], ((bits & 4) == 0 ? from : to)[2]
        };
    }

    /** The u and v that a point has on that side of a full cube. */
    static double[] uvOf(Direction side, double[] p) {
        return switch (side) {
            case WEST -> new double[] {p[2], 1 - p[1]};
            case EAST -> new double[] {1 - p[2], 1 - p[1]};
            case DOWN -> new double[] {p[0], 1 - p[2]};
            case UP -> new double[] {p[0], p[2]};
            case NORTH -> new double[] {1 - p[0], 1 - p[1]};
            case SOUTH -> new double[] {p[0], 1 - p[1]};
        };
    }

    /** The inverse of {@link #uvOf}. */
    static double[] pointOf(Direction side, double u, double v) {
        return switch (side) {
            case WEST -> new double[] {0, 1 - v, u};
            case EAST -> new double[] {1, 1 - v, 1 - u};
            case DOWN -> new double[] {u, 0, 1 - v};
            case UP -> new double[] {u, 1, v};
            case NORTH -> new double[] {1 - u, 1 - v, 0};
            case SOUTH -> new double[] {u, 1 - v, 1};
        };
    }
}
