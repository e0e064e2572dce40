package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    /** What the narrowest screen, and a row of the menu, have room for. */
    private static final int LINE_WIDTH = 452;

    private static final int VALUE_WIDTH = 99;

    @Test
    void everyValueOfEverySwitchHasWordsOfItsOwnThatFit() {
        try (Renderer renderer = Renderer.open("soft")) {
            for (Switch each : renderer.switches()) {
                for (String choice : each.choices()) {
                    String line = SwitchWords.explanation(new Switch(each.name(), "", each.choices(), choice));
                    assertThat(Canvas.textWidth(1, line))
                            .as("%s=%s: %s", each.name(), choice, line)
                            .isBetween(1, LINE_WIDTH);
                    assertThat(Canvas.textWidth(1, SwitchWords.value(each.name(), choice)))
                            .isLessThanOrEqualTo(VALUE_WIDTH);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "trim, walk, rows, true",
        "trim, walk, slant, false",
        "magnify, filter, mip, true",
        "magnify, filter, per-channel, false",
        "frequencies, controller, off, true",
        "perspective, filter, mip, false"
    })
    void aRowIsDimmedWhileAnotherLeavesItNoEffect(String row, String other, String value, boolean dimmed) {
        assertThat(TechniquePage.whyIdle(row, Map.of(other, value)).isPresent()).isEqualTo(dimmed);
    }

    @ParameterizedTest
    @CsvSource({
        "0, No visible difference",
        "0.0004, Under 0.1% of the picture differs",
        "0.018, 1.8% of the picture differs",
        "0.5, 50% of the picture differs"
    })
    void aDifferenceIsPutInWords(double share, String words) {
        assertThat(HudOverlay.inWords(share)).isEqualTo(words);
    }
}
