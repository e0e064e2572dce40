/** Finds and reads the files of a stack of resource packs. */
@NullMarked
package dev.edgepair.internal.pack.source;

import org.jspecify.annotations.NullMarked;
