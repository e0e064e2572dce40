package dev.edgepair.render;

/** A point or a direction: x east, y up, z south. Any thread may use it. */
public record Vec3(double x, double y, double z) {
    public double dot(double otherX, double otherY, double otherZ) {
        return x * otherX + y * otherY + z * otherZ;
    }

    /** This plus {@code times} of {@code step}. */
    public Vec3 plus(Vec3 step, double times) {
        return new Vec3(x + times * step.x, y + times * step.y, z + times * step.z);
    }

    double dot(Vec3 other) {
        return dot(other.x, other.y, other.z);
    }

    Vec3 minus(Vec3 other) {
        return plus(other, -1);
    }

    Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    boolean isZero() {
        return x == 0 && y == 0 && z == 0;
    }
}
