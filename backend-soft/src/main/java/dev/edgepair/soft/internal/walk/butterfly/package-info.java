/** The edge-pair walk of twisted quads, which no plane describes. */
@NullMarked
package dev.edgepair.soft.internal.walk.butterfly;

import org.jspecify.annotations.NullMarked;
