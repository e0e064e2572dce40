/** The walk along rows, for flat quads under exact perspective. */
@NullMarked
package dev.edgepair.soft.internal.walk.rows;

import org.jspecify.annotations.NullMarked;
