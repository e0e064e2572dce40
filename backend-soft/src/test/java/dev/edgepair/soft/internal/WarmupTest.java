package dev.edgepair.soft.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmupTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** A kernel that cannot be rehearsed would keep a renderer on its scalar twins for ever. */
    @ParameterizedTest
    @ValueSource(strings = {"patent", "match", "fine"})
    void theVectorKernelsTakeOverAndChangeNoPixel(String preset) throws InterruptedException {
        try (var easel = new Easel("preset=" + preset)) {
            int[] first = easel.draw(Meadow.VIEW, Meadow.quads()).pixels();
            easel.draw(Meadow.VIEW, Meadow.quads());
            Instant deadline = Instant.now().plus(PATIENCE);
            var settings = new Settings();
            settings.set("preset", preset);
            Warmup warmup = Warmup.of(settings.techniques());
            while (VectorSupport.PRESENT
                    && warmup.ready() != Vectoring.ALL
                    && Instant.now().isBefore(deadline)) {
                Thread.sleep(20);
            }
            assertThat(warmup.ready()).isEqualTo(VectorSupport.PRESENT ? Vectoring.ALL : Vectoring.NONE);
            assertThat(easel.draw(Meadow.VIEW, Meadow.quads()).pixels()).isEqualTo(first);
        }
    }
}
