/**
 * How a command declares its options, and how a command line is read into them. Annotations would be shorter, but reading
 * them takes as long as drawing a house.
 */
@NullMarked
package dev.edgepair.demo.internal.syntax;

import org.jspecify.annotations.NullMarked;
