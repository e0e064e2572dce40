package dev.edgepair.demo.internal.game.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StretchTest {
    @ParameterizedTest
    @CsvSource({"4, 0 0 200 200", "3, 0 99 200", "5, 0 19 99 179 200"})
    void aWholeFactorRepeatsPixelsAndAnyOtherBlendsThem(int width, String blues) {
        var screen = new Image(width, 2);
        new Stretch().show(new Image(2, 1, new int[] {0xFF000000, 0xFF0000C8}), screen, 0, width, 0, width);
        assertThat(Arrays.stream(screen.pixels()).mapToObj(argb -> String.valueOf(argb - 0xFF000000)))
                .containsExactly((blues + " " + blues).split(" "));
    }
}
