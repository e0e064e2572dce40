package dev.edgepair.gl.internal.context;

/**
 * An OpenGL 3.3 core context with nothing on screen, current on the thread that made it. Making one throws {@link
 * IllegalStateException} or {@link LinkageError} where its platform cannot.
 */
interface Context extends AutoCloseable {
    /** Whether it has a window, whose messages {@link #pump} must take now and then. */
    default boolean hasWindow() {
        return false;
    }

    default void pump() {}

    @Override
    void close();
}
