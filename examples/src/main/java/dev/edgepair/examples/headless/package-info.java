/** Pictures with no display, GPU or native library. */
@NullMarked
package dev.edgepair.examples.headless;

import org.jspecify.annotations.NullMarked;
