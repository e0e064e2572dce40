/** Sky light and block light, worked out from the blocks about a chunk. */
@NullMarked
package dev.edgepair.internal.light;

import org.jspecify.annotations.NullMarked;
