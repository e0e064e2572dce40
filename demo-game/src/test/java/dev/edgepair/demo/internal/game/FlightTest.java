package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.support.OpenGl;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(600)
class FlightTest {
    @Test
    void aShortFlightMakesEverySwapAndTimesBothRenderers() {
        OpenGl.open().close();
        var out = new StringWriter();
        var writer = new PrintWriter(out);
        String[] args = "flight --blocks 40 --swaps 2 --distance 1 --size 64x36".split(" ");
        assertThat(Main.run(writer, writer, args)).as(out.toString()).isZero();
        assertThat(out.toString())
                .containsPattern("(?m)^ +[45]\\d +2 +\\d+ +[1-9]\\d* ")
                .containsPattern("(?m)^gl +[1-9]")
                .containsPattern("(?m)^soft fine +[1-9]");
    }

    @Test
    void theTableGivesEachRenderersPercentiles() {
        var log = new FlightLog();
        for (int i = 100; i > 0; i--) {
            log.add("soft", i);
            log.add("gl", 100 + i);
        }
        assertThat(log.table().stream().skip(1).map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "gl 100 150.0 199.0 1.33 200.0",
                        "soft 100 50.0 99.0 1.98 100.0",
                        "all 200 100.0 198.0 1.98 200.0");
    }
}
