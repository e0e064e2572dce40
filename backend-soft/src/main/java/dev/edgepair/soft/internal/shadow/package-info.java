/** Sun shadows: which quad each pixel shows, and how the sun changes its light. */
@NullMarked
package dev.edgepair.soft.internal.shadow;

import org.jspecify.annotations.NullMarked;
