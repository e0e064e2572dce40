package dev.edgepair.soft.internal.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Texture;
import dev.edgepair.soft.internal.Easel;
import dev.edgepair.soft.internal.Meadow;
import dev.edgepair.soft.internal.math.Counts;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AreaFilterTest {
    /** One sample on its way through the filter. */
    private static final class Probe {
        final Patterns patterns = new Patterns();
        final Samples samples = new Samples();
        final Counts counts = new Counts();
        final FilterOptions options;
        final AreaFilter filter;

        Probe(Texture texture, Controller controller, Channels channels) {
            options = new FilterOptions(
                    FilterOptions.Kind.PER_CHANNEL,
                    FilterOptions.Source.STORED,
                    controller,
                    FilterOptions.First.AREA,
                    FilterOptions.Second.BILINEAR,
                    true,
                    channels);
            patterns.upload(1, texture);
            filter = new AreaFilter(options, patterns);
            samples.count = 1;
            samples.covered = 1;
            samples.alphaMatters = true;
            samples.material[0] = 1 << Samples.SLOT_SHIFT;
            showAt(0);
        }

        Probe(Texture texture) {
            this(texture, Controller.REFERENCE, Channels.YCBCRA);
        }

        void showAt(double seconds) {
            patterns.show(seconds, options);
            samples.bank[0] = patterns.bank(1);
        }

        int box(float u, float v, float width, float height) {
            samples.u[0] = u;
            samples.v[0] = v;
            samples.squaredPeriodU[0] = width * width;
            samples.squaredPeriodV[0] = height * height;
            counts.clear();
            filter.apply(samples, counts);
            return samples.texel[0];
        }
    }

    private static double overlap(int texel, double centre, double side) {
        return Math.max(Math.min(texel + 1, centre + side / 2) - Math.max(texel, centre - side / 2), 0) / side;
    }

    private static double mean(int[] texels, int side, int shift, double u, double v, double width, double height) {
        double sum = 0;
        for (int y = (int) Math.floor(v - height / 2); y < v + height / 2; y++) {
            for (int x = (int) Math.floor(u - width / 2); x < u + width / 2; x++) {
                int texel = texels[Math.floorMod(y, side) * side + Math.floorMod(x, side)];
                sum += (texel >> shift & 0xFF) * overlap(x, u, width) * overlap(y, v, height);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"1, YCBCRA", "2, YCBCRA", "16, YCBCRA", "16, RGBA", "512, YCBCRA"})
    void givesTheMeanOverAnyBoxOfTheEndlessRepeat(int side, Channels channels) {
        var random = new Random(side);
        // Halves of black and of white make the table's sums as large as they can be.
        Texture noise =
                Easel.pattern(side, (u, v) -> random.nextInt() & 0x7F7F7F7F | (2 * u < side ? 0x80808080 : 0x01000000));
        int[] texels = noise.texels(0, 0);
        var probe = new Probe(noise, Controller.OFF, channels);
        for (int trial = 0; trial < 400; trial++) {
            float u = random.nextInt(-64 * side, 64 * side) / 32f;
            float v = random.nextInt(-64 * side, 64 * side) / 32f;
            float width = random.nextInt(2, 16) / 16f * (1 << random.nextInt(5));
            float height = random.nextInt(2, 16) / 16f * (1 << random.nextInt(5));
            int found = probe.box(u, v, width, height);
            for (int shift = 0; shift < 32; shift += 8) {
                assertThat((double) (found >> shift & 0xFF))
                        .as("%s by %s at %s, %s", width, height, u, v)
                        .isCloseTo(mean(texels, side, shift, u, v, width, height), within(1.5));
            }
        }
    }

    /** Its stripes would be lost in a mip level that was chosen to fit the long side into one texel. */
    @ParameterizedTest
    @CsvSource({"16, 32, 1", "16, 128, 4", "512, 256, 8"})
    void aBoxThirtyTwoTimesAsLongAsWideKeepsTheStripesAlongIt(int side, int length, int stripe) {
        var probe = new Probe(Easel.pattern(side, (u, v) -> (v & stripe) == 0 ? 0xFF202020 : 0xFFE0E0E0));
        assertThat(probe.box(3, 0.5f * stripe, length, stripe)).isEqualTo(0xFF202020);
        assertThat(probe.box(3, 1.5f * stripe, length, stripe)).isEqualTo(0xFFE0E0E0);
        assertThat(probe.box(3, stripe, length, stripe)).isEqualTo(0xFF808080);
    }

    @Test
    void theLargestBoxOfTheBrightestTexelsOverflowsNoSum() {
        var probe = new Probe(Easel.pattern(128, (u, v) -> u + v == 0 ? Easel.BLACK : 0xFFFFFFFF));
        assertThat(probe.box(64, 64, 32, 32)).isEqualTo(0xFFFFFFFF);
        assertThat(probe.box(100.99f, 100.99f, 32, 32)).isEqualTo(0xFFFFFFFF);
    }

    @Test
    void aSkippedChannelIsNeverReadAndGetsNoTable() {
        var random = new Random(1);
        var probe = new Probe(Easel.pattern(16, (u, v) -> Easel.BLACK | random.nextInt(60) * 0x040201));
        probe.box(5, 5, 3, 2);
        assertThat(probe.filter.filteredChannels(probe.samples, 0)).isEqualTo(0b0001);
        assertThat(probe.counts.extraReads).isEqualTo(SummedAreas.READS_PER_BOX);
        assertThat(probe.counts.extraReadsUnskipped).isEqualTo(4 * SummedAreas.READS_PER_BOX);
        assertThat(probe.patterns.tableBytes()).isBetween(18_000L, 19_000L);
    }

    @Test
    void eachChannelGetsItsOwnNumberOfBoxes() {
        var random = new Random(2);
        Texture texture =
                Easel.pattern(16, (u, v) -> Easel.BLACK | random.nextInt(256) << 16 | random.nextInt(50) << 8);
        var probe = new Probe(texture, Controller.REFERENCE, Channels.RGBA);
        probe.samples.lean[0] = 0.97f * 4 * 4;
        probe.box(5, 5, 4, 4);
        assertThat(List.of(probe.filter.boxes(0, 0), probe.filter.boxes(0, 1), probe.filter.boxes(0, 2)))
                .containsExactly(4, 1, 0);
    }

    @Test
    void aNearTexelIsCrispWithAnEdgeOnePixelSoft() {
        var probe = new Probe(Easel.pattern(16, (u, v) -> u < 8 ? Easel.BLACK : 0xFFC8C8C8));
        assertThat(probe.box(8 - 0.0625f, 3.5f, 0.125f, 0.125f)).isEqualTo(Easel.BLACK);
        assertThat(probe.box(8 - 0.03125f, 3.5f, 0.125f, 0.125f)).isEqualTo(0xFF323232);
        assertThat(probe.box(8 + 0.0625f, 3.5f, 0.125f, 0.125f)).isEqualTo(0xFFC8C8C8);
        assertThat(probe.patterns.tableBytes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(floats = {0.5f, 3})
    void noDirtShowsAlongTheTopOfAGrassBlocksSide(float height) {
        var probe = new Probe(Easel.pattern(16, (u, v) -> v < 4 ? 0xFF40A020 : 0xFF805030));
        probe.samples.extentU[0] = 16;
        probe.samples.extentV[0] = 16;
        assertThat(probe.box(8, 0.01f, 0.5f, height)).isEqualTo(0xFF40A020);
    }

    @Test
    void eachFrameOfAnAnimationAndEachReplacementHasItsOwnTables() {
        Image dark = new Image(2, 2, new int[] {Easel.BLACK, 0xFF404040, 0xFF404040, Easel.BLACK});
        Image light = new Image(2, 2, new int[] {0xFF808080, 0xFFC0C0C0, 0xFFC0C0C0, 0xFF808080});
        var probe = new Probe(Texture.animated("pulse", List.of(dark, light), new int[] {0, 1}));
        assertThat(probe.box(1, 1, 2, 2)).isEqualTo(0xFF202020);
        probe.showAt(1.5 / Texture.TICKS_PER_SECOND);
        assertThat(probe.box(1, 1, 2, 2)).isEqualTo(0xFFA0A0A0);
        probe.patterns.replace(1, Texture.of("still", dark));
        probe.showAt(1.5 / Texture.TICKS_PER_SECOND);
        assertThat(probe.box(1, 1, 2, 2)).isEqualTo(0xFF202020);
    }

    @Test
    void noTableIsLargerThan512() {
        var random = new Random(3);
        var probe = new Probe(Easel.pattern(1024, (u, v) -> random.nextInt()));
        probe.box(5, 5, 3, 3);
        assertThat(probe.patterns.tableBytes()).isBetween(9_400_000L, 9_500_000L);
        probe.patterns.release(1);
        assertThat(probe.patterns.tableBytes()).isZero();
    }

    @Test
    void aLongAnimationKeepsItsTablesWithinTheBudget() {
        var random = new Random(4);
        var noise = new Image(512, 512, random.ints(512 * 512).toArray());
        int[] ticks = IntStream.range(0, 10).toArray();
        var probe = new Probe(Texture.animated("long", Collections.nCopies(ticks.length, noise), ticks));
        int first = probe.box(5, 5, 3, 3);
        long oneFrame = probe.patterns.tableBytes();
        assertThat(oneFrame * ticks.length).isGreaterThan(Patterns.TABLE_BUDGET + oneFrame);
        for (int tick = 1; tick <= ticks.length; tick++) {
            probe.showAt((tick + 0.5) / Texture.TICKS_PER_SECOND);
            assertThat(probe.box(5, 5, 3, 3)).isEqualTo(first);
            assertThat(probe.patterns.tableBytes()).isLessThan(Patterns.TABLE_BUDGET + oneFrame);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"threads=3", "channels=rgba controller=off", "magnify=smooth", "second-filter=point"})
    void theTwinsAgree(String switches) {
        try (var scalar = new Easel("preset=fine " + switches + " simd=off threads=1");
                var vector = new Easel("preset=fine simd=eager " + switches)) {
            assertThat(vector.draw(Meadow.VIEW, Meadow.quads()).pixels())
                    .isEqualTo(scalar.draw(Meadow.VIEW, Meadow.quads()).pixels());
            assertThat(vector.counter("textureReads")).isEqualTo(scalar.counter("textureReads"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 64, 1024})
    void theTwinsAgreeOnLongBoxesOfAnyTexture(int side) {
        var random = new Random(side);
        var floor = Quads.builder().quad(Material.of(Easel.pattern(side, (u, v) -> random.nextInt()), Layer.SOLID));
        for (int[] corner : new int[][] {{-500, 500}, {500, 500}, {500, -500}, {-500, -500}}) {
            floor.corner(corner[0], 0, corner[1], corner[0] / 4f, corner[1] / 4f);
        }
        Frame frame = Frame.of(Camera.at(0.3, 2, 0.7, 25, 25), 96, 64);
        try (var scalar = new Easel("preset=fine simd=off");
                var vector = new Easel("preset=fine simd=eager")) {
            assertThat(vector.draw(frame, floor).pixels())
                    .isEqualTo(scalar.draw(frame, floor).pixels());
        }
    }
}
