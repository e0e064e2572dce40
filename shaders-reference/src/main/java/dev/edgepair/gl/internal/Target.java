package dev.edgepair.gl.internal;

import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.FramePlan;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;

/** The framebuffer that frames are drawn into and read from. */
final class Target {
    static final int OBJECTS = 3;

    private final int color = GL33C.glGenRenderbuffers();
    private final int depth = GL33C.glGenRenderbuffers();
    private final boolean clipControl = GL.getCapabilities().GL_ARB_clip_control;
    private int width;
    private int height;
    private @Nullable Projection projection;

    Target() {
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, GL33C.glGenFramebuffers());
        if (clipControl) {
            ARBClipControl.glClipControl(GL33C.GL_LOWER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
        }
    }

    /** Takes the frame's size, and returns the projection to draw it with. */
    Projection begin(FramePlan plan) {
        if (plan.frame().width() != width || plan.frame().height() != height) {
            resize(plan.frame().width(), plan.frame().height());
        }
        projection = new Projection(plan, clipControl, 0, 0);
        return projection;
    }

    private void resize(int newWidth, int newHeight) {
        int limit = GL33C.glGetInteger(GL33C.GL_MAX_RENDERBUFFER_SIZE);
        if (Math.max(newWidth, newHeight) > limit) {
            throw new BackendUnavailableException("this OpenGL driver draws at most " + limit + " pixels a side");
        }
        width = newWidth;
        height = newHeight;
        attach(color, GL33C.GL_RGBA8, GL33C.GL_COLOR_ATTACHMENT0, width, height);
        attach(depth, GL33C.GL_DEPTH_COMPONENT32F, GL33C.GL_DEPTH_ATTACHMENT, width, height);
        GL33C.glViewport(0, 0, width, height);
    }

    static void attach(int renderbuffer, int format, int attachment, int width, int height) {
        GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, renderbuffer);
        GL33C.glRenderbufferStorage(GL33C.GL_RENDERBUFFER, format, width, height);
        GL33C.glFramebufferRenderbuffer(GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_RENDERBUFFER, renderbuffer);
    }

    void readColor(int[] pixels) {
        GL33C.glReadPixels(0, 0, width, height, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, pixels);
    }

    /** As {@link #readColor}, into the bound pixel buffer. */
    void packColor() {
        GL33C.glReadPixels(0, 0, width, height, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, 0L);
    }

    long bytes() {
        return (long) width * height * Integer.BYTES;
    }

    Projection drawn() {
        return Objects.requireNonNull(projection);
    }

    void readDepth(float[] distances) {
        Projection drawn = drawn();
        GL33C.glReadPixels(0, 0, width, height, GL33C.GL_DEPTH_COMPONENT, GL33C.GL_FLOAT, distances);
        for (int i = 0; i < distances.length; i++) {
            distances[i] = drawn.distance(distances[i]);
        }
    }
}
