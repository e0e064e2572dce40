package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Intent;
import dev.edgepair.demo.internal.window.Key;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which keys and buttons are down. A tap that is over before the next tick still counts for that tick. */
final class Keyboard {
    private static final long DOUBLE_TAP_MILLIS = 350;

    private final Set<Key> down = EnumSet.noneOf(Key.class);
    private final Set<Key> tapped = EnumSet.noneOf(Key.class);
    private @Nullable Key firstTap;
    private long firstTapMillis;

    /** Returns whether this was the second of two quick taps. */
    boolean press(Key key, long millis) {
        down.add(key);
        tapped.add(key);
        boolean twice = key == firstTap && millis - firstTapMillis <= DOUBLE_TAP_MILLIS;
        firstTap = twice ? null : key;
        firstTapMillis = millis;
        if (twice && key == Key.W) {
            tapped.add(Key.CONTROL);
        }
        return twice;
    }

    void release(Key key) {
        down.remove(key);
    }

    void releaseAll() {
        down.clear();
        tapped.clear();
    }

    boolean isDown(Key key) {
        return down.contains(key);
    }

    /** What the keys ask for now. It uses up the taps. */
    Intent takeIntent() {
        tapped.addAll(down);
        var intent = new Intent(
                count(Key.W) - count(Key.S),
                count(Key.D) - count(Key.A),
                tapped.contains(Key.SPACE),
                tapped.contains(Key.SHIFT),
                tapped.contains(Key.CONTROL));
        tapped.clear();
        return intent;
    }

    private int count(Key key) {
        return tapped.contains(key) ? 1 : 0;
    }
}
