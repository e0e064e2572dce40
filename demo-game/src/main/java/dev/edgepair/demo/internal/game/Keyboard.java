package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Intent;
import dev.edgepair.demo.internal.window.InputKey;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which keys and buttons are down. A tap that is over before the next tick still counts for that tick. */
final class Keyboard {
    private static final long DOUBLE_TAP_MILLIS = 350;

    private final Set<InputKey> down = EnumSet.noneOf(InputKey.class);
    private final Set<InputKey> tapped = EnumSet.noneOf(InputKey.class);
    private @Nullable InputKey firstTap;
    private long firstTapMillis;

    /** Returns whether this was the second of two quick taps. */
    boolean press(InputKey key, long millis) {
        down.add(key);
        tapped.add(key);
        boolean twice = key == firstTap && millis - firstTapMillis <= DOUBLE_TAP_MILLIS;
        firstTap = twice ? null : key;
        firstTapMillis = millis;
        if (twice && key == InputKey.FORWARD) {
            tapped.add(InputKey.CONTROL);
        }
        return twice;
    }

    void release(InputKey key) {
        down.remove(key);
    }

    boolean isMoving() {
        return down.stream().anyMatch(key -> key.isMovement() || key == InputKey.SHIFT || key == InputKey.SPACE);
    }

    void releaseAll() {
        down.clear();
        tapped.clear();
    }

    boolean isDown(InputKey key) {
        return down.contains(key);
    }

    /** What the keys ask for now. It uses up the taps. */
    Intent takeIntent() {
        tapped.addAll(down);
        var intent = new Intent(
                count(InputKey.FORWARD) - count(InputKey.BACK),
                count(InputKey.STEP_RIGHT) - count(InputKey.STEP_LEFT),
                tapped.contains(InputKey.SPACE),
                tapped.contains(InputKey.SHIFT),
                tapped.contains(InputKey.CONTROL));
        tapped.clear();
        return intent;
    }

    private int count(InputKey key) {
        return tapped.contains(key) ? 1 : 0;
    }
}
