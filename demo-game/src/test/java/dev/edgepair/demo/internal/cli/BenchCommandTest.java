package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.image.Png;
import dev.edgepair.support.OpenGl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private static final String BRIEFLY = "--size 64x36 --frames 5 --warmup 0";

    @Test
    void glAndEachPresetAreTimed() {
        OpenGl.open().close();
        // At this time the path crosses from one cell of the clouds into the next.
        JsonObject report = Run.of("bench --distance 2 --time 10 --json", BRIEFLY)
                .succeeded()
                .json();
        assertThat(report.get("glRenderer").getAsString()).isNotBlank();
        assertThat(report.get("quadsPerFrame").getAsInt()).isGreaterThan(100);
        List<JsonObject> results = report.getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(results)
                .map(result -> result.get("name").getAsString())
                .containsExactly("gl", "patent", "match", "1986", "fine");
        assertThat(results).allSatisfy(result -> {
            assertThat(result.get("medianMs").getAsDouble())
                    .isPositive()
                    .isLessThanOrEqualTo(result.get("p99Ms").getAsDouble());
            assertThat(result.get("allocatedBytesPerFrame").getAsLong()).isNotNegative();
        });
    }

    @Test
    void coldAndWarmOptionsAreNotMixed() {
        Run.of("bench --cold --frames 3").wasRefused("--frames does not go with --cold");
        Run.of("bench --runs 3").wasRefused("--runs needs --cold");
        Run.of("bench bricks pond").wasRefused("one SOURCE");
    }

    @Test
    void variantsGetATableAndAChart(@TempDir Path folder) throws IOException {
        Path chart = folder.resolve("charts/a.png");
        Run run = Run.of("bench bricks --fixed --only match:threads=1,patent --chart", chart, BRIEFLY);
        assertThat(run.succeeded().out()).contains("vs match:threads=1", "1.00x", "Stages");
        assertThat(Png.read(chart).width()).isGreaterThan(800);
    }
}
