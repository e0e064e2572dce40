package dev.edgepair.render;

/**
 * A cutting plane. It keeps the points where ax + by + cz + d ≥ 0, and the quads that lie in it. Any thread may use it.
 */
public record Plane(double a, double b, double c, double d) {
    /** A quad whose corners are all within this many blocks of a plane lies in it, however they were rounded. */
    public static final double THICKNESS = 1e-3;

    public Plane {
        if (!Double.isFinite(a + b + c + d) || a * a + b * b + c * c == 0) {
            throw new IllegalArgumentException("a cutting plane needs finite values, and a, b or c other than 0");
        }
    }

    /** The value of ax + by + cz + d. */
    public double at(double x, double y, double z) {
        return a * x + b * y + c * z + d;
    }
}
