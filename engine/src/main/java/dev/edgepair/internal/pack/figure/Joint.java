package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.world.Direction;

/**
 * Axes that parts hang from, in sixteenths of a block. Each step gives new axes within the last. Turns are in degrees,
 * anticlockwise, and use StrictMath, so corners are the same on every JVM.
 */
final class Joint {
    /** The lowest corner of a block. */
    static final Joint CORNER = new Joint(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}});

    static final Joint MIDDLE = CORNER.moved(8, 8, 8);
    static final Joint FLOOR = CORNER.moved(8, 0, 8);

    /** The x, y and z axes, then the origin. */
    private final double[][] columns;

    private Joint(double[][] columns) {
        this.columns = columns;
    }

    /** The game's angle for a direction: 0 is south and 90 west. */
    static double yawOf(Direction facing) {
        return switch (facing) {
            case WEST -> 90;
            case NORTH -> 180;
            case EAST -> 270;
            default -> 0;
        };
    }

    Joint moved(double x, double y, double z) {
        return new Joint(new double[][] {columns[0], columns[1], columns[2], point(x, y, z)});
    }

    Joint scaled(double factor) {
        return scaled(factor, factor, factor);
    }

    Joint scaled(double x, double y, double z) {
        return new Joint(new double[][] {mix(0, x, 0, 0), mix(1, y, 1, 0), mix(2, z, 2, 0), columns[3]});
    }

    Joint aboutX(double degrees) {
        return turned(1, 2, degrees);
    }

    Joint aboutY(double degrees) {
        return turned(2, 0, degrees);
    }

    Joint aboutZ(double degrees) {
        return turned(0, 1, degrees);
    }

    /** As the game poses a limb. */
    Joint posed(double x, double y, double z) {
        return aboutZ(z).aboutY(y).aboutX(x);
    }

    /** With z pointing that way. */
    Joint facing(Direction facing) {
        return facing.axis() == 1 ? aboutX(-90 * facing.dy()) : aboutY(-yawOf(facing));
    }

    private Joint turned(int from, int to, double degrees) {
        double radians = StrictMath.toRadians(degrees);
        boolean square = degrees % 90 == 0;
        double sin = square ? Math.rint(StrictMath.sin(radians)) : StrictMath.sin(radians);
        double cos = square ? Math.rint(StrictMath.cos(radians)) : StrictMath.cos(radians);
        double[][] turned = columns.clone();
        turned[from] = mix(from, cos, to, sin);
        turned[to] = mix(from, -sin, to, cos);
        return new Joint(turned);
    }

    private double[] mix(int first, double ofFirst, int second, double ofSecond) {
        double[] sum = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            sum[axis] = ofFirst * columns[first][axis] + ofSecond * columns[second][axis];
        }
        return sum;
    }

    private double[] point(double x, double y, double z) {
        double[] point = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = columns[3][axis] + x * columns[0][axis] + y * columns[1][axis] + z * columns[2][axis];
        }
        return point;
    }

    /** A corner of a patch: x, y and z in blocks, then u and v. */
    double[] corner(double x, double y, double z, double u, double v) {
        double[] point = point(x, y, z);
        return new double[] {point[0] / 16, point[1] / 16, point[2] / 16, u, v};
    }
}
