/**
 * Worlds of blocks, and views that light, mesh and draw them. Start at {@link dev.edgepair.world.World} and {@link
 * dev.edgepair.world.WorldView}.
 */
@NullMarked
package dev.edgepair.world;

import org.jspecify.annotations.NullMarked;
