package dev.edgepair.gl.internal.context;

/**
 * An OpenGL 3.3 core context with nothing on screen, current on the thread that made it. Making one throws {@link
 * IllegalStateException} or {@link LinkageError} where its platform cannot.
 */
interface Context extends AutoCloseable {
    @Override
    void close();
}
