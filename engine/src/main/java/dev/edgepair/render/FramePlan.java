package dev.edgepair.render;

import java.util.List;

/**
 * A frame culled and sorted by {@link Renderer#plan}, ready for any backend. A backend draws the layers that write
 * depth first, and then blends the translucent quads of each draw, from the last draw to the first.
 */
public final class FramePlan {
    private final Frame frame;
    private final List<Draw> draws;
    private final List<Plane> planes;
    private final float far;
    private final int quads;

    FramePlan(Frame frame, List<Draw> draws, List<Plane> planes, float far, int quads) {
        this.frame = frame;
        this.draws = draws;
        this.planes = planes;
        this.far = far;
        this.quads = quads;
    }

    FramePlan rewritten(Frame newFrame, List<Draw> newDraws, List<Plane> newPlanes) {
        return new FramePlan(newFrame, List.copyOf(newDraws), List.copyOf(newPlanes), far, quads);
    }

    public Frame frame() {
        return frame;
    }

    /** Nearest first. */
    public List<Draw> draws() {
        return draws;
    }

    /** The cutting planes, relative to the camera, with unit normals. */
    public List<Plane> planes() {
        return planes;
    }

    /** A distance along the view axis beyond which nothing lies. It is greater than the camera's near distance. */
    public float far() {
        return far;
    }

    /** How many quads the draws submit. */
    public int quads() {
        return quads;
    }
}
