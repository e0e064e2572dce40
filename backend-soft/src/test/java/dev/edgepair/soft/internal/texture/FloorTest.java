package dev.edgepair.soft.internal.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Sky;
import dev.edgepair.soft.internal.Easel;
import dev.edgepair.world.Packs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The preset {@code fine} on a receding floor, against 256 samples a pixel. {@code match} stands for OpenGL's mipmaps. */
class FloorTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 108;
    private static final int SAMPLES = 16;
    private static final Packs PACKS = Packs.builtIn();

    private record Floor(String texture, Layer layer, double yaw, double along) {
        Image draw(String switches, int scale) {
            var quads = Quads.builder().quad(Material.of(PACKS.texture("block/" + texture), layer));
            for (int[] corner : new int[][] {{-99, 99}, {99, 99}, {99, -99}, {-99, -99}}) {
                quads.corner(corner[0], 0, corner[1], corner[0], corner[1]);
            }
            Camera camera = Camera.at(0.3, 2.6, along, yaw, 28).withFov(35);
            try (var easel = new Easel(switches)) {
                return easel.draw(
                                Frame.of(camera, WIDTH * scale, HEIGHT * scale).withSky(Sky.TRANSPARENT), quads)
                        .averagedDown(scale);
            }
        }

        Image truth() {
            return draw("preset=match filter=nearest", SAMPLES);
        }
    }

    @ParameterizedTest
    @CsvSource({"bricks, 0", "cobblestone, 20", "oak_planks, 45", "snow, 0"})
    void isTenDecibelsNearerTheTruthAndNearerInEveryRow(String texture, double yaw) {
        var floor = new Floor(texture, Layer.SOLID, yaw, 0.7);
        Image truth = floor.truth();
        Image fine = floor.draw("preset=fine", 1);
        Image mip = floor.draw("preset=match", 1);
        assertThat(gain(mip, fine, truth)).isGreaterThan(10);
        // A seam, where one filter gives way to another, would be a row that gains nothing.
        for (int y = 0; y < HEIGHT; y++) {
            assertThat(gain(row(mip, y), row(fine, y), row(truth, y)))
                    .as("row %d", y)
                    .isPositive();
        }
    }

    private static double gain(Image mip, Image fine, Image truth) {
        return Comparison.of(mip, fine, truth).truth().orElseThrow().gain();
    }

    private static Image row(Image image, int y) {
        return new Image(WIDTH, 1, Arrays.copyOfRange(image.pixels(), y * WIDTH, (y + 1) * WIDTH));
    }

    @Test
    void shimmersLessAsTheCameraCreeps() {
        var before = new Floor("bricks", Layer.SOLID, 20, 0.7);
        var after = new Floor("bricks", Layer.SOLID, 20, 0.71);
        Image trueChange = change(before.truth(), after.truth());
        Image mipChange = change(before.draw("preset=match", 1), after.draw("preset=match", 1));
        Image fineChange = change(before.draw("preset=fine", 1), after.draw("preset=fine", 1));
        assertThat(gain(mipChange, fineChange, trueChange)).isGreaterThan(10);
    }

    /** In green, about mid-grey. */
    private static Image change(Image before, Image after) {
        var change = new Image(WIDTH, HEIGHT);
        Arrays.setAll(
                change.pixels(),
                i -> Easel.BLACK | 0x8000 + (after.pixels()[i] & 0xFF00) - (before.pixels()[i] & 0xFF00) & 0xFF00);
        return change;
    }

    @ParameterizedTest
    @CsvSource({"oak_leaves", "glass"})
    void aCutoutKeepsItsCoverage(String texture) {
        var floor = new Floor(texture, Layer.CUTOUT, 20, 0.7);
        assertThat(coverage(floor.draw("preset=fine", 1))).isCloseTo(coverage(floor.truth()), within(0.03));
    }

    private static double coverage(Image image) {
        return Arrays.stream(image.pixels())
                        .map(pixel -> pixel >>> 24)
                        .average()
                        .orElseThrow()
                / 0xFF;
    }
}
