/** How far apart two pictures are, in figures and as a page to look at. */
@NullMarked
package dev.edgepair.diff;

import org.jspecify.annotations.NullMarked;
