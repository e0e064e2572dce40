package dev.edgepair.soft.internal.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.render.Texture;
import dev.edgepair.soft.internal.Easel;
import dev.edgepair.soft.internal.math.Counts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The patent's worked example: runs of 4 in red, 1 in green and 2 in blue, sampled at 1/2 in x and 1/4 in y. */
class ChannelFilterTest {
    private static final Texture WORKED = Easel.pattern(
            16, (u, v) -> Easel.BLACK | checker(u / 4, v / 4) << 16 | checker(u, v) << 8 | checker(u / 2, v / 2));

    private static int checker(int u, int v) {
        return (u + v) % 2 * 200;
    }

    private static FilterOptions options(FilterOptions.First first, FilterOptions.Second second, boolean crisp) {
        return new FilterOptions(
                FilterOptions.Kind.PER_CHANNEL,
                FilterOptions.Source.STORED,
                Controller.REFERENCE,
                first,
                second,
                crisp,
                Channels.RGBA);
    }

    /** What the filter made of one sample. */
    private record Outcome(int texel, long extraTaps, long extraReads, int level, int filtered) {}

    private static Outcome filter(
            Texture texture, FilterOptions options, float u, float v, float periodU, float periodV) {
        var patterns = new Patterns();
        patterns.upload(1, texture);
        patterns.show(0, options);
        var samples = new Samples();
        samples.count = 1;
        samples.u[0] = u;
        samples.v[0] = v;
        samples.squaredPeriodU[0] = periodU * periodU;
        samples.squaredPeriodV[0] = periodV * periodV;
        samples.bank[0] = patterns.bank(1);
        samples.material[0] = 1 << Samples.SLOT_SHIFT;
        var counts = new Counts();
        Filter filter = Filter.create(options, patterns, false);
        filter.apply(samples, counts);
        return new Outcome(
                samples.texel[0],
                counts.extraTaps,
                counts.extraReads,
                filter.level(samples, 0),
                filter.filteredChannels(samples, 0));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.125, false, false", "1, 0.5, true, true", "2, 0.25, false, true", "3, 0, false, false"})
    void findsEachFrequencyAndWhereItAliases(int channel, double frequency, boolean inX, boolean inY) {
        int[] texels = WORKED.texels(0, 0);
        for (Frequencies found : List.of(
                Frequencies.measured(texels, 16, Channels.RGBA),
                Frequencies.fromCompression(texels, 16, Channels.RGBA),
                Frequencies.supplied(new float[] {0.125f, 0.125f, 0.5f, 0.5f, 0.25f, 0.25f, 0, 0}))) {
            assertThat(found.of(channel, 0)).isEqualTo(frequency);
            assertThat(found.of(channel, 1)).isEqualTo(frequency);
            int signal =
                    Controller.REFERENCE.signal(found, Controller.periodOrder(2 * 2), Controller.periodOrder(4 * 4));
            assertThat((signal >> channel & 1) == 1).isEqualTo(inX);
            assertThat((signal >> Channels.COUNT + channel & 1) == 1).isEqualTo(inY);
        }
    }

    /** One channel at a time keeps its pattern, so the taps are its own. Each box is placed on whole texels. */
    @ParameterizedTest
    @CsvSource({
        "ISOTROPIC,   FF0000, 6, 0, 1", "ISOTROPIC,   00FF00, 6, 0, 16", "ISOTROPIC,   0000FF, 6, 0, 16",
                "ISOTROPIC,   000000, 6, 0, 1",
        "ANISOTROPIC, FF0000, 5, 0, 1", "ANISOTROPIC, 00FF00, 5, 0, 8", "ANISOTROPIC, 0000FF, 5, 0, 4",
                "ANISOTROPIC, 000000, 5, 0, 1",
        "MIP_BOX,     FF0000, 5, 1, 1", "MIP_BOX,     00FF00, 5, 1, 2", "MIP_BOX,     0000FF, 5, 1, 2",
                "MIP_BOX,     000000, 5, 1, 1"
    })
    void takesTheBoxOfTheWorkedTable(FilterOptions.First first, String channel, float u, int level, int taps) {
        int[] texels = WORKED.texels(0, 0);
        int mask = Easel.BLACK | Integer.parseInt(channel, 16);
        Texture alone = Easel.pattern(16, (x, y) -> texels[16 * y + x] & mask);
        Outcome outcome = filter(alone, options(first, FilterOptions.Second.POINT, true), u, 6, 2, 4);
        assertThat(outcome.level).isEqualTo(level);
        assertThat(1 + outcome.extraTaps).isEqualTo(taps);
    }

    @ParameterizedTest
    @EnumSource(value = FilterOptions.First.class, names = "AREA", mode = EnumSource.Mode.EXCLUDE)
    void averagesGreenAndBlueAndLeavesRed(FilterOptions.First first) {
        for (FilterOptions.Second second : List.of(FilterOptions.Second.POINT, FilterOptions.Second.BILINEAR)) {
            Outcome outcome = filter(WORKED, options(first, second, true), 5, 2, 2, 4);
            assertThat(outcome.filtered).isEqualTo(0b0110);
            assertThat(outcome.texel).isEqualTo(0xFFC86464);
        }
    }

    @Test
    void aSmoothChannelGetsACheaperSecondFilter() {
        FilterOptions smooth = options(FilterOptions.First.MIP_BOX, FilterOptions.Second.BILINEAR, false);
        // Magnified, at the corner of four texels: only green is worth four taps.
        Outcome outcome = filter(WORKED, smooth, 4, 4, 0.5f, 0.5f);
        assertThat(outcome.extraTaps).isEqualTo(3);
        assertThat(1 + outcome.extraReads).isEqualTo(4 + 1 + 1 + 1);
        assertThat(outcome.texel).isEqualTo(0xFF006400);
    }

    @Test
    void bothControllersGiveTheSameSignal() {
        var random = new Random(6931279);
        for (int trial = 0; trial < 20_000; trial++) {
            var frequencies = new Frequencies(random.nextInt() & (trial % 2 == 0 ? -1 : 0x33333333));
            int alongU = random.nextInt(Controller.MAX_PERIOD_ORDER + 1);
            int alongV = random.nextInt(5);
            assertThat(Controller.REFERENCE.signal(frequencies, alongU, alongV))
                    .isEqualTo(Controller.INDEPENDENT.signal(frequencies, alongU, alongV));
        }
    }

    @ParameterizedTest
    @CsvSource({"STORED, 0.5, 0.5", "RUNTIME, 0, 0.5", "COMPRESSION, 0.5, 0.5", "SUPPLIED, 0.25, 0.25"})
    void eachSourceOfFrequenciesFollowsAnAnimationInItsOwnWay(
            FilterOptions.Source source, double atFirst, double later) {
        List<Image> frames = List.of(new Image(16, 16, new int[256]), new Image(16, 16, WORKED.texels(0, 0)));
        var patterns = new Patterns();
        patterns.upload(
                0, Texture.animated("blink", frames, new int[] {0, 1}).withFrequencies(0, 0, 0.25f, 0.25f, 0, 0, 0, 0));
        var options = new FilterOptions(
                FilterOptions.Kind.PER_CHANNEL,
                source,
                Controller.REFERENCE,
                FilterOptions.First.MIP_BOX,
                FilterOptions.Second.BILINEAR,
                true,
                Channels.RGBA);
        patterns.show(0, options);
        int firstBank = patterns.bank(0);
        assertThat(patterns.frequencies(0).of(1, 0)).isEqualTo(atFirst);
        patterns.show(0.06, options);
        assertThat(patterns.frequencies(0).of(1, 0)).isEqualTo(later);
        assertThat(patterns.bank(0)).isNotEqualTo(firstBank);
    }
}
