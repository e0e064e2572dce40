package dev.edgepair.gl.internal;

import java.nio.IntBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** A pixel buffer that the driver fills while the application goes on. Only the context's thread calls it. */
final class Readback {
    private int buffer;
    private long bytes;
    private long fence;
    private boolean mapped;
    private @Nullable CompletableFuture<IntBuffer> waiting;

    /** Starts to copy the frame just drawn. {@code result} will get memory that is good until the next start. */
    void start(Target target, CompletableFuture<IntBuffer> result) {
        buffer = buffer == 0 ? GL33C.glGenBuffers() : buffer;
        GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, buffer);
        if (mapped) {
            GL33C.glUnmapBuffer(GL33C.GL_PIXEL_PACK_BUFFER);
            mapped = false;
        }
        if (bytes != target.bytes()) {
            bytes = target.bytes();
            GL33C.glBufferData(GL33C.GL_PIXEL_PACK_BUFFER, bytes, GL33C.GL_STREAM_READ);
        }
        target.packColor();
        GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, 0);
        GL33C.glDeleteSync(fence);
        fence = GL33C.glFenceSync(GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        GL33C.glFlush();
        waiting = result;
    }

    /** Hands the pixels over if that needs no wait, so that they do not queue behind the next frame. */
    void offer() {
        if (waiting != null && GL33C.glClientWaitSync(fence, 0, 0) != GL33C.GL_TIMEOUT_EXPIRED) {
            finish();
        }
    }

    /** Hands the pixels over. Mapping waits for this buffer's copy, and for nothing after it. */
    void finish() {
        if (waiting != null) {
            GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, buffer);
            var memory = GL33C.glMapBufferRange(GL33C.GL_PIXEL_PACK_BUFFER, 0, bytes, GL33C.GL_MAP_READ_BIT);
            GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, 0);
            waiting.complete(Objects.requireNonNull(memory, "the driver could not map a frame")
                    .asIntBuffer());
            mapped = true;
            waiting = null;
        }
    }
}
