/** Places a camera so that a build fills the picture. */
@NullMarked
package dev.edgepair.internal.framing;

import org.jspecify.annotations.NullMarked;
