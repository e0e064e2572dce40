package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    @TempDir
    Path folder;

    private Path grey(String name, int width, int level) throws IOException {
        var image = new Image(width, 8);
        Arrays.fill(image.pixels(), 0xFF000000 | level * 0x010101);
        Png.write(image, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void aViewIsDrawnByBothBackends() throws IOException {
        OpenGl.open().close();
        Path hut = Hut.write(folder.resolve("hut.nbt"));
        Path out = folder.resolve("out");
        JsonObject report =
                Run.of("diff", hut, "--size 160x120 --json -o", out).succeeded().json();
        assertThat(report.keySet()).contains("psnr", "flip", "overShare", "maxError", "pass");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "gl.png", "soft.png", "side-by-side.png", "heat.png", "report.json", "index.html");
        assertThat(Png.read(out.resolve("side-by-side.png")).width()).isEqualTo(320);
        for (String backend : new String[] {"gl", "soft"}) {
            Run.of("render", hut, "--size 160x120 --backend", backend, "-o", folder.resolve("a.png"))
                    .succeeded();
            assertThat(Png.read(out.resolve(backend + ".png")).pixels())
                    .isEqualTo(Png.read(folder.resolve("a.png")).pixels());
        }
    }

    @Test
    void theTruthIsASupersampledRenderThatSaysWhichIsNearer() throws IOException {
        OpenGl.open().close();
        String view = "corridor --size 96x54";
        JsonObject truth = Run.of("diff", view, "--preset fine --truth --json -o", folder)
                .succeeded()
                .json()
                .getAsJsonObject("truth");
        assertThat(truth.get("nearer").getAsString()).isEqualTo("soft");
        assertThat(truth.get("gain").getAsDouble()).isGreaterThan(1);
        assertThat(Files.readString(folder.resolve("index.html"))).contains("soft is nearer the truth", "id=\"truth\"");
        Run.of("render", view, "--preset match --filter nearest --supersample 16 -o", folder.resolve("a.png"))
                .succeeded();
        assertThat(Run.of("diff", view, "--preset 1986 --truth -o", folder)
                        .succeeded()
                        .out())
                .contains("gl is nearer the truth");
        assertThat(Png.read(folder.resolve("truth.png")).pixels())
                .isEqualTo(Png.read(folder.resolve("a.png")).pixels());
        Run.of("diff", folder.resolve("a.png"), folder.resolve("a.png"), "--truth -o", folder)
                .wasRefused("--truth draws a SOURCE");
    }

    @Test
    void limitsDecideTheExitCode() throws IOException {
        Object[] pair = {grey("a.png", 8, 100), grey("b.png", 8, 110), folder.resolve("out")};
        Run within = Run.of("diff", pair[0], pair[1], "-o", pair[2], "--json --min-psnr 28 --max-flip 0.5");
        assertThat(within.succeeded().json().get("psnr").getAsDouble()).isCloseTo(28.13, within(0.01));
        assertThat(within.json().get("maxError").getAsInt()).isEqualTo(10);
        assertThat(within.json().get("overShare").getAsDouble()).isEqualTo(1);
        for (String limit : new String[] {"--min-psnr 28.2", "--max-flip 0.01"}) {
            Run past = Run.of("diff", pair[0], pair[1], "-o", pair[2], "--json", limit);
            assertThat(past.exitCode()).isEqualTo(1);
            assertThat(past.json().get("pass").getAsBoolean()).isFalse();
        }
    }

    @Test
    void identicalPicturesHaveNoPsnrAndPassAnyLimit() throws IOException {
        Path a = grey("a.png", 8, 100);
        Run run = Run.of("diff", a, a, "--min-psnr 999 --max-flip 0 --json -o", folder.resolve("out"));
        assertThat(run.succeeded().json().get("psnr").isJsonNull()).isTrue();
    }

    @Test
    void picturesOfTwoSizesAreRefusedWithBoth() throws IOException {
        Run.of("diff", grey("a.png", 8, 0), grey("b.png", 9, 0), "-o", folder.resolve("out"))
                .wasRefused("a.png is 8x8", "b.png: is 9x8");
    }

    @Test
    void anInputInTheOutputFolderIsKept() throws IOException {
        Run.of("diff", grey("test.png", 8, 0), grey("b.png", 8, 9), "-o", folder)
                .wasRefused("is an input");
        assertThat(Png.read(folder.resolve("test.png")).get(0, 0)).isEqualTo(0xFF000000);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellReadsTheReproducingCommandBackWordForWord() throws Exception {
        Path odd = grey("it's $HOME; <b> `x`.png", 8, 0);
        Path out = folder.resolve("o u t");
        JsonObject report = Run.of("diff", odd, odd, "--min-psnr 30 --json -o", out)
                .succeeded()
                .json();
        String printing = report.get("command").getAsString().replaceFirst("^\\./edgepair", "printf '%s\\\\n'");
        assertThat(Jvms.run(new ProcessBuilder("sh", "-c", printing), Map.of())
                        .out()
                        .lines())
                .containsExactly("diff", odd.toString(), odd.toString(), "--min-psnr", "30", "-o", out.toString());
    }

    @Test
    void theGalleryHoldsEverySceneUnderEveryPreset() throws IOException {
        OpenGl.open().close();
        JsonObject report = Run.of("diff --all --size 64x36 --distance 2 --json -o", folder)
                .succeeded()
                .json();
        assertThat(report.getAsJsonArray("results")).hasSize(7 * 4);
        assertThat(Files.readString(folder.resolve("index.html"))).contains("pond/1986/soft.png");
        assertThat(Files.readString(folder.resolve("pond/match/report.json")))
                .contains("diff pond --size 64x36 --distance 2 --preset match -o");
        assertThat(Files.mismatch(folder.resolve("corridor/1986/soft.png"), folder.resolve("corridor/match/soft.png")))
                .isNotNegative();
    }
}
