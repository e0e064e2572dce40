package dev.edgepair.demo.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void aFrameThatSpansSecondsIsSharedBetweenThem() {
        var curve = new Curve(new double[] {1500, 250, 250, 1000, 400});
        assertThat(curve.msBySecond()).containsExactly(new double[] {1500, 1000 / (1 / 3.0 + 2), 1000}, within(1e-9));
    }

    @Test
    void fullSpeedIsReachedInTheFirstSecondWithinThirtyPercentOfTheLast() {
        double[] frames = DoubleStream.of(100, 50, 25, 20, 20, 20, 20, 20)
                .flatMap(ms -> DoubleStream.generate(() -> ms).limit((long) (1000 / ms)))
                .toArray();
        assertThat(new Curve(frames).fullSpeedMs()).isCloseTo(20, within(1e-9));
        assertThat(new Curve(frames).secondsToSpeed()).isEqualTo(2);
    }
}
