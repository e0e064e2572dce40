/** Five stops that show what each technique does, in the game or as a page. */
@NullMarked
package dev.edgepair.demo.internal.tour;

import org.jspecify.annotations.NullMarked;
