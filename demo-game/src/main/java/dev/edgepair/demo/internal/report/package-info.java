/** The page that gathers many comparisons. */
@NullMarked
package dev.edgepair.demo.internal.report;

import org.jspecify.annotations.NullMarked;
