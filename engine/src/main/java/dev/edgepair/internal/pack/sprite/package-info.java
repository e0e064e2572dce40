/** Texture files, with their animation and transparency. */
@NullMarked
package dev.edgepair.internal.pack.sprite;

import org.jspecify.annotations.NullMarked;
