/** The colours that biomes give to plants and water. */
@NullMarked
package dev.edgepair.internal.pack.biome;

import org.jspecify.annotations.NullMarked;
