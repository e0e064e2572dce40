/** Reads the text tables that the built-in pack is generated from. */
@NullMarked
package dev.edgepair.internal.pack.table;

import org.jspecify.annotations.NullMarked;
