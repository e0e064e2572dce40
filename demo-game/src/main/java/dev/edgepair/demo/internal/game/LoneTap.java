package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.window.InputKey;
import org.jspecify.annotations.Nullable;

/**
 * Tells a shortcut from a step where one key is both, as R is on Colemak and E on Dvorak. It is the shortcut if a player
 * who was standing still taps it and touches nothing else. The step is held back until that is known.
 */
final class LoneTap {
    private static final long LONGEST_MILLIS = 160;
    private static final long STILL_MILLIS = 400;

    private final Keyboard keys;
    private @Nullable InputKey undecided;
    private long downMillis;
    private double waitedSeconds;
    private long movedMillis = -STILL_MILLIS;

    LoneTap(Keyboard keys) {
        this.keys = keys;
    }

    /** Hears of every key that goes down, and returns whether it holds this one back. */
    boolean pressed(InputKey key, long millis, boolean shared) {
        step();
        if (shared && !keys.isMoving() && millis - movedMillis >= STILL_MILLIS) {
            undecided = key;
            downMillis = millis;
            waitedSeconds = 0;
        }
        return undecided != null;
    }

    /** Call it after each frame's input. The frame in which the key went down may have been spent before it did. */
    void advance(double elapsedSeconds) {
        if (1000 * waitedSeconds > LONGEST_MILLIS) {
            step();
        }
        waitedSeconds += elapsedSeconds;
    }

    /** Returns whether this ends a tap that means the shortcut. */
    boolean released(InputKey key, long millis) {
        if (key == undecided && millis - downMillis <= LONGEST_MILLIS) {
            undecided = null;
            return true;
        }
        if (key.isMovement()) {
            step();
            movedMillis = millis;
        }
        return false;
    }

    private void step() {
        if (undecided != null) {
            keys.press(undecided, downMillis);
            undecided = null;
        }
    }
}
