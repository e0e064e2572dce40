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
    private final Shadows shadows;
    private final @Nullable PendingFrame[] pending = new PendingFrame[Backend.BUFFERS];
    private int submitted;
    private @Nullable PendingFrame unsaved;
    private @Nullable PoseBaker baker;

    /** The last frame, if the engine added to it. */
    private int @Nullable [] finished;

    // Kept for as long as the engine adds to every frame, as in a turntable.
    private int[] spareColors = {};
    private float[] spareDepths = {};

    BackendAdapter(BackendProvider provider, Uploads uploads, Shadows shadows) {
        this.capabilities = Set.copyOf(provider.capabilities());
        this.backend = provider.open();
        this.uploads = uploads;
        this.shadows = shadows;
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

    private boolean lacksSunFor(FramePlan plan) {
        return plan.frame().sun().isPresent() && (!has(Capability.SUN) || lacksRollFor(plan));
    }

    private boolean lacksFogFor(FramePlan plan) {
        return plan.frame().isFogIntoSky() && (!has(Capability.FOG_INTO_SKY) || lacksRollFor(plan));
    }

    private boolean addsTo(FramePlan plan) {
        return lacksSkyFor(plan) || lacksSunFor(plan) || lacksFogFor(plan) || shadows.ground(plan) != null;
    }

    void draw(FramePlan plan) {
        FramePlan shadowed = shadows.attach(plan);
        backend.draw(prepare(shadowed));
        if (addsTo(plan)) {
            finished = finish(shadowed);
        } else if (spareColors.length > 0) {
            spareColors = new int[0];
            spareDepths = new float[0];
        }
    }

    private FramePlan prepare(FramePlan plan) {
        if (unsaved != null && !unsaved.gone) {
            Frame frame = unsaved.frame();
            int[] pixels = new int[frame.width() * frame.height()];
            readColor(unsaved.plan, pixels);
            unsaved.saved = pixels;
        }
        unsaved = null;
        finished = null;
        if (baker == null && (lacksRollFor(plan) || lacksPosesFor(plan))) {
            baker = new PoseBaker(this, uploads);
        }
        FramePlan baked = baker == null ? plan : baker.bake(plan);
        if (!lacksSunFor(plan) && !lacksFogFor(plan)) {
            return baked;
        }
        Frame frame = lacksSunFor(plan) ? baked.frame().withSun(null) : baked.frame();
        return baked.rewritten(lacksFogFor(plan) ? frame.withFogIntoSky(false) : frame, baked.draws(), baked.planes());
    }

    private int[] finish(FramePlan plan) {
        Frame frame = plan.frame();
        if (spareColors.length != frame.width() * frame.height()) {
            spareDepths = new float[frame.width() * frame.height()];
            spareColors = new int[spareDepths.length];
        }
        int[] pixels = spareColors;
        float[] depths = spareDepths;
        backend.readColor(pixels);
        backend.readDepth(depths);
        if (lacksSunFor(plan) || lacksFogFor(plan)) {
            PickMap picks = pick(plan, new PickMap.Window(0, 0, frame.width(), frame.height()));
            new Relighting(plan, picks, depths, pixels).apply(lacksSunFor(plan), lacksFogFor(plan));
        }
        if (lacksSkyFor(plan)) {
            Compositing.paintSkyBehind(frame, pixels);
        }
        GroundShadow ground = shadows.ground(plan);
        if (ground != null) {
            new GroundPainter(ground, frame).paint(depths, pixels);
        }
        return pixels;
    }

    void submit(PendingFrame frame) {
        int buffer = Math.floorMod(submitted++, Backend.BUFFERS);
        PendingFrame oldest = pending[buffer];
        if (oldest != null) {
            oldest.gone = true;
        }
        pending[buffer] = frame;
        if (has(Capability.OVERLAP) && !addsTo(frame.plan)) {
            backend.submit(prepare(shadows.attach(frame.plan)), buffer);
            frame.buffer = buffer;
        } else {
            draw(frame.plan);
            unsaved = frame;
        }
    }

    void collect(PendingFrame frame, int[] pixels) {
        frame.gone = true;
        if (frame.overlaps()) {
            backend.collect(frame.buffer, pixels);
            Compositing.straighten(frame.frame().sky(), pixels);
        } else if (frame == unsaved) {
            readColor(frame.plan, pixels);
        } else {
            System.arraycopy(Objects.requireNonNull(frame.saved), 0, pixels, 0, pixels.length);
        }
    }

    void readColor(FramePlan drawn, int[] pixels) {
        if (finished == null) {
            backend.readColor(pixels);
        } else {
            System.arraycopy(finished, 0, pixels, 0, pixels.length);
        }
        Compositing.straighten(drawn.frame().sky(), pixels);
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
