package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.window.InputKey;
import org.junit.jupiter.api.Test;

class LoneTapTest {
    private final Keyboard keys = new Keyboard();
    private final LoneTap tap = new LoneTap(keys);

    @Test
    void aTapIsTheShortcutAndNoStep() {
        assertThat(tap.pressed(InputKey.BACK, 1000, true)).isTrue();
        tap.advance(0.1);
        assertThat(tap.released(InputKey.BACK, 1100)).isTrue();
        assertThat(keys.takeIntent().forward()).isZero();
    }

    @Test
    void aHoldIsAStepAndSoIsATapSoonAfter() {
        tap.pressed(InputKey.BACK, 1000, true);
        tap.advance(0.2);
        tap.advance(0.2);
        assertThat(keys.takeIntent().forward()).isEqualTo(-1);
        assertThat(tap.released(InputKey.BACK, 1400)).isFalse();
        keys.release(InputKey.BACK);
        assertThat(tap.pressed(InputKey.BACK, 1500, true)).isFalse();
    }

    @Test
    void anotherKeyMakesItAStepAtOnce() {
        tap.pressed(InputKey.BACK, 1000, true);
        assertThat(tap.pressed(InputKey.SPACE, 1010, false)).isFalse();
        assertThat(keys.isDown(InputKey.BACK)).isTrue();
    }
}
