package dev.edgepair.demo.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.image.Png;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.Jvms.Ended;
import dev.edgepair.support.OpenGl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColdBenchIT {
    @TempDir
    Path folder;

    @Test
    void fiveJobsAndThreeLoopsAreTimedAsProcesses() throws Exception {
        OpenGl.open().close();
        Path cottage = SampleBuilds.writeCottage(folder, 0);
        Path chart = folder.resolve("loops.png");
        Ended ended = bench(cottage.toString(), "--chart", chart.toString());
        assertThat(ended.exitCode()).as(ended.err()).isZero();
        JsonObject report = JsonParser.parseString(ended.out()).getAsJsonObject();
        assertThat(objects(report, "jobs"))
                .allSatisfy(job -> {
                    JsonObject seconds = job.getAsJsonObject("seconds");
                    assertThat(job.getAsJsonObject("speedOver").get("gl").getAsDouble())
                            .isEqualTo(seconds.get("gl").getAsDouble()
                                    / seconds.get("soft").getAsDouble());
                })
                .map(job -> job.get("name").getAsString())
                .containsExactly("house", "supersampled", "region", "thumbnails", "turntable");
        assertThat(objects(report, "loops"))
                .allSatisfy(loop ->
                        assertThat(loop.get("fullSpeedMs").getAsDouble()).isPositive())
                .map(loop -> loop.get("name").getAsString())
                .containsExactly("gl", "patent:simd=off", "patent");
        assertThat(Png.read(chart).width()).isGreaterThan(800);
    }

    @Test
    void aCommandThatFailsEndsTheRaceWithItsOwnWords() throws Exception {
        Ended ended = bench("absent.schem");
        assertThat(ended.exitCode()).isEqualTo(2);
        assertThat(ended.err().lines()).last().asString().startsWith("edgepair: absent.schem: ");
    }

    private static Ended bench(String... words) throws Exception {
        List<String> command = new ArrayList<>(List.of(Jvms.thisJava().toString(), "-jar", "target/edgepair.jar"));
        command.addAll(List.of("bench --cold --json --runs 1 --seconds 0.1 --size 32x32 --distance 1".split(" ")));
        command.addAll(List.of(words));
        return Jvms.run(new ProcessBuilder(command), Map.of("EDGEPAIR_CACHE", "off"));
    }

    private static List<JsonObject> objects(JsonObject report, String field) {
        return report.getAsJsonArray(field).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
