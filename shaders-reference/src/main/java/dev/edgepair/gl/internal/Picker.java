package dev.edgepair.gl.internal;

import dev.edgepair.render.Frame;
import org.lwjgl.opengl.GL33C;

/** Draws a frame again with each quad's number for its colour, into a framebuffer that lives only that long. */
final class Picker {
    private Picker() {}

    /** Returns a draw and a quad for each pixel of a rectangle. */
    static int[] read(DrawPasses passes, Projection drawn, int left, int top, int width, int height) {
        Frame frame = drawn.plan().frame();
        int usual = GL33C.glGetInteger(GL33C.GL_FRAMEBUFFER_BINDING);
        int framebuffer = GL33C.glGenFramebuffers();
        int[] buffers = new int[2];
        GL33C.glGenRenderbuffers(buffers);
        try {
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
            Target.attach(buffers[0], GL33C.GL_RG32I, GL33C.GL_COLOR_ATTACHMENT0, width, height);
            Target.attach(buffers[1], GL33C.GL_DEPTH_COMPONENT32F, GL33C.GL_DEPTH_ATTACHMENT, width, height);
            GL33C.glViewport(-left, -top, frame.width(), frame.height());
            passes.identify(drawn.shiftedBy(left, top));
            int[] pairs = new int[2 * width * height];
            GL33C.glReadPixels(0, 0, width, height, GL33C.GL_RG_INTEGER, GL33C.GL_INT, pairs);
            return pairs;
        } finally {
            GL33C.glViewport(0, 0, frame.width(), frame.height());
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, usual);
            GL33C.glDeleteFramebuffers(framebuffer);
            GL33C.glDeleteRenderbuffers(buffers);
        }
    }
}
