package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourCommandTest {
    @TempDir
    Path folder;

    @Test
    void thePageHasFiveStopsAndEveryPictureThatItNames() throws IOException {
        assertThat(Run.of("tour --json -o", folder).succeeded().json().getAsJsonArray("stops"))
                .hasSize(5);
        String page = Files.readString(folder.resolve("index.html"));
        assertThat(page).doesNotContain("{{", "http");
        assertThat(Pattern.compile("src=\"([^\"]+)\"").matcher(page).results())
                .hasSize(5 * 3)
                .allSatisfy(
                        source -> assertThat(folder.resolve(source.group(1))).isNotEmptyFile());
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "kept");
        Run.of("tour -o", file).wasRefused("notes");
        assertThat(file).hasContent("kept");
    }
}
