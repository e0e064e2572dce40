/** Paints the textures of the built-in pack from recipes. */
@NullMarked
package dev.edgepair.internal.pack.art;

import org.jspecify.annotations.NullMarked;
