/** The options and terminal manners that the commands share. */
@NullMarked
package dev.edgepair.demo.internal.options;

import org.jspecify.annotations.NullMarked;
