/** A third backend, which the game finds on the class path. */
@NullMarked
package dev.edgepair.examples.wire;

import org.jspecify.annotations.NullMarked;
