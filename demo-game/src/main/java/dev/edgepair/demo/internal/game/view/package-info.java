/** The live picture: one backend's, or two compared. */
@NullMarked
package dev.edgepair.demo.internal.game.view;

import org.jspecify.annotations.NullMarked;
