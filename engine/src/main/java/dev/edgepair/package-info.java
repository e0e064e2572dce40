/** What every part of the engine shares. */
@NullMarked
package dev.edgepair;

import org.jspecify.annotations.NullMarked;
