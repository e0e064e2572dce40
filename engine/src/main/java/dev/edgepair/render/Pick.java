package dev.edgepair.render;

import org.joml.Vector3dc;

/**
 * The nearest surface at a pixel that is not translucent. Any thread may read it.
 *
 * @param entry which of the {@link DrawList}'s meshes it is, counted from 0 in the order that they were added
 * @param quad its index in {@link Mesh#quads}
 * @param point where the ray through the pixel's centre meets it, in the world
 * @param normal of unit length, in the world's axes, on the side that the camera sees
 */
public record Pick(int entry, Mesh mesh, int quad, Vector3dc point, Vector3dc normal) {}
