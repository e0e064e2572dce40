package dev.edgepair.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.support.Needs;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffFolderTest {
    private static final String AWKWARD = "<b id=bold>\"it's\" & {{test}} $1 </script>";

    /** Uses the page as a person would, and leaves what it sees, a line each, as the whole document. */
    private static final String VISITOR = """
            <script>addEventListener("load", () => setTimeout(() => {
              const el = id => document.getElementById(id);
              const zoom = () => ["position", "reference-value", "test-value", "difference"]
                  .map(id => el(id).textContent.replace(/\\s+/g, " ")).join(" | ");
              const seen = [zoom()];
              const box = el("stage").getBoundingClientRect();
              el("stage").dispatchEvent(new PointerEvent("pointermove",
                  {clientX: box.left + box.width * 2.5 / 40, clientY: box.top + box.height * 3.5 / 30}));
              seen.push(zoom());
              el("stage").dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
              seen.push(el("position").textContent);
              el("wipe").value = 25;
              el("wipe").dispatchEvent(new Event("input"));
              seen.push(getComputedStyle(el("test")).clipPath);
              for (const mode of ["flicker", "heat"]) {
                document.querySelector(`button[value=${mode}]`).click();
                seen.push(`${el("test").getAnimations().length} animation, heat ${getComputedStyle(el("heat")).display}`);
              }
              seen.push([...document.images].map(image => image.naturalWidth).join());
              seen.push(el("reference").alt, document.querySelector(".tag").textContent, el("command").textContent);
              document.documentElement.textContent = "seen:" + encodeURIComponent(seen.join("\\n")) + ":end";
            }, 500))</script>
            """;

    @TempDir
    Path folder;

    private final Image reference = new Image(40, 30);
    private final Image test = new Image(40, 30);

    @BeforeEach
    void paint() {
        for (Image image : List.of(reference, test)) {
            Arrays.fill(image.pixels(), 0xFF102030);
            image.set(2, 3, 0x03C86432);
        }
        test.set(25, 15, 0xFFFF2000);
    }

    @Test
    void writesThePicturesAndTheReport() throws IOException {
        Path out = folder.resolve("new/diff");
        Comparison comparison = DiffFolder.write(out, "gl", reference, "soft", test, "edgepair diff");

        assertThat(Png.read(out.resolve("gl.png")).pixels()).isEqualTo(reference.pixels());
        assertThat(Png.read(out.resolve("soft.png")).pixels()).isEqualTo(test.pixels());
        assertThat(Png.read(out.resolve("heat.png")).pixels())
                .isEqualTo(comparison.heatMap().pixels());
        assertThat(Png.read(out.resolve("side-by-side.png")).get(40 + 25, 15)).isEqualTo(0xFFFF2000);
        JsonObject report = JsonParser.parseString(Files.readString(out.resolve("report.json")))
                .getAsJsonObject();
        assertThat(report.get("version").getAsInt()).isEqualTo(1);
        assertThat(report.get("maxError").getAsInt()).isEqualTo(239);
        assertThat(report.get("flip").getAsDouble())
                .isEqualTo(comparison.flip())
                .isPositive();
    }

    @Test
    void identicalPicturesHaveANullPsnr() throws IOException {
        assertThat(DiffFolder.write(folder, "a", "b", Comparison.of(test, test), "", test, true))
                .contains("\"psnr\": null", "\"pass\": true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "heat", "soft", "Soft", ""})
    void aNameThatCouldNotBeItsOwnFileIsNotUsedAsOne(String name) throws IOException {
        DiffFolder.write(folder, name, reference, "soft", test, "");
        assertThat(folder.toFile().list())
                .containsOnly("reference.png", "test.png", "heat.png", "side-by-side.png", "report.json", "index.html");
    }

    @Test
    void thePageWorksAloneInABrowserAndNamesStayText() throws IOException, InterruptedException {
        DiffFolder.write(folder.resolve("diff"), AWKWARD, reference, "soft", test, "diff " + AWKWARD);
        Path alone = Files.writeString(
                folder.resolve("alone.html"), Files.readString(folder.resolve("diff/index.html")) + VISITOR);

        String seen = visit(alone).replaceAll("(?s).*seen:(.*):end.*", "$1");

        assertThat(URLDecoder.decode(seen, UTF_8).lines())
                .containsExactly(
                        "25, 15 | R 16 G 32 B 48 A 255 | R 255 G 32 B 0 A 255 | R +239 G 0 B -48 A 0",
                        "2, 3 | R 200 G 100 B 50 A 3 | R 200 G 100 B 50 A 3 | R 0 G 0 B 0 A 0",
                        "3, 3 (pinned)",
                        "inset(0px 0px 0px 25%)",
                        "1 animation, heat none",
                        "0 animation, heat block",
                        "40,40,40",
                        AWKWARD,
                        AWKWARD,
                        "diff " + AWKWARD);
    }

    /** The document as headless Chromium has it once the page's scripts have run. */
    private String visit(Path page) throws IOException, InterruptedException {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        Needs.that(chromium.isPresent(), "chromium on the PATH");
        var command = new ArrayList<>(List.of(chromium.orElseThrow().toString(), "--headless", "--disable-gpu"));
        command.addAll(List.of("--no-first-run", "--disable-background-networking", "--disable-component-update"));
        command.addAll(List.of("--disable-sync", "--disable-quic", "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // It will not start as root otherwise.
        }
        command.addAll(
                List.of("--virtual-time-budget=5000", "--dump-dom", page.toUri().toString()));
        Path document = folder.resolve("document.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(document.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium finished")
                    .isTrue();
        } finally {
            browser.destroy();
        }
        return Files.readString(document);
    }
}
