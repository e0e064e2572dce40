package dev.edgepair.internal.level;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Vec3;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Steps from block to block along a line, and tests the outline of each. */
final class Ray {
    private static final Direction[] SIDES = Direction.values();

    private final double[] from;
    private final double[] along;
    private final int[] block = new int[3];

    Ray(Vec3 start, Vec3 direction) {
        double length = Math.sqrt(direction.dot(direction.x(), direction.y(), direction.z()));
        from = new double[] {start.x(), start.y(), start.z()};
        along = new double[] {direction.x() / length, direction.y() / length, direction.z() / length};
        for (int axis = 0; axis < 3; axis++) {
            block[axis] = (int) Math.floor(from[axis]);
        }
    }

    Optional<RayHit> cast(LoadedWorld world, double reach) {
        double travelled = 0;
        while (travelled <= reach) {
            RayHit hit = nearest(world.look(block[0], block[1], block[2]));
            if (hit != null) {
                return hit.distance() <= reach ? Optional.of(hit) : Optional.empty();
            }
            int next = 0;
            for (int axis = 1; axis < 3; axis++) {
                next = exit(axis) < exit(next) ? axis : next;
            }
            travelled = exit(next);
            block[next] += along[next] > 0 ? 1 : -1;
        }
        return Optional.empty();
    }

    /** The distance at which the ray leaves the present block along an axis. */
    private double exit(int axis) {
        return along[axis] == 0 ? Double.POSITIVE_INFINITY : distanceTo(axis, along[axis] > 0 ? 1 : 0);
    }

    private double distanceTo(int axis, double withinBlock) {
        return (block[axis] + withinBlock - from[axis]) / along[axis];
    }

    private @Nullable RayHit nearest(BlockLook look) {
        RayHit nearest = null;
        for (float[] box : look.boxes()) {
            RayHit hit = enter(box);
            if (hit != null && (nearest == null || hit.distance() < nearest.distance())) {
                nearest = hit;
            }
        }
        return nearest;
    }

    /** A ray that starts inside a box hits it at once. */
    private @Nullable RayHit enter(float[] box) {
        double enters = Double.NEGATIVE_INFINITY;
        double leaves = Double.POSITIVE_INFINITY;
        int side = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (along[axis] == 0) {
                double within = from[axis] - block[axis];
                if (within < box[axis] || within > box[axis + 3]) {
                    return null;
                }
                continue;
            }
            int backward = along[axis] < 0 ? 1 : 0;
            double near = distanceTo(axis, box[axis + 3 * backward]);
            if (near > enters) {
                enters = near;
                side = 2 * axis + backward;
            }
            leaves = Math.min(leaves, distanceTo(axis, box[axis + 3 - 3 * backward]));
        }
        if (enters > leaves || leaves <= 0) {
            return null;
        }
        double distance = Math.max(0, enters);
        Vec3 point = new Vec3(from[0], from[1], from[2]).plus(new Vec3(along[0], along[1], along[2]), distance);
        return new RayHit(block[0], block[1], block[2], SIDES[side], point, distance);
    }
}
