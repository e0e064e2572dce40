package dev.edgepair.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ImageTest {
    @Test
    void averagingRoundsTheMeanOfEachChannelAtEveryFactor() {
        var random = new Random(1);
        for (int factor = 2; factor <= 20; factor++) {
            for (int least : new int[] {0, 0xFCFCFC}) {
                var square = new Image(factor, factor);
                Arrays.setAll(square.pixels(), i -> 0xFF000000 | least | random.nextInt());
                int expected = 0;
                for (int shift : new int[] {0, 8, 16, 24}) {
                    double mean = Arrays.stream(square.pixels())
                            .map(pixel -> pixel >> shift & 0xFF)
                            .average()
                            .orElseThrow();
                    expected |= (int) Math.round(mean) << shift;
                }
                assertThat(square.averagedDown(factor).pixels()).containsExactly(expected);
            }
        }
    }

    @Test
    void clearSamplesLeaveNoDarkFringe() {
        var edge = new Image(2, 2, new int[] {0xFFFF8040, 0, 0, 0});
        assertThat(edge.averagedDown(2).pixels()).containsExactly(0x40FF8040);
    }
}
