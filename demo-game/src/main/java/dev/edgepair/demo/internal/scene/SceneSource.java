package dev.edgepair.demo.internal.scene;

import dev.edgepair.picture.Shot;
import dev.edgepair.render.Renderer;

/** A scene as far as any thread can take it without a renderer. It is then either staged or discarded. */
public interface SceneSource {
    /** Does ahead of time what a shot will need. */
    default void prepare(Shot shot) {}

    /** The scene owns whatever this held. */
    Scene stage(Renderer renderer);

    default void discard() {}
}
