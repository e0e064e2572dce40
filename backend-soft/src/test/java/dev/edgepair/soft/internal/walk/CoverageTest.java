package dev.edgepair.soft.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Texture;
import dev.edgepair.soft.internal.Easel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Half-clear white on black shows how often a pixel was drawn: once is 0x80, and twice 0xC0. */
class CoverageTest {
    private static final int ONCE = 0xFF808080;
    private static final Texture WHITE = Texture.ofColor(0xFFFFFFFF);
    private static final Material VEIL = Material.of(WHITE, Layer.TRANSLUCENT).tinted(0x80FFFFFF);
    private static final List<ConvexQuad> QUADS = quads();

    private static List<ConvexQuad> quads() {
        var random = new Random(1986);
        return Stream.generate(() -> ConvexQuad.random(random)).limit(3000).toList();
    }

    private static int[] draw(Easel easel, Material material, ConvexQuad quad) {
        return easel.draw(Easel.FLAT, Easel.add(Quads.builder(), material, quad.x(), quad.y()))
                .pixels();
    }

    @ParameterizedTest
    @CsvSource({
        "preset=patent, 3000",
        "preset=fine, 3000",
        "preset=match, 3000",
        "count=patent pair=other, 500",
        "walk=rows, 500"
    })
    void coversExactlyTheCentresInsideOnceEach(String switches, int count) {
        try (var easel = new Easel(switches + " threads=1")) {
            for (ConvexQuad quad : QUADS.subList(0, count)) {
                int[] expected = Arrays.stream(quad.depths())
                        .mapToInt(depth -> depth > 0 ? ONCE : Easel.BLACK)
                        .toArray();
                assertThat(Arrays.mismatch(draw(easel, VEIL, quad), expected))
                        .as("first wrong pixel of %s", quad)
                        .isEqualTo(-1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"preset=patent", "preset=fine", "preset=match"})
    void aQuadThatClippingHasMadeAFanIsStillDrawnOnce(String switches) {
        var floor = Quads.builder().quad(VEIL);
        for (int[] corner : new int[][] {{-99, 99}, {99, 99}, {99, -99}, {-99, -99}}) {
            floor.corner(corner[0], 0, corner[1], corner[0], corner[1]);
        }
        try (var easel = new Easel(switches)) {
            for (int yaw = 0; yaw < 90; yaw += 5) {
                Frame frame =
                        Frame.of(Camera.at(0.3, 2.6, 0.7, yaw, 38), 240, 135).withSky(Easel.FLAT.sky());
                assertThat(Arrays.stream(easel.draw(frame, floor).pixels()).distinct())
                        .as("yaw %d", yaw)
                        .containsExactly(ONCE);
            }
        }
    }

    /** Trimmed solids grow by a hair, against cracks. Untrimmed ones swell, but leave no hole either. */
    @ParameterizedTest
    @CsvSource({
        "preset=patent, 0.004",
        "preset=fine, 0.004",
        "preset=fine pair=other count=patent, 0.004",
        "preset=match, 0.004",
        "preset=1986, 1.5"
    })
    void solidsLeaveNoHoleAndKeepNearTheirOutline(String switches, double swell) {
        try (var easel = new Easel(switches + " threads=1")) {
            for (ConvexQuad quad : QUADS.subList(0, 1000)) {
                int[] pixels = draw(easel, Material.of(WHITE, Layer.SOLID), quad);
                double[] depths = quad.depths();
                assertThat(IntStream.range(0, pixels.length)
                                .filter(i -> pixels[i] == Easel.BLACK ? depths[i] > 0 : depths[i] < -swell))
                        .as("wrong pixels of %s", quad)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"preset=patent", "preset=match"})
    void aCentreOnAnEdgeBelongsToTheQuadBelowOrToTheRight(String switches) {
        var square = new ConvexQuad(new double[] {2.5, 6.5, 6.5, 2.5}, new double[] {3.5, 3.5, 5.5, 5.5});
        try (var easel = new Easel(switches)) {
            int[] pixels = draw(easel, VEIL, square);
            assertThat(IntStream.range(0, pixels.length)
                            .filter(i -> pixels[i] == ONCE)
                            .mapToObj(i -> i % Easel.SIDE + "," + i / Easel.SIDE))
                    .containsExactly("2,3", "3,3", "4,3", "5,3", "2,4", "3,4", "4,4", "5,4");
        }
    }

    @Test
    void theShortestPairAndTheTightCountEachSaveDots() {
        long otherPair = dots("count=patent pair=other");
        long shortestPair = dots("count=patent");
        assertThat(shortestPair).isLessThan(otherPair * 95 / 100);
        assertThat(dots("count=tight")).isLessThan(shortestPair);
    }

    private static long dots(String switches) {
        long dots = 0;
        try (var easel = new Easel(switches + " threads=1")) {
            for (ConvexQuad quad : QUADS.subList(0, 500)) {
                draw(easel, VEIL, quad);
                dots += easel.counter("dots");
            }
        }
        return dots;
    }
}
