package dev.edgepair.demo.internal.game.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleGovernorTest {
    @Test
    void aColdStartDropsAtOnceAndComesBack() {
        var governor = new ScaleGovernor();
        governor.record(1.1, 1, 1, 60);
        assertThat(governor.scale(1)).isEqualTo(0.5);
        for (int frame = 0; frame < 130; frame++) {
            governor.record(0.008, 0.006, 1, 60);
        }
        assertThat(governor.scale(1)).isEqualTo(1);
    }

    /** A machine that takes {@code drawing} ms over all the window's pixels, and {@code other} ms over the rest. */
    @ParameterizedTest
    @CsvSource({
        "1, 10, 2, 1",
        "1, 28, 2, 1",
        "1, 45, 2, 0.75",
        "1, 400, 2, 0.5",
        "1, 10, 60, 1",
        "2, 8, 2, 1",
        "2, 40, 2, 0.5",
        "2, 180, 2, 0.375"
    })
    void itSettlesOnTheLargestPictureThatHoldsTheRate(double density, double drawing, double other, double wanted) {
        var governor = new ScaleGovernor();
        assertThat(governor.scale(density)).isEqualTo(1 / density);
        for (int frame = 0; frame < 1500; frame++) {
            double scale = governor.scale(density);
            double drawn = drawing * scale * scale;
            governor.record((drawn + other) / 1000, drawn / 1000, density, 60);
            if (frame > 500) {
                assertThat(scale).isEqualTo(wanted);
            }
        }
    }
}
