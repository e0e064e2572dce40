package dev.edgepair.internal.level;

import dev.edgepair.render.Renderer;

/** {@link WorldMeshes}, for clients that predate the public API. */
public final class WorldView extends WorldMeshes {
    public WorldView(World world, Renderer renderer) {
        super(world);
        attach(renderer, message -> {});
    }
}
