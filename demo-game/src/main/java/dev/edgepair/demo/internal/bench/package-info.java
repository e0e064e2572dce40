/** Times backends against each other on the same frames. */
@NullMarked
package dev.edgepair.demo.internal.bench;

import org.jspecify.annotations.NullMarked;
