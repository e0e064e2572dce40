/** The last pack of every stack, generated from tables of rules. */
@NullMarked
package dev.edgepair.internal.pack.builtin;

import org.jspecify.annotations.NullMarked;
