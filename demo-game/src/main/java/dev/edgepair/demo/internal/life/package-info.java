/** What moves in the world: creatures, cloth, water, falling blocks and the player's hand. */
@NullMarked
package dev.edgepair.demo.internal.life;

import org.jspecify.annotations.NullMarked;
