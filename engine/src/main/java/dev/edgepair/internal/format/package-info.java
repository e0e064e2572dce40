/** Readers of builds and worlds, one a format, behind {@link dev.edgepair.internal.format.Formats}. */
@NullMarked
package dev.edgepair.internal.format;

import org.jspecify.annotations.NullMarked;
