package dev.edgepair.demo.internal.game;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Inspection.Stroke;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Hit;
import dev.edgepair.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.joml.Vector3d;

/** The edges of boxes in the world, as lines in a pane. */
final class BoxOutlines {
    private static final int AIMED = 0xFF14161C;
    private static final int MARKED = 0xFFFFC857;
    /** An edge of the block aimed at is drawn in pieces, each left out if a block hides its middle. */
    private static final int PIECES = 16;
    /** An edge lies on its neighbours' faces, which must not count as hiding it. */
    private static final double CLEARANCE = 0.02;

    private final Frame pane;
    private final Vector3d eye;
    private final Vec3 forward;
    private final Vec3 right;
    private final Vec3 up;
    private final List<Stroke> lines = new ArrayList<>();

    BoxOutlines(Frame pane) {
        this.pane = pane;
        Camera camera = pane.camera();
        eye = new Vector3d(camera.x(), camera.y(), camera.z());
        forward = camera.forward();
        right = camera.right();
        up = camera.up();
    }

    List<Stroke> lines() {
        return lines;
    }

    void addAimed(World world, Hit target) {
        Cuboid box = world.packs().shape(target.block()).outline().stream()
                .reduce(BoxOutlines::union)
                .orElse(new Cuboid(0, 0, 0, 0, 0, 0));
        forEachEdge(box.moved(target.x(), target.y(), target.z()), (from, to) -> {
            for (double piece = 0; piece < PIECES; piece++) {
                if (isSeen(world, from.lerp(to, (piece + 0.5) / PIECES, new Vector3d()))) {
                    add(
                            from.lerp(to, piece / PIECES, new Vector3d()),
                            from.lerp(to, (piece + 1) / PIECES, new Vector3d()),
                            AIMED);
                }
            }
        });
    }

    /** It shows through the blocks, so that the whole of what is marked can be seen. */
    void addMarked(BlockBox box) {
        var whole =
                new Cuboid(box.minX(), box.minY(), box.minZ(), box.maxX() + 1.0, box.maxY() + 1.0, box.maxZ() + 1.0);
        forEachEdge(whole, (from, to) -> add(from, to, MARKED));
    }

    private static Cuboid union(Cuboid a, Cuboid b) {
        return new Cuboid(
                Math.min(a.minX(), b.minX()),
                Math.min(a.minY(), b.minY()),
                Math.min(a.minZ(), b.minZ()),
                Math.max(a.maxX(), b.maxX()),
                Math.max(a.maxY(), b.maxY()),
                Math.max(a.maxZ(), b.maxZ()));
    }

    /** Gives the ends relative to the eye. */
    private void forEachEdge(Cuboid box, BiConsumer<Vector3d, Vector3d> action) {
        for (int corner = 0; corner < 8; corner++) {
            for (int axisBit = 1; axisBit < 8; axisBit <<= 1) {
                if ((corner & axisBit) == 0) {
                    action.accept(cornerOf(box, corner), cornerOf(box, corner | axisBit));
                }
            }
        }
    }

    private Vector3d cornerOf(Cuboid box, int bits) {
        return new Vector3d(
                        (bits & 1) == 0 ? box.minX() : box.maxX(),
                        (bits & 2) == 0 ? box.minY() : box.maxY(),
                        (bits & 4) == 0 ? box.minZ() : box.maxZ())
                .sub(eye);
    }

    private boolean isSeen(World world, Vector3d point) {
        return point.length() > CLEARANCE
                && world.raycast(eye, point, point.length() - CLEARANCE)
                        .filter(hit ->
                                !world.packs().shape(hit.block()).collision().isEmpty())
                        .isEmpty();
    }

    /** Cuts a line down to the part that is in view, and projects that. */
    private void add(Vector3d from, Vector3d to, int argb) {
        double wide = pane.width() / pane.scale();
        double tall = pane.height() / pane.scale();
        double start = 0;
        double end = 1;
        for (Vec3 inward : List.of(
                right.plus(forward, wide),
                up.plus(forward, tall),
                forward.plus(right, -1 / wide),
                forward.plus(up, -1 / tall))) {
            double first = dot(from, inward) - CLEARANCE;
            double second = dot(to, inward) - CLEARANCE;
            if (first < 0 && second < 0) {
                return;
            }
            start = first < 0 ? Math.max(start, first / (first - second)) : start;
            end = second < 0 ? Math.min(end, first / (first - second)) : end;
        }
        if (start < end) {
            Vector3d a = from.lerp(to, start, new Vector3d());
            Vector3d b = from.lerp(to, end, new Vector3d());
            lines.add(new Stroke(column(a), row(a), column(b), row(b), argb));
        }
    }

    private float column(Vector3d point) {
        return (float) (pane.centerX() + pane.scale() * dot(point, right) / dot(point, forward));
    }

    private float row(Vector3d point) {
        return (float) (pane.centerY() - pane.scale() * dot(point, up) / dot(point, forward));
    }

    private static double dot(Vector3d point, Vec3 axis) {
        return axis.dot(point.x, point.y, point.z);
    }
}
