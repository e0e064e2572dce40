/** Turns lit blocks into quads. */
@NullMarked
package dev.edgepair.internal.mesh;

import org.jspecify.annotations.NullMarked;
