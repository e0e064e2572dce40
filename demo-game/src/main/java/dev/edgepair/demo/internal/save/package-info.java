/** Saved worlds and settings: their format, atomic writing, the lock and autosave. */
@NullMarked
package dev.edgepair.demo.internal.save;

import org.jspecify.annotations.NullMarked;
