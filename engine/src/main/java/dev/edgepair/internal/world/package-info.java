/** Plain block data: states, sections, chunks, and the sources that they come from. */
@NullMarked
package dev.edgepair.internal.world;

import org.jspecify.annotations.NullMarked;
