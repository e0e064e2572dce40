/** Writing files so that a failure loses nothing. */
@NullMarked
package dev.edgepair.internal.io;

import org.jspecify.annotations.NullMarked;
