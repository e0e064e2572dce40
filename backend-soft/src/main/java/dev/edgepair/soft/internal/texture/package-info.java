/** Stage 3: turns texture coordinates into banked addresses, and filters the texels there. */
@NullMarked
package dev.edgepair.soft.internal.texture;

import org.jspecify.annotations.NullMarked;
