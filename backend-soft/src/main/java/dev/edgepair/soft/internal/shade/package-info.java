/** Stage 4: lights, fogs and blends each visible pixel once, and paints the sky. */
@NullMarked
package dev.edgepair.soft.internal.shade;

import org.jspecify.annotations.NullMarked;
