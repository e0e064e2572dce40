/** Readies the JVM, so that a bare {@code java -jar} needs no flags. */
@NullMarked
package dev.edgepair.demo.internal.launch;

import org.jspecify.annotations.NullMarked;
