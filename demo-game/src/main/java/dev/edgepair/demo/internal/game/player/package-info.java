/** The player's body and hands: movement on a fixed tick, collision, and how blocks are placed. */
@NullMarked
package dev.edgepair.demo.internal.game.player;

import org.jspecify.annotations.NullMarked;
