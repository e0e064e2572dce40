/** Assertions for any test framework: frames against stored pictures, and backends against the contract. */
@NullMarked
package dev.edgepair.testing;

import org.jspecify.annotations.NullMarked;
