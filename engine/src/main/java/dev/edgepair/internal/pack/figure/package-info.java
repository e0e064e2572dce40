/** What the game draws in code and no model file describes: chests, signs, banners, heads, frames and the like. */
@NullMarked
package dev.edgepair.internal.pack.figure;

import org.jspecify.annotations.NullMarked;
