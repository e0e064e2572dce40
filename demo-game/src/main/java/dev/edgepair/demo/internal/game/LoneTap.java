package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.window.InputKey;
import org.jspecify.annotations.Nullable;

/**
 * Tells a shortcut from a step where one key is both, as R is on Colemak and E on Dvorak. It is the shortcut if a player
 * who was standing still taps it, and touches nothing else.
 */
final class LoneTap {
    private static final long LONGEST_MILLIS = 160;
    private static final long STILL_MILLIS = 400;

    private @Nullable InputKey down;
    private long downMillis;
    private long movedMillis = -STILL_MILLIS;

    /** @param moving whether another key that moves the player is down */
    void pressed(InputKey key, long millis, boolean moving) {
        down = key.isMovement() && !moving && millis - movedMillis >= STILL_MILLIS ? key : null;
        downMillis = millis;
    }

    /** Returns whether this ends such a tap. */
    boolean released(InputKey key, long millis) {
        boolean tap = key == down && millis - downMillis <= LONGEST_MILLIS;
        down = key == down ? null : down;
        movedMillis = key.isMovement() && !tap ? millis : movedMillis;
        return tap;
    }
}
