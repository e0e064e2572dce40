package dev.edgepair.soft.internal.walk.slant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticUnitTest {
    private static double exact(double ratio, double x) {
        return x / (ratio + (1 - ratio) * x);
    }

    /** From u = 0 at the near end to 1 at the far one. */
    private static double largestError(double ratio, double bend) {
        return IntStream.rangeClosed(0, 2000)
                .mapToDouble(i -> i / 2000.0)
                .map(x -> Math.abs(bend * x * x + (1 - bend) * x - exact(ratio, x)))
                .max()
                .orElseThrow();
    }

    private static double largestError(double ratio, QuadraticUnit unit) {
        return largestError(ratio, unit.bend(0, exact(ratio, unit.t), 1));
    }

    @ParameterizedTest
    @CsvSource({
        "1.25, 0.0557, 0.00254, 0.518, 0.00239",
        "1.5,  0.1010, 0.00873, 0.533, 0.00788",
        "2,    0.1716, 0.02673, 0.557, 0.02282",
        "4,    0.3333, 0.11116, 0.611, 0.08773"
    })
    void reproducesTheErrorTable(double ratio, double affine, double middle, double bestT, double best) {
        QuadraticUnit unit = QuadraticUnit.of(ratio);
        assertThat(largestError(ratio, 0)).isCloseTo(affine, within(5e-5));
        assertThat(largestError(ratio, new QuadraticUnit(ratio, 0.5))).isCloseTo(middle, within(1e-5));
        assertThat(unit.t).isCloseTo(bestT, within(1e-3));
        assertThat(largestError(ratio, unit)).isCloseTo(best, within(best / 200));
        assertThat(unit.error).isCloseTo(best, within(best / 200));
    }

    @Test
    void theInnerPointMovesTowardTheFarEndFromEitherSide() {
        assertThat(QuadraticUnit.of(0.5).t).isCloseTo(1 - QuadraticUnit.of(2).t, within(1e-3));
    }

    @Test
    void theParabolaPassesThroughItsThreePoints() {
        QuadraticUnit unit = QuadraticUnit.of(3);
        double a = unit.bend(7, 11, 40);
        assertThat(a * unit.t * unit.t + (40 - 7 - a) * unit.t + 7).isCloseTo(11, within(1e-9));
    }
}
