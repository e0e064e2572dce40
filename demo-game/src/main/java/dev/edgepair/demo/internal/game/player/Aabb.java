package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import java.util.List;

/** A box square to the axes, in world coordinates. */
record Aabb(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    /** Boxes that overlap by less than this only touch. It is well above a double's rounding at the world's edge. */
    private static final double SKIN = 1e-6;

    static Aabb of(Cuboid box) {
        return new Aabb(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }

    static Aabb standingAt(Vec3 feet, double width, double height) {
        double half = width / 2;
        return new Aabb(
                feet.x() - half, feet.y(), feet.z() - half, feet.x() + half, feet.y() + height, feet.z() + half);
    }

    Aabb moved(double x, double y, double z) {
        return new Aabb(minX + x, minY + y, minZ + z, maxX + x, maxY + y, maxZ + z);
    }

    Aabb grown(double x, double y, double z) {
        return new Aabb(minX - x, minY - y, minZ - z, maxX + x, maxY + y, maxZ + z);
    }

    boolean overlapsAny(List<Aabb> others) {
        return others.stream().anyMatch(other -> overlaps(other, 0) && overlaps(other, 1) && overlaps(other, 2));
    }

    /** How much of a move along an axis is free. An obstacle that it is already inside lets it leave. */
    double freeTravel(int axis, double wanted, List<Aabb> obstacles) {
        double free = wanted;
        for (Aabb obstacle : obstacles) {
            if (overlaps(obstacle, (axis + 1) % 3) && overlaps(obstacle, (axis + 2) % 3)) {
                double gap = wanted > 0 ? obstacle.min(axis) - max(axis) : min(axis) - obstacle.max(axis);
                if (gap > -SKIN && gap < Math.abs(free)) {
                    free = Math.copySign(Math.max(gap, 0), wanted);
                }
            }
        }
        return free;
    }

    private boolean overlaps(Aabb other, int axis) {
        return min(axis) < other.max(axis) - SKIN && max(axis) > other.min(axis) + SKIN;
    }

    private double min(int axis) {
        return axis == 0 ? minX : axis == 1 ? minY : minZ;
    }

    private double max(int axis) {
        return axis == 0 ? maxX : axis == 1 ? maxY : maxZ;
    }
}
