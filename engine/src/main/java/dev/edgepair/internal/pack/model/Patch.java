package dev.edgepair.internal.pack.model;

import org.jspecify.annotations.Nullable;

/**
 * A textured parallelogram. A point on it is {@code origin + s * alongS + t * alongT} for s and t from 0 to 1, and each
 * of the three arrays holds x, y, z, u, v.
 */
public record Patch(double[] origin, double[] alongS, double[] alongT) {
    public static final int U = 3;
    public static final int V = 4;

    private static final double TINY = 1e-6;

    /** A rectangle of s and t. */
    public record Part(double minS, double minT, double maxS, double maxT) {
        public boolean isEmpty() {
            return maxS - minS < TINY || maxT - minT < TINY;
        }

        public boolean holds(double s, double t) {
            return s >= minS && s <= maxS && t >= minT && t <= maxT;
        }
    }

    /** By its first corner and the two next to it. */
    public static Patch through(double[] first, double[] second, double[] fourth) {
        return new Patch(first, minus(second, first), minus(fourth, first));
    }

    public double[] at(double s, double t) {
        double[] point = new double[origin.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = origin[i] + s * alongS[i] + t * alongT[i];
        }
        return point;
    }

    /** One of the four corners, counted anticlockwise. */
    public double[] corner(int index) {
        return at(index == 1 || index == 2 ? 1 : 0, index >= 2 ? 1 : 0);
    }

    public double min(int component) {
        return origin[component] + Math.min(0, alongS[component]) + Math.min(0, alongT[component]);
    }

    public double max(int component) {
        return origin[component] + Math.max(0, alongS[component]) + Math.max(0, alongT[component]);
    }

    public double area() {
        double[] cross = cross();
        return Math.sqrt(dot(cross, cross));
    }

    /** The unit vector out of its front. */
    public double[] normal() {
        double[] cross = cross();
        double length = Math.sqrt(dot(cross, cross));
        return new double[] {cross[0] / length, cross[1] / length, cross[2] / length};
    }

    private double[] cross() {
        return new double[] {
            alongS[1] * alongT[2] - alongS[2] * alongT[1],
            alongS[2] * alongT[0] - alongS[0] * alongT[2],
            alongS[0] * alongT[1] - alongS[1] * alongT[0]
        };
    }

    /** The nearest point in its plane, with the u and v that it has there. */
    public double[] nearest(double[] point) {
        double[] at = locate(point);
        return at(at[0], at[1]);
    }

    /** The s and t of the nearest point in its plane. The edges of a box's face always meet squarely. */
    private double[] locate(double[] point) {
        double[] offset = minus(point, origin);
        return new double[] {dot(offset, alongS) / dot(alongS, alongS), dot(offset, alongT) / dot(alongT, alongT)};
    }

    /** The s and t that show a point of the texture; not finite if the patch shows only a line of it. */
    public double[] locateTexel(double u, double v) {
        double determinant = alongS[U] * alongT[V] - alongS[V] * alongT[U];
        double du = u - origin[U];
        double dv = v - origin[V];
        return new double[] {
            (du * alongT[V] - dv * alongT[U]) / determinant, (dv * alongS[U] - du * alongS[V]) / determinant
        };
    }

    /** The part of this that a patch in the same plane lies on, or null if its edges run askew. */
    public @Nullable Part partUnder(Patch other) {
        double[] first = locate(other.corner(0));
        double[] second = locate(other.corner(1));
        double[] third = locate(other.corner(2));
        if (Math.abs(first[0] - second[0]) > TINY && Math.abs(first[1] - second[1]) > TINY) {
            return null;
        }
        return new Part(
                Math.max(0, Math.min(first[0], third[0])),
                Math.max(0, Math.min(first[1], third[1])),
                Math.min(1, Math.max(first[0], third[0])),
                Math.min(1, Math.max(first[1], third[1])));
    }

    public Patch cut(Part part) {
        return through(at(part.minS, part.minT), at(part.maxS, part.minT), at(part.minS, part.maxT));
    }

    public Patch moved(double x, double y, double z) {
        return new Patch(
                new double[] {origin[0] + x, origin[1] + y, origin[2] + z, origin[U], origin[V]}, alongS, alongT);
    }

    /** Of x, y and z alone. */
    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] minus(double[] a, double[] b) {
        double[] difference = new double[a.length];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = a[i] - b[i];
        }
        return difference;
    }
}
