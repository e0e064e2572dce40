/** The command line: one class a command. */
@NullMarked
package dev.edgepair.demo.internal.cli;

import org.jspecify.annotations.NullMarked;
