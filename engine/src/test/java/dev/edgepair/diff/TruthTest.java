package dev.edgepair.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruthTest {
    private static Image grey(int level) {
        var image = new Image(8, 8);
        Arrays.fill(image.pixels(), 0xFF000000 | level * 0x010101);
        return image;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120 | 102 | b is nearer the truth, by 20.0 dB",
                "105 | 90  | a is nearer the truth, by 6.0 dB",
                "110 | 90  | a and b are equally near the truth",
                "100 | 100 | a and b are equally near the truth",
                "101 | 100 | b equals the truth"
            })
    void saysWhichIsNearer(int reference, int test, String verdict) {
        Truth truth =
                Comparison.of(grey(reference), grey(test), grey(100)).truth().orElseThrow();
        assertThat(truth.verdict("a", "b")).isEqualTo(verdict);
    }
}
