package dev.edgepair.soft.internal.walk.slant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Sky;
import dev.edgepair.soft.internal.Easel;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Against exact perspective along rows, under the same filter. */
class BundleWalkTest {
    /** A dot that strays by a pixel's nth part changes by that part of the contrast, which is 255. */
    private static final Material CHECKS =
            Material.of(Easel.pattern(16, (u, v) -> ((u ^ v) & 8) == 0 ? Easel.BLACK : 0xFFFFFFFF), Layer.SOLID);

    @Test
    void aFloorFromAnyEyeHasNoHoleAndStraysByUnderAQuarterOfAPixel() {
        var random = new Random(12);
        try (var bundled = new Easel("preset=fine");
                var exact = new Easel("preset=fine walk=rows perspective=exact")) {
            for (int trial = 0; trial < 150; trial++) {
                Camera camera = Camera.at(
                                random.nextDouble(-3, 3),
                                random.nextDouble(0.3, 4),
                                random.nextDouble(-3, 3),
                                random.nextDouble(360),
                                random.nextDouble(10, 80))
                        .withRoll(random.nextDouble(360));
                Frame frame = Frame.of(camera, 200, 140).withSky(Sky.TRANSPARENT);
                int[] drawn = bundled.draw(frame, floor()).pixels();
                int[] wanted = exact.draw(frame, floor()).pixels();
                assertThat(IntStream.range(0, drawn.length).filter(i -> !isNear(drawn[i], wanted[i])))
                        .as("wrong pixels from %s", camera)
                        .isEmpty();
            }
        }
    }

    private static boolean isNear(int drawn, int wanted) {
        return drawn >>> 24 == wanted >>> 24 && Math.abs((drawn & 0xFF) - (wanted & 0xFF)) < 64;
    }

    private static QuadsBuilder floor() {
        QuadsBuilder quads = Quads.builder();
        for (int[] from : new int[][] {{-5, -5}, {-5, 0}, {0, -5}, {0, 0}}) {
            quads.quad(CHECKS);
            for (int[] corner : new int[][] {{0, 5}, {5, 5}, {5, 0}, {0, 0}}) {
                quads.corner(from[0] + corner[0], 0, from[1] + corner[1], corner[0], corner[1]);
            }
        }
        return quads;
    }
}
