package dev.edgepair.world;

import dev.edgepair.render.QuadsBuilder;

/**
 * The light at a place. Immutable; any thread may use it.
 *
 * @param sky how much of the sky's light gets there, from 0 to 15, whatever the time of day
 * @param block the light of torches and the like, from 0 to 15
 * @param corner both as {@link QuadsBuilder#corner(float, float, float, float, float, int) a corner's light}, so that a
 *     mesh of your own is lit like the blocks about it
 */
public record Light(int sky, int block, int corner) {}
