/** Stage 2: what the walks share. Each leaves depth, surface and texture coordinates in the pixels that it wins. */
@NullMarked
package dev.edgepair.soft.internal.walk;

import org.jspecify.annotations.NullMarked;
