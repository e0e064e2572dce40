/** What the game draws over the picture. It is drawn on the CPU, so it is the same on every backend. */
@NullMarked
package dev.edgepair.demo.internal.hud;

import org.jspecify.annotations.NullMarked;
