package dev.edgepair.internal.framing;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;

/**
 * Finds the corner from which a build is meant to be seen. No format records its front, and a room with two walls shows
 * only their backs from the wrong side. So a grid of rays counts the detail that each corner would show.
 */
public final class BestCorner {
    private static final int RAYS_A_SIDE = 32;

    /** Anything taller than this on screen is a landscape, which has no front and makes rays slow. */
    private static final int MAX_SPAN = 600;

    /** Another corner must win clearly, so that a small edit does not turn a picture round. */
    private static final double CLEAR_RATIO = 1.25;

    private static final int CLEAR_MARGIN = 24;

    private BestCorner() {}

    /** {@code lens}, or its mirror image in x, z or both. Its yaw must be toward a corner, not square to a wall. */
    public static Lens of(BlockSource source, BlockLooks looks, Silhouette subject, Lens lens) {
        Vec3 min = subject.min();
        Vec3 max = subject.max();
        if (Math.max(max.x() - min.x(), max.z() - min.z()) > 4 * MAX_SPAN) {
            return lens;
        }
        var probe = new BlockProbe(source, looks, min, max);
        double yaw = lens.yaw();
        Lens best = lens;
        double toBeat = CLEAR_RATIO * detail(probe, subject, yaw) + CLEAR_MARGIN;
        for (double other : new double[] {-yaw, 180 - yaw, yaw - 180}) {
            int detail = detail(probe, subject, other);
            if (detail > toBeat) {
                toBeat = detail;
                best = lens.turnedTo(other, lens.pitch());
            }
        }
        return best;
    }

    /** How often the block changes from one ray to the next. */
    private static int detail(BlockProbe probe, Silhouette subject, double yaw) {
        Lens isometric = Lens.isometric(1);
        Camera camera = new Framing(subject, isometric.turnedTo(yaw, isometric.pitch())).camera();
        double span = camera.orthoHeight();
        if (span > MAX_SPAN) {
            return 0;
        }
        probe.aim(camera.forward());
        Vec3 right = camera.right();
        int changes = 0;
        for (int row = 0; row < RAYS_A_SIDE; row++) {
            Vec3 middle = new Vec3(camera.x(), camera.y(), camera.z()).plus(camera.up(), span * offset(row));
            BlockState last = BlockState.AIR;
            for (int column = 0; column < RAYS_A_SIDE; column++) {
                BlockState seen = probe.firstSeenFrom(middle.plus(right, span * offset(column)));
                changes += !seen.isAir() && !last.isAir() && !seen.equals(last) ? 1 : 0;
                last = seen;
            }
        }
        return changes;
    }

    private static double offset(int ray) {
        return (ray + 0.5) / RAYS_A_SIDE - 0.5;
    }
}
