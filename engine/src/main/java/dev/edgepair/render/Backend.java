package dev.edgepair.render;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a renderer plugin implements. Only a {@link Renderer} calls it, from one thread and with valid arguments, so a
 * backend checks nothing. Slots are small numbers that the {@code Renderer} reuses once they are released.
 *
 * <p>A pixel belongs to a quad when its centre does, under the top-left rule, and solid quads that meet at a T-junction
 * leave no crack. Its colour is texel × tint × light, mixed toward the {@link Fog}. Pixels that nothing covers show the
 * {@link Sky}. All arithmetic is on the stored 8-bit values, with no gamma conversion.
 *
 * <p>A backend meets only those optional parts of the contract that its {@link BackendProvider#capabilities} name.
 */
public interface Backend extends AutoCloseable {
    /** How many {@linkplain #submit submitted} frames can wait to be collected. */
    int BUFFERS = 2;

    /** What draws, for a person: a driver's name, or a summary of the switches. */
    String description();

    void uploadTexture(int slot, Texture texture);

    /**
     * With {@link Capability#REPLACEMENT}: puts a still texture of the same size in a slot that is in use. The meshes
     * that use the slot stay, and their materials go on naming the first texture.
     */
    default void replaceTexture(int slot, Texture texture) {
        throw new UnsupportedOperationException("no replacement");
    }

    void releaseTexture(int slot);

    /** {@code textureSlots[i]} holds the texture of {@code quads.materials().get(i)}, which is already uploaded. */
    void uploadMesh(int slot, Quads quads, int[] textureSlots);

    void releaseMesh(int slot);

    /** Draws a frame, and returns when its last pixel is done. */
    void draw(FramePlan plan);

    /** Copies the last frame: rows from the top, {@code 0xAARRGGBB} with premultiplied alpha. */
    void readColor(int[] pixels);

    /**
     * Copies the last frame's depth: rows from the top, the distance along the view axis to the nearest surface that is
     * not translucent, or infinity where there is none.
     */
    void readDepth(float[] distances);

    /**
     * With {@link Capability#PICKING}: says which quad gave each pixel of a rectangle of the last frame its depth. Both
     * arrays have the rectangle's rows from the top, and −1 where the depth is infinite. The frame's meshes are all
     * still uploaded, so a backend may draw again to find out, if its colour and depth stay as they were.
     *
     * @param draws takes indices into {@link FramePlan#draws}
     * @param quads takes indices into that draw's {@link Quads}
     */
    default void readQuads(int left, int top, int width, int height, int[] draws, int[] quads) {
        throw new UnsupportedOperationException("no picking");
    }

    /**
     * With {@link Capability#OVERLAP}: starts to draw a frame and to copy its colour to one of the {@link #BUFFERS}, and
     * waits for neither. It is then the last frame, and every later call acts as if it were done.
     */
    default void submit(FramePlan plan, int buffer) {
        throw new UnsupportedOperationException("no overlap");
    }

    /** With {@link Capability#OVERLAP}: waits for a buffer's frame alone, and copies it as {@link #readColor} does. */
    default void collect(int buffer, int[] pixels) {
        throw new UnsupportedOperationException("no overlap");
    }

    /** Counts of the last frame's work and of objects held, by name. */
    default Map<String, Long> counters() {
        return Map.of();
    }

    /** The nanoseconds that each stage of the last frame took, summed over threads, in pipeline order. */
    default Map<String, Long> stageNanos() {
        return Map.of();
    }

    /** What can be switched, with the present values. */
    default List<Switch> switches() {
        return List.of();
    }

    /** Sets one of the {@link #switches} to a value that it {@linkplain Switch#accepts accepts}. */
    default void set(String name, String value) {
        throw new UnsupportedOperationException("no switches");
    }

    /** Explains one pixel of the frame just drawn, if this backend can. */
    default Optional<Inspection> inspect(int x, int y) {
        return Optional.empty();
    }

    /** Gives the working behind one pixel of the frame just drawn, if this backend can and a quad covers it. */
    default Optional<Trace> trace(int x, int y) {
        return Optional.empty();
    }

    @Override
    void close();
}
