/** The OpenGL 3.3 core backend: the oracle for pictures and the baseline for speed. */
@NullMarked
package dev.edgepair.gl.internal;

import org.jspecify.annotations.NullMarked;
