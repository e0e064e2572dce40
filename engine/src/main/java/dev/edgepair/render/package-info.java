/** The backend contract, and the {@link dev.edgepair.render.Renderer} that validates and swaps backends. */
@NullMarked
package dev.edgepair.render;

import org.jspecify.annotations.NullMarked;
