package dev.edgepair.gl.internal;

import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** An element buffer that splits chosen quads into triangles. */
final class Indices {
    static final int PER_QUAD = 6;

    private final int buffer = GL33C.glGenBuffers();
    private IntBuffer pending = BufferUtils.createIntBuffer(1024 * PER_QUAD);

    /** Adds a quad's two triangles, facing its front or, if {@code reversed}, its back. */
    void add(int quad, boolean reversed) {
        if (!pending.hasRemaining()) {
            pending = BufferUtils.createIntBuffer(2 * pending.capacity()).put(pending.flip());
        }
        int first = 4 * quad;
        int second = first + (reversed ? 3 : 1);
        int fourth = first + (reversed ? 1 : 3);
        pending.put(first).put(second).put(first + 2).put(first).put(first + 2).put(fourth);
    }

    /** Replaces the buffer's content with what was added since the last upload. */
    void upload(int usage) {
        GL33C.glBindBuffer(GL33C.GL_COPY_WRITE_BUFFER, buffer);
        GL33C.glBufferData(GL33C.GL_COPY_WRITE_BUFFER, pending.flip(), usage);
        pending.clear();
    }

    /** Makes this the bound vertex array's element buffer. */
    void bind() {
        GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, buffer);
    }
}
