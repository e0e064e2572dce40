/** Finished pictures: framed, lit, supersampled and written to files of any size. Start at {@link Studio}. */
@NullMarked
package dev.edgepair.picture;

import org.jspecify.annotations.NullMarked;
