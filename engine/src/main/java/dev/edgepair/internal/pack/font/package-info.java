/** The letters on signs, from a pack's fonts or our own. */
@NullMarked
package dev.edgepair.internal.pack.font;

import org.jspecify.annotations.NullMarked;
