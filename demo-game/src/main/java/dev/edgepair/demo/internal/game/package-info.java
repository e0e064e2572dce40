/** The game's loop, and what joins the player, the world, the views, the HUD and the save. */
@NullMarked
package dev.edgepair.demo.internal.game;

import org.jspecify.annotations.NullMarked;
