/** Turns the blocks, items and biomes of any version and edition of the game into those of the newest Java Edition. */
@NullMarked
package dev.edgepair.internal.upgrade;

import org.jspecify.annotations.NullMarked;
