package dev.edgepair.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.Needs;
import dev.edgepair.support.OpenGl;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code gl} on a driver without clip control, as on macOS. */
class ClipControlTest {
    private static final List<String> CASES =
            List.of("nearest surface wins", "later quad wins a tie", "fog", "the quad at each pixel");

    /** Prints how many pixels of two far floors show through what lies just over them. */
    static final class Stripes {
        public static void main(String[] args) {
            try (Renderer renderer = Renderer.open("gl")) {
                Conformance.cases().stream()
                        .filter(test -> CASES.contains(test.name()))
                        .forEach(test -> test.check(renderer));
                QuadsBuilder quads =
                        Shapes.floor(Quads.builder(), Shapes.paint(Shapes.GREEN), -1500, -1500, 0, 1500, 1 / 64f);
                Shapes.floor(quads, Material.of(Texture.ofColor(Shapes.GREEN), Layer.CUTOUT), 0, -1350, 1500, 1500, 0);
                Shapes.floor(quads, Shapes.paint(Shapes.RED), -750, -750, 750, 750, 0);
                Frame frame = Shapes.frame(Shapes.orbit(30, 80, 1500).withFov(20));
                int[] pixels = renderer.render(frame, new DrawList().add(renderer.upload(quads.build()), 0, 0, 0))
                        .pixels();
                System.out.print(Arrays.stream(pixels)
                        .filter(argb -> argb != Shapes.GREEN)
                        .count());
            }
        }
    }

    @Test
    void farSurfacesKeepTheirOrder() throws Exception {
        try (Renderer renderer = OpenGl.open()) {
            Needs.that(renderer.description().contains("Mesa"), "Mesa, which can hide an extension");
        }
        ProcessBuilder command = Jvms.command(Jvms.thisJava(), List.of("-XX:TieredStopAtLevel=1"), Stripes.class);
        Jvms.Ended ended = Jvms.run(command, Map.of("MESA_EXTENSION_OVERRIDE", "-GL_ARB_clip_control"));
        assertThat(ended.out()).as(ended.err()).isEqualTo("0");
    }
}
