package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.floor;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.texture.FilterOptions.First;
import dev.edgepair.soft.internal.texture.FilterOptions.Second;

/**
 * Per-channel antialiasing (JP 6931279) in all its forms. Both filters are boxes over the texels: the first is as long
 * as the sampling period, and the second is nothing for a point and one texel for bilinear. So each channel takes one
 * box, whichever is the longer on each axis.
 */
final class ChannelFilter implements Filter {
    /** A longer box moves to a mip level, or a far floor would cost hundreds of taps a pixel. */
    private static final float MAX_PLAIN_LENGTH = 8;

    private static final int LEVEL_BITS = 24;
    private static final int FINEST_MINIFIED = 0x11;

    private final FilterOptions options;
    private final Patterns patterns;
    private final int[] picks = new int[Channels.COUNT];
    private int taps;

    ChannelFilter(FilterOptions options, Patterns patterns) {
        this.options = options;
        this.patterns = patterns;
    }

    @Override
    public void apply(Samples samples, Counts counts) {
        for (int i = 0; i < samples.count; i++) {
            if (samples.isGap(i)) {
                continue;
            }
            int key = samples.signalKey(i);
            int signal = patterns.signals()[key];
            int smooth = smoothChannels(key);
            for (int channel = 0; channel < Channels.COUNT; channel++) {
                taps = -1;
                picks[channel] = sample(samples, i, signal >> channel, (smooth >> channel & 1) != 0, true);
                counts.extraTaps += taps;
                counts.extraReads += taps;
            }
            samples.texel[i] = options.channels().compose(picks[0], picks[1], picks[2], picks[3]);
            taps = -1;
            sample(
                    samples,
                    i,
                    Controller.OFF.signal(Frequencies.HIGHEST, key >> 4 & 15, key & 15),
                    isCrisp(key),
                    false);
            counts.extraTapsUnskipped += (long) Channels.COUNT * taps;
            // Each tap of each channel reads a whole texel, its first as well.
            counts.extraReads += Channels.COUNT - 1;
            counts.extraReadsUnskipped += (long) Channels.COUNT * taps + Channels.COUNT - 1;
        }
    }

    private boolean isCrisp(int key) {
        return options.crisp() && (key & 0xFF) == 0;
    }

    /** Those that earn a cheaper second filter: they do not alias, or if magnified would not at half the size. */
    private int smoothChannels(int key) {
        if (isCrisp(key)) {
            return Controller.ALL_CHANNELS;
        }
        int signal = patterns.signals()[(key & 0xFF) == 0 ? key | FINEST_MINIFIED : key];
        return ~Controller.eitherAxis(signal) & Controller.ALL_CHANNELS;
    }

    /** One channel's sample; its signal is in bits 0 and 4. Without {@code fetch} this only counts the taps. */
    private int sample(Samples samples, int i, int signal, boolean smooth, boolean fetch) {
        Second second = options.second();
        if (smooth) {
            boolean point = second != Second.TRILINEAR || isCrisp(samples.signalKey(i));
            second = point ? Second.POINT : Second.BILINEAR;
        }
        if (second != Second.TRILINEAR) {
            return box(samples, i, nearestLevel(samples, i), signal, second, fetch);
        }
        int detail = detail(samples, i);
        int weight = detail >> LEVEL_BITS - 8 & 0xFF;
        int finer = box(samples, i, detail >> LEVEL_BITS, signal, second, fetch);
        return weight == 0
                ? finer
                : Colors.mix(finer, box(samples, i, (detail >> LEVEL_BITS) + 1, signal, second, fetch), weight);
    }

    /** The level of detail, with {@link #LEVEL_BITS} after the point. */
    private int detail(Samples samples, int i) {
        int periodU = Float.floatToRawIntBits(samples.squaredPeriodU[i]) & Integer.MAX_VALUE;
        int periodV = Float.floatToRawIntBits(samples.squaredPeriodV[i]) & Integer.MAX_VALUE;
        boolean mip = options.first() == First.MIP_BOX;
        float longest = mip ? MipBoxFilter.MAX_LENGTH : MAX_PLAIN_LENGTH;
        int fitting =
                Math.max(periodU, periodV) - Float.floatToRawIntBits(longest * longest) + (1 << LEVEL_BITS - 1) - 1;
        int detail = Math.max(fitting, mip ? Math.min(periodU, periodV) - ONE_BITS : 0);
        return Rounding.clamp(detail, 0, Bank.order(samples.bank[i]) << LEVEL_BITS);
    }

    private int nearestLevel(Samples samples, int i) {
        return detail(samples, i) + (1 << LEVEL_BITS - 1) >> LEVEL_BITS;
    }

    private int box(Samples samples, int i, int level, int signal, Second second, boolean fetch) {
        float scale = 1f / (1 << level);
        float periodU = period(samples.squaredPeriodU[i], scale);
        float periodV = period(samples.squaredPeriodV[i], scale);
        float sideU = Math.max(firstSide(signal, 0, periodU, periodV), secondSide(second, periodU));
        float sideV = Math.max(firstSide(signal, 1, periodV, periodU), secondSide(second, periodV));
        return average(samples.bank[i], level, samples.u[i] * scale, samples.v[i] * scale, sideU, sideV, fetch);
    }

    private float period(float squared, float scale) {
        float most = options.first() == First.MIP_BOX ? MipBoxFilter.MAX_LENGTH : MAX_PLAIN_LENGTH;
        float period = (float) Math.sqrt(squared) * scale;
        return period < most ? period : most;
    }

    private float firstSide(int signal, int axis, float period, float otherPeriod) {
        boolean onEither = (signal & (1 | 1 << Channels.COUNT)) != 0;
        boolean major = axis == 0 ? period >= otherPeriod : period > otherPeriod;
        return switch (options.first()) {
            case ISOTROPIC -> onEither ? Math.max(period, otherPeriod) : 0;
            case ANISOTROPIC, AREA -> (signal >> Channels.COUNT * axis & 1) != 0 ? period : 0;
            case MIP_BOX -> onEither && major ? period : 0;
        };
    }

    private float secondSide(Second second, float period) {
        return second == Second.POINT ? 0 : options.crisp() ? Math.min(period, 1) : 1;
    }

    /** Weighs each texel by how much of the box it fills. Every tap wraps inside the bank. */
    private int average(int bank, int level, float u, float v, float sideU, float sideV, boolean fetch) {
        int firstU = floor(u - sideU / 2 + edge(sideU));
        int firstV = floor(v - sideV / 2 + edge(sideV));
        int columns = Rounding.clamp(floor(u + sideU / 2 - edge(sideU)) - firstU + 1, 1, (int) MAX_PLAIN_LENGTH + 1);
        int rows = Rounding.clamp(floor(v + sideV / 2 - edge(sideV)) - firstV + 1, 1, (int) MAX_PLAIN_LENGTH + 1);
        taps += columns * rows;
        int[] texels = patterns.memory().texels();
        if (!fetch || columns * rows == 1) {
            return texels[Bank.locate(bank, level, firstU, firstV)];
        }
        float alpha = 0;
        float red = 0;
        float green = 0;
        float blue = 0;
        float total = 0;
        for (int row = 0; row < rows; row++) {
            float rowShare = rows == 1 ? 1 : overlap(firstV + row, v, sideV);
            for (int column = 0; column < columns; column++) {
                float share = rowShare * (columns == 1 ? 1 : overlap(firstU + column, u, sideU));
                int texel = texels[Bank.locate(bank, level, firstU + column, firstV + row)];
                alpha += share * (texel >>> 24);
                red += share * (texel >> 16 & 0xFF);
                green += share * (texel >> 8 & 0xFF);
                blue += share * (texel & 0xFF);
                total += share;
            }
        }
        return Rounding.roundWithin(alpha / total, 0xFF) << 24
                | Rounding.roundWithin(red / total, 0xFF) << 16
                | Rounding.roundWithin(green / total, 0xFF) << 8
                | Rounding.roundWithin(blue / total, 0xFF);
    }

    /** A texel that holds less of a box than this is not worth a tap. */
    private static float edge(float side) {
        return side / 256;
    }

    private static float overlap(int texel, float centre, float side) {
        return Math.min(texel + 1, centre + side / 2) - Math.max(texel, centre - side / 2);
    }

    @Override
    public int level(Samples samples, int i) {
        return options.second() == Second.TRILINEAR ? detail(samples, i) >> LEVEL_BITS : nearestLevel(samples, i);
    }

    @Override
    public int filteredChannels(Samples samples, int i) {
        return Controller.eitherAxis(patterns.signals()[samples.signalKey(i)]);
    }
}
