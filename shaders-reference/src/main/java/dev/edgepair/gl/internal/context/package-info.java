/** Offscreen OpenGL contexts, each on a thread of its own. */
@NullMarked
package dev.edgepair.gl.internal.context;

import org.jspecify.annotations.NullMarked;
