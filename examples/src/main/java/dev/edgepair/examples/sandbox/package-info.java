/** A block game in two short classes. */
@NullMarked
package dev.edgepair.examples.sandbox;

import org.jspecify.annotations.NullMarked;
