package dev.edgepair.render;

import org.jspecify.annotations.Nullable;

/** A frame that {@link Renderer#submit} started. It belongs to the renderer's thread, and can be read once. */
public final class PendingFrame {
    final BackendAdapter adapter;
    final FramePlan plan;

    /** The backend's buffer that holds it, or −1 if it was drawn at once. */
    int buffer = -1;

    /** A frame that was drawn at once moves here before the backend draws over it. */
    int @Nullable [] saved;

    boolean gone;

    private final Renderer owner;

    PendingFrame(Renderer owner, BackendAdapter adapter, FramePlan plan) {
        this.owner = owner;
        this.adapter = adapter;
        this.plan = plan;
    }

    public Frame frame() {
        return plan.frame();
    }

    /** False if the backend drew it before {@code submit} returned, so that nothing is gained by reading it later. */
    public boolean overlaps() {
        return buffer >= 0;
    }

    /**
     * Waits for the frame, and copies it as {@link Renderer#readColor} does.
     *
     * @throws IllegalStateException if it was read before, or two later frames were submitted to its backend
     */
    public void readColor(int[] pixels) {
        owner.collect(this, pixels);
    }
}
