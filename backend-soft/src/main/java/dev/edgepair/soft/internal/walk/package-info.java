/** Stage 2: walks each quad, leaving depth, surface and texture coordinates in the pixels that it wins. */
@NullMarked
package dev.edgepair.soft.internal.walk;

import org.jspecify.annotations.NullMarked;
