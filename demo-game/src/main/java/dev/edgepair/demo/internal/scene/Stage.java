package dev.edgepair.demo.internal.scene;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.render.Renderer;

/**
 * What a scene is opened on.
 *
 * @param seed that of the terrain
 * @param distance the view distance in an endless world, in chunks
 */
public record Stage(Renderer renderer, BlockLooks looks, long seed, int distance) {}
