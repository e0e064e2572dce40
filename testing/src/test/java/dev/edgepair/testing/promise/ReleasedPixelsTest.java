package dev.edgepair.testing.promise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import java.nio.ByteBuffer;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Users hold golden images, so released switches keep their bytes. The stored hashes are what {@link #main} printed with
 * a released jar on the class path; they are added to, and never changed.
 */
class ReleasedPixelsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "released-pixels.csv")
    void theSameQuadsGiveTheSameColoursAndDepths(String switches, String released) {
        assertThat(hashes(switches)).isEqualTo(released);
    }

    /** Prints a line of the table for each argument, such as {@code "preset=match trim=off"}. */
    public static void main(String[] args) {
        for (String switches : args) {
            System.out.println(switches + ", " + hashes(switches));
        }
    }

    private static String hashes(String switches) {
        try (Renderer renderer = Renderer.open("soft")) {
            for (String setting : switches.split(" ")) {
                String[] nameAndValue = setting.split("=");
                renderer.set(nameAndValue[0], nameAndValue[1]);
            }
            var scene = new Jumble(renderer);
            var hashes = new StringJoiner(" ");
            for (Frame frame : Jumble.frames()) {
                int[] colours = renderer.render(frame, scene.draws()).pixels();
                float[] depths = new float[colours.length];
                renderer.readDepth(depths);
                ByteBuffer bytes = ByteBuffer.allocate(8 * colours.length);
                bytes.asIntBuffer().put(colours);
                bytes.asFloatBuffer().put(colours.length, depths);
                var hash = new CRC32();
                hash.update(bytes);
                hashes.add("%08x".formatted(hash.getValue()));
            }
            return hashes.toString();
        }
    }
}
