package dev.edgepair.gl.internal;

import dev.edgepair.gl.internal.context.GlThread;
import dev.edgepair.render.Backend;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Texture;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.opengl.GL33C;

/** Hands each call to the context's thread. Uploads do not wait for it. */
final class GlBackend implements Backend {
    private final GlThread thread;
    private final String description =
            GL33C.glGetString(GL33C.GL_RENDERER) + ", OpenGL " + GL33C.glGetString(GL33C.GL_VERSION);
    private final Textures textures = new Textures();
    private final Meshes meshes = new Meshes(textures);
    private final Programs programs = new Programs();
    private final Target target = new Target();
    private final DrawPasses passes = new DrawPasses(meshes, programs);
    private final ShadowAtlas atlas = new ShadowAtlas();
    private final List<Readback> readbacks = List.of(new Readback(), new Readback());
    private final Map<Integer, CompletableFuture<IntBuffer>> submitted = new HashMap<>();
    private int quads;
    private volatile long submitNanos;
    private volatile long finishNanos;

    /** Must run on {@code thread}. */
    GlBackend(GlThread thread) {
        this.thread = thread;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public void uploadTexture(int slot, Texture texture) {
        thread.post(() -> textures.add(slot, texture));
    }

    @Override
    public void replaceTexture(int slot, Texture texture) {
        thread.post(() -> textures.replace(slot, texture));
    }

    @Override
    public void releaseTexture(int slot) {
        thread.post(() -> textures.remove(slot));
    }

    @Override
    public void uploadMesh(int slot, Quads mesh, int[] textureSlots) {
        thread.post(() -> meshes.add(slot, mesh, textureSlots));
    }

    @Override
    public void releaseMesh(int slot) {
        thread.post(() -> meshes.remove(slot));
    }

    @Override
    public void draw(FramePlan plan) {
        Runnable commands = commands(plan);
        thread.run(() -> {
            commands.run();
            long start = System.nanoTime();
            GL33C.glFinish();
            finishNanos = System.nanoTime() - start;
            requireNoError();
        });
    }

    /** Does the caller's share of a frame, and returns that of the context's thread. */
    private Runnable commands(FramePlan plan) {
        Runnable shadows =
                plan.shadows().isPresent() ? atlas.prepare(plan.shadows().get()) : null;
        return () -> {
            long start = System.nanoTime();
            if (shadows != null) {
                shadows.run();
            }
            textures.animate(plan.frame().time());
            passes.draw(plan, target.begin(plan));
            submitNanos = System.nanoTime() - start;
            finishNanos = 0;
            quads = plan.quads();
        };
    }

    @Override
    public void submit(FramePlan plan, int buffer) {
        Runnable commands = commands(plan);
        var pixels = new CompletableFuture<IntBuffer>();
        submitted.put(buffer, pixels);
        thread.start(pixels, () -> {
            readbacks.forEach(Readback::offer);
            commands.run();
            readbacks.get(buffer).start(target, pixels);
            requireNoError();
        });
    }

    @Override
    public void collect(int buffer, int[] pixels) {
        CompletableFuture<IntBuffer> mapped = Objects.requireNonNull(submitted.get(buffer));
        thread.start(mapped, readbacks.get(buffer)::finish);
        GlThread.await(mapped).get(0, pixels);
    }

    private static void requireNoError() {
        int error = GL33C.glGetError();
        if (error != GL33C.GL_NO_ERROR) {
            throw new IllegalStateException(
                    error == GL33C.GL_OUT_OF_MEMORY
                            ? "OpenGL ran out of memory"
                            : "OpenGL reported error 0x" + Integer.toHexString(error));
        }
    }

    @Override
    public void readColor(int[] pixels) {
        thread.run(() -> target.readColor(pixels));
    }

    @Override
    public void readDepth(float[] distances) {
        thread.run(() -> target.readDepth(distances));
    }

    @Override
    public void readQuads(int left, int top, int width, int height, int[] draws, int[] quadsOfDraws) {
        int[] pairs = thread.call(() -> Picker.read(passes, target.drawn(), left, top, width, height));
        for (int i = 0; i < draws.length; i++) {
            draws[i] = pairs[2 * i];
            quadsOfDraws[i] = pairs[2 * i + 1];
        }
    }

    @Override
    public Map<String, Long> counters() {
        return thread.call(() -> {
            Map<String, Long> counters = new LinkedHashMap<>();
            counters.put("quads", (long) quads);
            counters.put("drawCalls", (long) passes.drawCalls());
            counters.put(
                    "glObjects", (long) textures.objects() + meshes.objects() + programs.objects() + Target.OBJECTS);
            return counters;
        });
    }

    @Override
    public Map<String, Long> stageNanos() {
        Map<String, Long> stages = new LinkedHashMap<>();
        stages.put("submit", submitNanos);
        stages.put("finish", finishNanos);
        return stages;
    }

    @Override
    public void close() {
        thread.close();
    }
}
