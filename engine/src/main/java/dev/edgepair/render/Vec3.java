package dev.edgepair.render;

/** A point or a direction: x east, y up, z south. */
public record Vec3(double x, double y, double z) {
    public double dot(double otherX, double otherY, double otherZ) {
        return x * otherX + y * otherY + z * otherZ;
    }

    /** This plus {@code times} of {@code step}. */
    public Vec3 plus(Vec3 step, double times) {
        return new Vec3(x + times * step.x, y + times * step.y, z + times * step.z);
    }
}
