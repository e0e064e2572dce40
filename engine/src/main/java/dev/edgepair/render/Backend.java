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
 */
public interface Backend extends AutoCloseable {
    /** What draws, for a person: a driver's name, or a summary of the switches. */
    String description();

    void uploadTexture(int slot, Texture texture);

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

    @Override
    void close();
}
