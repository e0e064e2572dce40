/** A Minestom server whose players can take photographs. */
@NullMarked
package dev.edgepair.examples.minestom;

import org.jspecify.annotations.NullMarked;
