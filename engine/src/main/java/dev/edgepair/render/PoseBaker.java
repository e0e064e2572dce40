package dev.edgepair.render;

import static dev.edgepair.render.Quads.CORNER_FLOATS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/**
 * Rewrites a plan for a backend that cannot pose meshes or roll the camera: it draws copies with the pose worked into
 * their corners. Draws and quads keep their indices. A copy is kept for as long as each frame uses it.
 */
final class PoseBaker {
    private record Key(Mesh source, Pose pose) {}

    private final BackendAdapter adapter;
    private final Uploads uploads;
    private Map<Key, Mesh> copies = new HashMap<>();
    private Map<Key, Mesh> unused = new HashMap<>();

    PoseBaker(BackendAdapter adapter, Uploads uploads) {
        this.adapter = adapter;
        this.uploads = uploads;
    }

    FramePlan bake(FramePlan plan) {
        Map<Key, Mesh> empty = unused;
        unused = copies;
        copies = empty;
        FramePlan baked =
                adapter.lacksRollFor(plan) ? unrolled(plan) : adapter.lacksPosesFor(plan) ? posed(plan) : plan;
        unused.values().forEach(this::release);
        unused.clear();
        return baked;
    }

    private FramePlan posed(FramePlan plan) {
        List<Draw> draws = new ArrayList<>();
        for (Draw draw : plan.draws()) {
            Pose pose = draw.entry.pose();
            boolean able = pose.isPlain() || (adapter.has(Capability.TRANSFORMS) && pose.keepsHandedness());
            draws.add(able ? draw : draw.standIn(copy(draw.mesh, pose), draw.origin));
        }
        return plan.rewritten(plan.frame(), draws, plan.planes());
    }

    /** Turns the world about the view axis instead. The sky and the sun cannot turn, so they are left for the adapter to paint. */
    private FramePlan unrolled(FramePlan plan) {
        Camera camera = plan.frame().camera();
        Camera level = camera.withRoll(0);
        Matrix3dc turn = axes(level).mul(axes(camera).transpose());
        List<Draw> draws = new ArrayList<>();
        for (Draw draw : plan.draws()) {
            Vector3d origin = PixelRays.vector(draw.origin).mul(turn);
            Mesh copy = copy(draw.mesh, draw.entry.pose().turned(turn));
            draws.add(draw.standIn(copy, new Vec3(origin.x, origin.y, origin.z)));
        }
        List<Plane> cuts = new ArrayList<>();
        List<Plane> cutsInWorld = new ArrayList<>();
        for (Plane cut : plan.planes()) {
            Vector3d n = new Vector3d(cut.a(), cut.b(), cut.c()).mul(turn);
            cuts.add(new Plane(n.x, n.y, n.z, cut.d()));
            cutsInWorld.add(new Plane(n.x, n.y, n.z, cut.d() - n.dot(camera.x(), camera.y(), camera.z())));
        }
        Frame frame = plan.frame().withCamera(level).withPlanes(cutsInWorld);

        return plan.rewritten(adapter.lacksSkyFor(plan) ? frame.withSky(Sky.TRANSPARENT) : frame, draws, cuts);
    }

    private static Matrix3d axes(Camera camera) {
        return new Matrix3d(
                PixelRays.vector(camera.right()), PixelRays.vector(camera.up()), PixelRays.vector(camera.forward()));
    }

    private Mesh copy(Mesh source, Pose pose) {
        return copies.computeIfAbsent(new Key(source, pose), key -> {
            Mesh copy = unused.remove(key);
            if (copy == null) {
                copy = new Mesh(source.owner, uploads.claimMeshSlot(), posed(source.quads, pose), source.textureSlots);
                adapter.uploadMesh(copy);
            }
            return copy;
        });
    }

    /** Releases the copies of some meshes. */
    void forget(Predicate<Mesh> sources) {
        copies.entrySet().removeIf(entry -> {
            boolean stale = sources.test(entry.getKey().source);
            if (stale) {
                release(entry.getValue());
            }
            return stale;
        });
    }

    private void release(Mesh copy) {
        adapter.backend.releaseMesh(copy.slot);
        uploads.freeMeshSlot(copy.slot);
    }

    private static Quads posed(Quads quads, Pose pose) {
        float[] corners = new float[4 * CORNER_FLOATS * quads.count()];
        int[] lights = new int[4 * quads.count()];
        boolean mirrors = pose.mirrors();
        var point = new Vector3d();
        for (int i = 0; i < lights.length; i++) {
            int quad = i / 4;
            int corner = (mirrors ? -i : i) & 3;
            pose.corner(quads, quad, corner, point);
            corners[i * CORNER_FLOATS] = (float) point.x;
            corners[i * CORNER_FLOATS + 1] = (float) point.y;
            corners[i * CORNER_FLOATS + 2] = (float) point.z;
            corners[i * CORNER_FLOATS + 3] = quads.u(quad, corner);
            corners[i * CORNER_FLOATS + 4] = quads.v(quad, corner);
            lights[i] = pose.lit(quads.light(quad, corner));
        }
        return quads.withCorners(corners, lights, pose.linear())
                .withMaterials(material -> material.tinted(pose.tinted(material.tint())));
    }
}
