/** Arithmetic that the scalar and vector kernels must do in exactly the same way. */
@NullMarked
package dev.edgepair.soft.internal.math;

import org.jspecify.annotations.NullMarked;
