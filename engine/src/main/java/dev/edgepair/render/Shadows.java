package dev.edgepair.render;

import org.jspecify.annotations.Nullable;

/** What a renderer keeps of its shadows from frame to frame. Every backend shares it. */
final class Shadows {
    /** After this many frames with no sun, the memory is given back. */
    private static final int PATIENCE = 100;

    private final Uploads uploads;
    private @Nullable ShadowCache cache;
    private @Nullable GroundShadow ground;
    private int sunless;

    Shadows(Uploads uploads) {
        this.uploads = uploads;
    }

    /** The plan with its shadow map, if it has a sun. */
    FramePlan attach(FramePlan plan) {
        Frame frame = plan.frame();
        Sun sun = frame.sun().orElse(null);
        if (sun == null) {
            if (++sunless == PATIENCE) {
                cache = null;
                ground = null;
            }
            return plan;
        }
        sunless = 0;
        if (cache == null || !cache.serves(sun, frame)) {
            cache = new ShadowCache(sun, frame, uploads);
        }
        return plan.withShadows(cache.map(plan, sun.blur()));
    }

    /** Null if the plan has no floor, or nothing to cast a shadow on it. */
    @Nullable
    GroundShadow ground(FramePlan plan) {
        Sun sun = plan.frame().sun().orElse(null);
        Sun.Ground box = sun == null ? null : sun.ground();
        if (sun == null || box == null || plan.casters.isEmpty()) {
            return null;
        }
        if (ground == null || !ground.serves(sun, plan)) {
            ground = new GroundShadow(sun, box, plan, uploads);
        }
        return ground;
    }

    void replaced(Texture texture) {
        ground = null;
        if (cache != null) {
            cache.forget(texture);
        }
    }
}
