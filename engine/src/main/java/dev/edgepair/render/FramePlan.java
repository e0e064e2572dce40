package dev.edgepair.render;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A frame culled and sorted by {@link Renderer#plan}, ready for any backend. A backend draws the layers that write
 * depth first, and then blends the translucent quads of each draw, from the last draw to the first. Any thread may read
 * it while it is drawn.
 */
public final class FramePlan {
    private final Frame frame;
    private final List<Draw> draws;
    private final List<Plane> planes;
    private final float far;
    private final int quads;
    private final @Nullable ShadowMap shadows;

    /** All that casts a shadow, in view or not. */
    final List<DrawList.Entry> casters;

    FramePlan(Frame frame, List<Draw> draws, List<Plane> planes, float far, int quads, List<DrawList.Entry> casters) {
        this.frame = frame;
        this.draws = draws;
        this.planes = planes;
        this.far = far;
        this.quads = quads;
        this.casters = casters;
        this.shadows = null;
    }

    private FramePlan(FramePlan first, Frame frame, List<Draw> draws, List<Plane> planes, @Nullable ShadowMap shadows) {
        this.frame = frame;
        this.draws = draws;
        this.planes = planes;
        this.far = first.far;
        this.quads = first.quads;
        this.casters = first.casters;
        this.shadows = shadows;
    }

    FramePlan rewritten(Frame newFrame, List<Draw> newDraws, List<Plane> newPlanes) {
        return new FramePlan(
                this,
                newFrame,
                List.copyOf(newDraws),
                List.copyOf(newPlanes),
                newFrame.sun().isPresent() ? shadows : null);
    }

    FramePlan withShadows(ShadowMap map) {
        return new FramePlan(this, frame, draws, planes, map);
    }

    /** Present only in the plan that a backend with {@link Capability#SUN} is given, if the frame has a sun. */
    public Optional<ShadowMap> shadows() {
        return Optional.ofNullable(shadows);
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
