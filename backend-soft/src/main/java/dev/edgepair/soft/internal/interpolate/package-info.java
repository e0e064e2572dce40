/** Turns what the walks left in a pixel into texture coordinates, footprint and light. */
@NullMarked
package dev.edgepair.soft.internal.interpolate;

import org.jspecify.annotations.NullMarked;
