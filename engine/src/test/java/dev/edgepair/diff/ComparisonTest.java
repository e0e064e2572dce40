package dev.edgepair.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.image.Image;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Image flat(int argb) {
        var image = new Image(10, 10);
        Arrays.fill(image.pixels(), argb);
        return image;
    }

    @Test
    void identicalPicturesHaveNoError() {
        var same = Comparison.of(flat(0xFF336699), flat(0xFF336699));
        assertThat(same.psnr()).isInfinite().isPositive();
        assertThat(List.of(same.flip(), same.flipP99(), same.overShare())).containsOnly(0.0);
        assertThat(same.heatMap().pixels()).containsOnly(0xFF000000);
    }

    @Test
    void countsChannelErrors() {
        Image test = flat(0xFF808080);
        test.set(0, 0, 0xFF888080);
        test.set(1, 0, 0xFF807780);
        test.set(2, 0, 0xFF8080FF);
        var comparison = Comparison.of(flat(0xFF808080), test);
        assertThat(comparison.psnr()).isCloseTo(10 * Math.log10(65025.0 * 300 / (64 + 81 + 127 * 127)), within(1e-9));
        assertThat(comparison.overShare()).as("8 off is not over").isEqualTo(0.02);
        assertThat(comparison.maxError()).isEqualTo(127);
        var map = new Image(10, 10);
        comparison.differenceMap(map);
        assertThat(Arrays.copyOf(map.pixels(), 4))
                .containsExactly(HeatColours.of(32), HeatColours.of(36), HeatColours.of(255), 0xFF000000);
    }

    @Test
    void greenAgainstBlueIsTheLargestFlipError() {
        assertThat(Comparison.of(flat(0xFF00FF00), flat(0xFF0000FF)).flip()).isCloseTo(1, within(1e-3));
    }

    @Test
    void flipAgreesWithThePlainAlgorithmAcrossTilesAndAtEdges() {
        var random = new Random(1);
        int[] colours = random.ints(500).map(rgb -> rgb | 0xFF000000).toArray();
        var reference = new Image(125, 115);
        var test = new Image(125, 115);
        for (int i = 0; i < 125 * 115; i++) {
            reference.pixels()[i] = colours[i / 125 / 7 * 20 + i % 125 / 9];
            test.pixels()[i] = colours[(i / 125 + 1) / 7 * 20 + i % 125 / 9] ^ (random.nextInt() & 0x070F1F);
        }
        double[] expected = PlainFlip.errors(reference, test);
        var comparison = Comparison.of(reference, test);

        int[] heat = comparison.heatMap().pixels();
        for (int i = 0; i < heat.length; i++) {
            int low = (int) (256 * Math.max(0, expected[i] - 1e-3));
            assertThat(heat[i]).isIn(HeatColours.of(low), HeatColours.of(Math.min(255, low + 1)));
        }
        assertThat(comparison.flip())
                .isCloseTo(Arrays.stream(expected).average().orElseThrow(), within(1e-5));
        Arrays.sort(expected);
        assertThat(comparison.flipP99()).isCloseTo(expected[(int) (0.99 * expected.length)], within(1e-4));
    }

    @Test
    void alphaCountsButHiddenColourDoesNot() {
        assertThat(Comparison.of(flat(0x00FF0000), flat(0x000000FF)).maxError()).isZero();
        for (int opaque : new int[] {0xFF000000, 0xFFFFFFFF}) {
            var comparison = Comparison.of(flat(opaque & 0xFFFFFF), flat(opaque));
            assertThat(comparison.maxError()).isEqualTo(255);
            assertThat(comparison.flip())
                    .isEqualTo(Comparison.of(flat(0xFF000000), flat(0xFFFFFFFF)).flip());
        }
    }

    @Test
    void namesSizesThatDiffer() {
        assertThatThrownBy(() -> Comparison.of(flat(0), new Image(20, 5))).hasMessageContaining("10x10 and 20x5");
    }
}
