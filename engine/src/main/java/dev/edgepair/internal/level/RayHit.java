package dev.edgepair.internal.level;

import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Vec3;

/** Where a ray met a block: the block, the side that it entered by, the point, and how far the ray had come. */
public record RayHit(int x, int y, int z, Direction face, Vec3 point, double distance) {}
