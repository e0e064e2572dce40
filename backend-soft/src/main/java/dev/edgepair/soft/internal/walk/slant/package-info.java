/** The edge-pair walk (JP 2612260), with its register files and its quadratic perspective. */
@NullMarked
package dev.edgepair.soft.internal.walk.slant;

import org.jspecify.annotations.NullMarked;
