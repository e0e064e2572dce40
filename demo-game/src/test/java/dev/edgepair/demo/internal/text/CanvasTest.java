package dev.edgepair.demo.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CanvasTest {
    private static final int WHITE = 0xFFFFFFFF;

    @Test
    void everyPrintableCharacterHasAGlyphOfItsOwn() {
        assertThat(IntStream.rangeClosed(' ', 127)
                        .mapToObj(c -> Font.glyph((char) c).bits()))
                .doesNotHaveDuplicates();
        assertThat(Font.glyph('\u00e9')).isEqualTo(Font.glyph('\n')).isEqualTo(Font.glyph((char) 127));
    }

    @Test
    void digitsAreEquallyWide() {
        assertThat("0123456789".chars().map(c -> Canvas.textWidth(1, Character.toString(c))))
                .containsOnly(5);
    }

    @Test
    void textSpansItsStatedWidth() {
        var image = new Image(200, 30);
        new Canvas(image).text(4, 0, 3, WHITE, "it's 1 ms.");
        var columns = IntStream.range(0, 200 * 30)
                .filter(i -> image.pixels()[i] != 0)
                .map(i -> i % 200)
                .summaryStatistics();
        assertThat(columns.getMin()).isEqualTo(4);
        assertThat(columns.getMax() + 1).isEqualTo(4 + Canvas.textWidth(3, "it's 1 ms."));
    }

    @Test
    void fillsBlendAndAreClipped() {
        var image = new Image(3, 1, new int[] {0xFF000000, 0, 0xFF000000});
        new Canvas(image).fill(-5, -5, 7, 99, 0x80FF0000);
        assertThat(image.pixels()).containsExactly(0xFF800000, 0x80FF0000, 0xFF000000);
    }

    @Test
    void aLineFromFarOutsideCrossesThePicture() {
        var image = new Image(8, 8);
        new Canvas(image).line(-1e12, -1e12, 1e12, 1e12, WHITE);
        assertThat(IntStream.range(0, 8).map(i -> image.get(i, i))).containsOnly(WHITE);
        assertThat(Arrays.stream(image.pixels()).filter(pixel -> pixel != 0)).hasSize(8);
    }

    @Test
    void averagingLeavesNoDarkFringeAtATransparentEdge() {
        var edge = new Image(2, 2, new int[] {0xFFFF8000, 0, 0, 0});
        assertThat(edge.averagedDown(2).pixels()).containsExactly(0x40FF8000);
    }
}
