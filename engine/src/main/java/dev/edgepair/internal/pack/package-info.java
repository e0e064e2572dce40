/** Turns block states into textured quads, by the resource packs in use. */
@NullMarked
package dev.edgepair.internal.pack;

import org.jspecify.annotations.NullMarked;
