package dev.edgepair.demo.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.tour.Stop.Figure;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.world.Packs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TourTest {
    private static final Packs PACKS = Packs.builtIn();

    private static Image picture() {
        return new Image(480, 218);
    }

    @ParameterizedTest
    @EnumSource
    void aStopShowsAPlainDifferenceAndMeasuresIt(Technique technique) {
        try (Stop stop = technique.open(PACKS)) {
            Image off = picture();
            Image on = picture();
            stop.contrast(off, on, 4);
            assertThat(Comparison.of(off, on).overShare()).isBetween(0.03, 0.7);
            for (Figure figure : new Figure[] {stop.measure(off, on, 4), stop.explain(new Board(picture(), 1), 5)}) {
                assertThat(figure.value()).containsPattern("[1-9]");
                assertThat(Board.wrap(figure.meaning(), Tour.FIGURE_WIDTH)).hasSizeBetween(1, 3);
            }
        }
        for (String words : new String[] {technique.overWipe, technique.overWorking}) {
            assertThat(words.split("\\. ")).hasSize(2);
            assertThat(Board.wrap(words, Tour.wordsWidth(640))).hasSizeLessThan(3);
        }
    }

    @Test
    void theSlowedWalkFillsItsQuadBitByBit() {
        try (Stop stop = Technique.EDGE_PAIR.open(PACKS)) {
            Image start = picture();
            assertThat(stop.explain(new Board(start, 1), 0).value()).startsWith("1 of ");
            Image middle = picture();
            stop.explain(new Board(middle, 1), 8);
            Image end = picture();
            assertThat(stop.explain(new Board(end, 1), 11).value()).matches("(\\d+) of \\1");
            double whole = Comparison.of(start, end).overShare();
            assertThat(Comparison.of(start, middle).overShare()).isBetween(0.2 * whole, 0.8 * whole);
        }
    }

    @Test
    void itLastsTwoMinutesLessWhatIsSkippedAndMoreWhilePaused() {
        try (Tour tour = Tour.open()) {
            tour.togglePause();
            tour.advance(0.5);
            tour.togglePause();
            assertThat(secondsLeft(tour)).isEqualTo(120);
        }
        try (Tour tour = Tour.open()) {
            tour.previous();
            tour.next();
            tour.next();
            tour.next();
            tour.previous();
            assertThat(secondsLeft(tour)).isEqualTo(96);
        }
    }

    private static double secondsLeft(Tour tour) {
        double seconds = 0;
        for (; !tour.hasEnded(); seconds += 0.5) {
            tour.advance(0.5);
        }
        return seconds;
    }

    @Test
    void itFillsAWindowOfAnyShape() {
        try (Tour tour = Tour.open()) {
            for (; !tour.hasEnded(); tour.next()) {
                for (Image window : new Image[] {new Image(1, 1), new Image(33, 200), new Image(300, 75)}) {
                    tour.draw(window);
                    assertThat(Arrays.stream(window.pixels())).allMatch(pixel -> pixel >>> 24 == 0xFF);
                }
            }
        }
    }
}
