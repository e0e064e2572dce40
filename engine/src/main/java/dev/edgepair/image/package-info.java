/** Pictures in memory and as PNG files. */
@NullMarked
package dev.edgepair.image;

import org.jspecify.annotations.NullMarked;
