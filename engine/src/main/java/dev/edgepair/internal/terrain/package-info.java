/** The endless, seeded landscape. */
@NullMarked
package dev.edgepair.internal.terrain;

import org.jspecify.annotations.NullMarked;
