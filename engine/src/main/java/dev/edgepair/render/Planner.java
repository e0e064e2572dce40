package dev.edgepair.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Culls a draw list by frustum, cutting plane and facing, and sorts it, all relative to the camera. */
final class Planner {
    private static final Facing[] FACINGS = Facing.values();
    private static final Layer[] DEPTH_LAYERS = {Layer.SOLID, Layer.CUTOUT, Layer.HATCHED};
    private static final int SQUARE_FACINGS = 6;
    private static final int[] NO_QUADS = {};

    private record Ranked(Draw draw, double distance) {}

    private final Frame frame;
    private final Camera camera;
    private final Vec3 forward;
    private final List<Plane> frustum;
    private final List<Plane> cuts;

    Planner(Frame frame) {
        this.frame = frame;
        this.camera = frame.camera();
        this.forward = camera.forward();
        this.frustum = List.of(
                new Plane(forward.x(), forward.y(), forward.z(), -camera.near()),
                side(camera.right(), 1, frame.centerX()),
                side(camera.right(), -1, frame.width() - frame.centerX()),
                side(camera.up(), -1, frame.centerY()),
                side(camera.up(), 1, frame.height() - frame.centerY()));
        this.cuts = frame.planes().stream().map(this::relativeToCamera).toList();
    }

    /** The side of the frustum that lies {@code pixels} from the view axis, against {@code sign * axis}. */
    private Plane side(Vec3 axis, int sign, double pixels) {
        double reach = (pixels + 1) / frame.scale();
        Vec3 normal = new Vec3(0, 0, 0).plus(axis, sign).plus(forward, camera.isOrthographic() ? 0 : reach);
        return new Plane(normal.x(), normal.y(), normal.z(), camera.isOrthographic() ? reach : 0);
    }

    private Plane relativeToCamera(Plane plane) {
        double length = Math.sqrt(plane.a() * plane.a() + plane.b() * plane.b() + plane.c() * plane.c());
        double atCamera = plane.at(camera.x(), camera.y(), camera.z());
        return new Plane(plane.a() / length, plane.b() / length, plane.c() / length, atCamera / length);
    }

    FramePlan plan(DrawList list) {
        List<Ranked> ranked = new ArrayList<>();
        double far = 0;
        int submitted = 0;
        for (DrawList.Entry entry : list.entries) {
            Quads quads = entry.mesh().quads;
            Matrix3dc linear = entry.pose().linear();
            Extent extent = linear == null ? quads.extent() : quads.extent().transformed(linear);
            var origin = new Vec3(entry.x() - camera.x(), entry.y() - camera.y(), entry.z() - camera.z());
            if (quads.count() == 0
                    || outside(frustum, 0, extent, origin)
                    || (!entry.backdrop() && outside(cuts, Plane.THICKNESS, extent, origin))) {
                continue;
            }
            int facings = facings(quads.extent(), linear, origin);
            var draw = new Draw(entry, origin, facings, farthestFirst(quads, linear, facings, origin));
            float[] pivot = extent.pivot;
            ranked.add(new Ranked(draw, distance(origin, pivot[0], pivot[1], pivot[2])));
            far = Math.max(far, greatest(frustum.get(0), extent, origin));
            submitted += submitted(quads, draw);
        }
        ranked.sort(Comparator.comparingDouble(Ranked::distance));
        List<Draw> draws = ranked.stream().map(Ranked::draw).toList();
        return new FramePlan(frame, draws, cuts, (float) ((far + camera.near()) * 1.01 + 1), submitted, casters(list));
    }

    private List<DrawList.Entry> casters(DrawList list) {
        Sun sun = frame.sun().orElse(null);
        if (sun == null || !sun.castsShadows()) {
            return List.of();
        }
        List<DrawList.Entry> casters = new ArrayList<>(list.entries);
        casters.addAll(list.unseenCasters);
        casters.removeIf(entry -> entry.backdrop() || Caster.castingQuads(entry.mesh().quads) == 0);
        return casters;
    }

    private static boolean outside(List<Plane> planes, double slack, Extent extent, Vec3 origin) {
        for (Plane plane : planes) {
            if (greatest(plane, extent, origin) < -slack) {
                return true;
            }
        }
        return false;
    }

    private static double greatest(Plane plane, Extent extent, Vec3 origin) {
        return plane.at(
                origin.x() + (plane.a() > 0 ? extent.max : extent.min)[0],
                origin.y() + (plane.b() > 0 ? extent.max : extent.min)[1],
                origin.z() + (plane.c() > 0 ? extent.max : extent.min)[2]);
    }

    private int facings(Extent extent, @Nullable Matrix3dc linear, Vec3 origin) {
        int facings = 1 << Facing.OBLIQUE.ordinal() | 1 << Facing.TWO_SIDED.ordinal();
        Vec3 away = camera.isOrthographic() ? forward : origin;
        if (linear != null) {
            Vector3d inMesh = PixelRays.vector(away).mul(linear.invert(new Matrix3d()));
            if (!inMesh.isFinite()) {
                return (1 << FACINGS.length) - 1;
            }
            away = new Vec3(inMesh.x, inMesh.y, inMesh.z);
        }
        for (int facing = 0; facing < SQUARE_FACINGS; facing++) {
            double alongAxis = facing < 2 ? away.x() : facing < 4 ? away.y() : away.z();
            double eye = facing % 2 == 0 ? alongAxis : -alongAxis;
            if (eye > (camera.isOrthographic() ? 0 : extent.rearmost[facing])) {
                facings |= 1 << facing;
            }
        }
        return facings;
    }

    /** Orders points by distance from the eye, which for an orthographic camera is distance along its axis. */
    private double distance(Vec3 origin, double localX, double localY, double localZ) {
        double x = origin.x() + localX;
        double y = origin.y() + localY;
        double z = origin.z() + localZ;
        return camera.isOrthographic() ? forward.dot(x, y, z) : x * x + y * y + z * z;
    }

    private int[] farthestFirst(Quads quads, @Nullable Matrix3dc linear, int facings, Vec3 origin) {
        int total = quads.count() - quads.start(Layer.TRANSLUCENT, FACINGS[0]);
        if (total == 0) {
            return NO_QUADS;
        }
        long[] keys = new long[total];
        int count = 0;
        for (Facing facing : FACINGS) {
            if ((facings >> facing.ordinal() & 1) == 0) {
                continue;
            }
            for (int quad = quads.start(Layer.TRANSLUCENT, facing);
                    quad < quads.end(Layer.TRANSLUCENT, facing);
                    quad++) {
                int bits = Float.floatToIntBits((float) -distance(quads, quad, linear, origin));
                keys[count++] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | quad;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    private double distance(Quads quads, int quad, @Nullable Matrix3dc linear, Vec3 origin) {
        float x = middle(quads, quad, 0);
        float y = middle(quads, quad, 1);
        float z = middle(quads, quad, 2);
        if (linear == null) {
            return distance(origin, x, y, z);
        }
        Vector3d moved = new Vector3d(x, y, z).mul(linear);
        return distance(origin, moved.x, moved.y, moved.z);
    }

    private static float middle(Quads quads, int quad, int axis) {
        float sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            sum += quads.value(quad, corner, axis);
        }
        return sum / 4;
    }

    private static int submitted(Quads quads, Draw draw) {
        int count = draw.translucentCount();
        for (Layer layer : DEPTH_LAYERS) {
            for (Facing facing : FACINGS) {
                count += draw.shows(facing) ? quads.end(layer, facing) - quads.start(layer, facing) : 0;
            }
        }
        return count;
    }
}
