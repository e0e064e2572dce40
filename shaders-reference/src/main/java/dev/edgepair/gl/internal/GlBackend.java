package dev.edgepair.gl.internal;

import dev.edgepair.gl.internal.context.GlThread;
import dev.edgepair.render.Backend;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Texture;
import java.util.LinkedHashMap;
import java.util.Map;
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
    private final Passes passes = new Passes(meshes, programs);
    private int quads;
    private long submitNanos;
    private long finishNanos;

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
        thread.run(() -> {
            long start = System.nanoTime();
            textures.animate(plan.frame().time());
            passes.draw(plan, target.begin(plan));
            long submitted = System.nanoTime();
            GL33C.glFinish();
            submitNanos = submitted - start;
            finishNanos = System.nanoTime() - submitted;
            quads = plan.quads();
            requireNoError();
        });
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
