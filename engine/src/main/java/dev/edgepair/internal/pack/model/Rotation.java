package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.world.Direction;

/** A turn about a point, in blocks. It uses StrictMath, which JOML does not, so corners are the same on every JVM. */
final class Rotation {
    private static final double[] QUARTER_SINES = {0, 1, 0, -1};

    static final double[] CENTRE = {0.5, 0.5, 0.5};
    static final Rotation NONE = new Rotation(CENTRE, new double[3], false);

    private final double[] origin;

    /** Where the unit vectors of x, y and z go. */
    private final double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /**
     * @param degrees anticlockwise about x, then y, then z
     * @param rescale whether each axis is stretched to reach as far across the block as it did before
     */
    Rotation(double[] origin, double[] degrees, boolean rescale) {
        this.origin = origin;
        for (int about = 0; about < 3; about++) {
            if (degrees[about] != 0) {
                turn(about, degrees[about]);
            }
        }
        for (int i = 0; rescale && i < 3; i++) {
            double reach = Math.max(Math.abs(axes[i][0]), Math.max(Math.abs(axes[i][1]), Math.abs(axes[i][2])));
            axes[i] = new double[] {axes[i][0] / reach, axes[i][1] / reach, axes[i][2] / reach};
        }
    }

    private void turn(int about, double degrees) {
        int quarters = (int) (degrees / 90);
        boolean square = 90.0 * quarters == degrees;
        double sin = square ? QUARTER_SINES[quarters & 3] : StrictMath.sin(StrictMath.toRadians(degrees));
        double cos = square ? QUARTER_SINES[quarters + 1 & 3] : StrictMath.cos(StrictMath.toRadians(degrees));
        int p = (about + 1) % 3;
        int q = (about + 2) % 3;
        for (double[] axis : axes) {
            double turned = axis[p] * cos - axis[q] * sin;
            axis[q] = axis[p] * sin + axis[q] * cos;
            axis[p] = turned;
        }
    }

    double[] apply(double[] point) {
        double x = point[0] - origin[0];
        double y = point[1] - origin[1];
        double z = point[2] - origin[2];
        return new double[] {
            origin[0] + axes[0][0] * x + axes[1][0] * y + axes[2][0] * z,
            origin[1] + axes[0][1] * x + axes[1][1] * y + axes[2][1] * z,
            origin[2] + axes[0][2] * x + axes[1][2] * y + axes[2][2] * z
        };
    }

    /** The direction nearest to where {@code side} goes. */
    Direction apply(Direction side) {
        double[] axis = axes[side.axis()];
        Direction positive = Sides.nearest(axis[0], axis[1], axis[2]);
        return Sides.isPositive(side) ? positive : positive.opposite();
    }
}
