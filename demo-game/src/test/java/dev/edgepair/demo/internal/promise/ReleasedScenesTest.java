package dev.edgepair.demo.internal.promise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * What {@code render} makes of the built-in scenes, from terrain and light to the last pixel. A hash changes only when
 * a wrong picture is corrected, together with a line in docs/upgrading.md.
 */
class ReleasedScenesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "released-scenes.txt", delimiter = '|')
    void aCommandKeepsItsPicture(String arguments, String released) throws IOException {
        assertThat(hash(arguments)).isEqualTo(released);
    }

    /** Prints a line of the table for each argument. */
    public static void main(String[] args) throws IOException {
        for (String arguments : args) {
            System.out.println(arguments + " | " + hash(arguments));
        }
    }

    private static String hash(String arguments) throws IOException {
        Path file = Files.createTempFile("edgepair", ".png");
        try {
            List<String> words = new ArrayList<>(List.of("render", "-o", file.toString()));
            words.addAll(List.of(arguments.split(" ")));
            var said = new StringWriter();
            int exitCode = Main.run(new PrintWriter(said), new PrintWriter(said), words.toArray(String[]::new));
            assertThat(exitCode).as(said.toString()).isZero();
            int[] pixels = Png.read(file).pixels();
            ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length);
            bytes.asIntBuffer().put(pixels);
            var hash = new CRC32();
            hash.update(bytes);
            return "%08x".formatted(hash.getValue());
        } finally {
            Files.delete(file);
        }
    }
}
