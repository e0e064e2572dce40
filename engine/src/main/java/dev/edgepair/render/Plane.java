package dev.edgepair.render;

/** A cutting plane. It keeps the points where ax + by + cz + d ≥ 0. */
public record Plane(double a, double b, double c, double d) {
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
