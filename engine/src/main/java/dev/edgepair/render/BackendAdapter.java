package dev.edgepair.render;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One open backend, with the engine doing the work of each {@link Capability} that it lacks. */
final class BackendAdapter {
    final Backend backend;

    private final Set<Capability> capabilities;
    private final Uploads uploads;
    private final @Nullable PendingFrame[] pending = new PendingFrame[Backend.BUFFERS];
    private int submitted;
    private @Nullable PendingFrame onlyInBackend;
    private @Nullable PoseBaker baker;

    BackendAdapter(BackendProvider provider, Uploads uploads) {
        this.capabilities = Set.copyOf(provider.capabilities());
        this.backend = provider.open();
        this.uploads = uploads;
    }

    boolean has(Capability capability) {
        return capabilities.contains(capability);
    }

    boolean lacksRollFor(FramePlan plan) {
        return plan.frame().camera().roll() != 0 && !has(Capability.ROLL);
    }

    boolean lacksSkyFor(FramePlan plan) {
        return lacksRollFor(plan)
                && plan.frame().sky().horizon() != plan.frame().sky().zenith();
    }

    boolean lacksPosesFor(FramePlan plan) {
        List<Draw> draws = plan.draws();
        for (int i = 0; i < draws.size(); i++) {
            Pose pose = draws.get(i).entry.pose();
            if (!pose.isPlain() && !(has(Capability.TRANSFORMS) && pose.keepsHandedness())) {
                return true;
            }
        }
        return false;
    }

    void uploadMesh(Mesh mesh) {
        // A backend that knows nothing of replacement may take its texels from the materials.
        Quads quads = has(Capability.REPLACEMENT) ? mesh.quads : uploads.withShownTextures(mesh.quads);
        backend.uploadMesh(mesh.slot, quads, mesh.textureSlots.clone());
    }

    void releaseMesh(Mesh mesh) {
        if (baker != null) {
            baker.forget(source -> source == mesh);
        }
        backend.releaseMesh(mesh.slot);
    }

    void replaceTexture(int slot, Texture texture, Collection<Mesh> meshes) {
        if (has(Capability.REPLACEMENT)) {
            backend.replaceTexture(slot, texture);
            return;
        }
        List<Mesh> users = meshes.stream().filter(mesh -> mesh.uses(slot)).toList();
        users.forEach(this::releaseMesh);
        backend.releaseTexture(slot);
        backend.uploadTexture(slot, texture);
        users.forEach(this::uploadMesh);
    }

    void draw(FramePlan plan) {
        backend.draw(prepare(plan));
    }

    private FramePlan prepare(FramePlan plan) {
        if (onlyInBackend != null && !onlyInBackend.gone) {
            Frame frame = onlyInBackend.frame();
            int[] pixels = new int[frame.width() * frame.height()];
            backend.readColor(pixels);
            onlyInBackend.saved = pixels;
        }
        onlyInBackend = null;
        if (baker == null && (lacksRollFor(plan) || lacksPosesFor(plan))) {
            baker = new PoseBaker(this, uploads);
        }
        return baker == null ? plan : baker.bake(plan);
    }

    void submit(PendingFrame frame) {
        int buffer = Math.floorMod(submitted++, Backend.BUFFERS);
        PendingFrame oldest = pending[buffer];
        if (oldest != null) {
            oldest.gone = true;
        }
        pending[buffer] = frame;
        if (has(Capability.OVERLAP)) {
            backend.submit(prepare(frame.plan), buffer);
            frame.buffer = buffer;
        } else {
            draw(frame.plan);
            onlyInBackend = frame;
        }
    }

    void collect(PendingFrame frame, int[] pixels) {
        frame.gone = true;
        if (frame.overlaps()) {
            backend.collect(frame.buffer, pixels);
        } else if (frame == onlyInBackend) {
            backend.readColor(pixels);
        } else {
            System.arraycopy(Objects.requireNonNull(frame.saved), 0, pixels, 0, pixels.length);
        }
        finish(frame.plan, pixels);
    }

    void readColor(FramePlan drawn, int[] pixels) {
        backend.readColor(pixels);
        finish(drawn, pixels);
    }

    private void finish(FramePlan plan, int[] pixels) {
        Sky sky = plan.frame().sky();
        if (lacksSkyFor(plan)) {
            Compositing.paintSkyBehind(plan.frame(), pixels);
        }
        if ((sky.horizon() & sky.zenith()) >>> 24 != 0xFF) {
            Compositing.straighten(pixels);
        }
    }

    PickMap pick(FramePlan drawn, PickMap.Window window) {
        if (has(Capability.PICKING)) {
            int[] draws = new int[window.width() * window.height()];
            int[] quads = new int[draws.length];
            backend.readQuads(window.left(), window.top(), window.width(), window.height(), draws, quads);
            return new PickMap(drawn, window, draws, quads);
        }
        float[] depths = new float[drawn.frame().width() * drawn.frame().height()];
        backend.readDepth(depths);
        var picker = new DepthPicker(drawn, window, depths, uploads::shown);
        return new PickMap(drawn, window, picker.draws, picker.quads);
    }
}
