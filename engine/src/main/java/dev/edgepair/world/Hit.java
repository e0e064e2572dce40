package dev.edgepair.world;

import org.joml.Vector3dc;

/**
 * Where a ray met the block at x, y, z. Immutable; any thread may use it.
 *
 * @param face the side by which the ray came in
 * @param distance in blocks, from the ray's start to {@code point}
 */
public record Hit(int x, int y, int z, Block block, BlockFace face, Vector3dc point, double distance) {}
