/** The software backend: its switches, its threads, and the order of work in a frame and in a tile. */
@NullMarked
package dev.edgepair.soft.internal;

import org.jspecify.annotations.NullMarked;
