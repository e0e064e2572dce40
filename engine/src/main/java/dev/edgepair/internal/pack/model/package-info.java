/** Blockstate and model files, as far as the faces that they describe. */
@NullMarked
package dev.edgepair.internal.pack.model;

import org.jspecify.annotations.NullMarked;
