package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.World;
import java.util.List;

/** The solid boxes near a body, and how they bend its moves. */
final class Obstacles {
    /** A slab or a stair is walked up; a whole block takes a jump. */
    private static final double STEP_HEIGHT = 0.6;

    private static final double EDGE_STEP = 0.02;
    private static final double SLACK = 0.1;

    private final Aabb body;
    private final List<Aabb> boxes;

    /** Gathers what a move of up to {@code reach} along each axis could meet. */
    Obstacles(World world, Aabb body, Vec3 reach) {
        this.body = body;
        Aabb near = body.grown(Math.abs(reach.x()) + SLACK, Math.abs(reach.y()) + 1, Math.abs(reach.z()) + SLACK);
        boxes =
                world
                        .collisions(new Cuboid(
                                near.minX(), near.minY(), near.minZ(), near.maxX(), near.maxY(), near.maxZ()))
                        .stream()
                        .map(Aabb::of)
                        .toList();
    }

    boolean leaveRoomFor(Aabb box) {
        return !box.overlapsAny(boxes);
    }

    /** The part of a move that is free, sliding along whatever is met. */
    Vec3 slide(Vec3 wanted) {
        double y = body.freeTravel(1, wanted.y(), boxes);
        Aabb box = body.moved(0, y, 0);
        // The longer leg goes first, so that a corner which is barely clipped does not catch.
        if (Math.abs(wanted.x()) >= Math.abs(wanted.z())) {
            double x = box.freeTravel(0, wanted.x(), boxes);
            return new Vec3(x, y, box.moved(x, 0, 0).freeTravel(2, wanted.z(), boxes));
        }
        double z = box.freeTravel(2, wanted.z(), boxes);
        return new Vec3(box.moved(0, 0, z).freeTravel(0, wanted.x(), boxes), y, z);
    }

    /** As {@link #slide} for a body on the ground, which climbs a low step if that takes it farther. */
    Vec3 walk(Vec3 wanted) {
        Vec3 level = slide(wanted);
        Vec3 raised = slide(new Vec3(wanted.x(), STEP_HEIGHT, wanted.z()));
        if (Math.hypot(raised.x(), raised.z()) <= Math.hypot(level.x(), level.z())) {
            return level;
        }
        double drop = body.moved(raised.x(), raised.y(), raised.z()).freeTravel(1, -raised.y(), boxes);
        return new Vec3(raised.x(), raised.y() + drop, raised.z());
    }

    /** Shortens a move until it ends above ground. */
    Vec3 keepFooting(Vec3 wanted) {
        double x = wanted.x();
        double z = wanted.z();
        while (x != 0 && !hasFooting(x, 0)) {
            x = shortened(x);
        }
        while (z != 0 && !hasFooting(0, z)) {
            z = shortened(z);
        }
        while (x != 0 && z != 0 && !hasFooting(x, z)) {
            x = shortened(x);
            z = shortened(z);
        }
        return new Vec3(x, wanted.y(), z);
    }

    private boolean hasFooting(double x, double z) {
        return body.moved(x, -STEP_HEIGHT, z).overlapsAny(boxes);
    }

    private static double shortened(double length) {
        return Math.abs(length) <= EDGE_STEP ? 0 : length - Math.copySign(EDGE_STEP, length);
    }
}
