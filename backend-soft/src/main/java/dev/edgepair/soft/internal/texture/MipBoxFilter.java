package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;

/**
 * The default form of the {@link ChannelFilter}, made quick: a mip level for the minor axis, and for each channel that
 * aliases a box of at most four taps along the major axis by two across it. Where luma alone aliases, two
 * loads bring all eight taps.
 */
abstract class MipBoxFilter implements Filter {
    /** The longest box that four taps hold, wherever it starts. */
    static final float MAX_LENGTH = TextureMemory.WINDOW_TAPS - 1;

    static final float MIN_WIDTH = 1f / 256;
    static final int WEIGHT_BITS = 7;
    static final int FULL = 1 << WEIGHT_BITS;

    // Less these, the bits of a squared period are a level times 2²⁴: the nearest one, and the first that fits.
    static final int NEAREST_LEVEL_ORIGIN = ONE_BITS - (1 << 23);
    static final int FITTING_LEVEL_ORIGIN = floatToRawIntBits(MAX_LENGTH * MAX_LENGTH) - (1 << 24) + 1;

    private static final int LUMA_ALONE = 1;
    private static final int COLOR_CHANNELS = Controller.ALL_CHANNELS >> 1;

    static final int MIN_WIDTH_BITS = floatToRawIntBits(MIN_WIDTH);
    static final int MAX_LENGTH_BITS = floatToRawIntBits(MAX_LENGTH);

    final Patterns patterns;
    final Channels channels;

    /** The aliasing channels that the luma windows can serve. With RGBA, no signal equals it. */
    final int lumaAlone;

    private final boolean skips;

    MipBoxFilter(FilterOptions options, Patterns patterns) {
        this.patterns = patterns;
        channels = options.channels();
        skips = options.controller() != Controller.OFF;
        lumaAlone = channels == Channels.YCBCRA ? LUMA_ALONE : Controller.ALL_CHANNELS + 1;
    }

    static boolean serves(FilterOptions options) {
        return options.first() == FilterOptions.First.MIP_BOX
                && options.second() == FilterOptions.Second.BILINEAR
                && options.crisp();
    }

    /** Taps are those beyond a channel's first. A luma box is two reads, and a box of texels is eight. */
    static void tally(Counts counts, int tapsTaken, int tapsOfBoxes, int lumaBoxes, int texelBoxes, int minified) {
        counts.extraTaps += tapsTaken;
        counts.extraTapsUnskipped += Channels.COUNT * tapsOfBoxes;
        counts.extraReads += 2 * (lumaBoxes + TextureMemory.WINDOW_TAPS * texelBoxes);
        counts.extraReadsUnskipped += 2 * TextureMemory.WINDOW_TAPS * minified;
    }

    @Override
    public final int level(Samples samples, int i) {
        int periodU = floatToRawIntBits(samples.squaredPeriodU[i]) & Integer.MAX_VALUE;
        int periodV = floatToRawIntBits(samples.squaredPeriodV[i]) & Integer.MAX_VALUE;
        return Math.min(unboundedLevel(periodU, periodV), Bank.order(samples.bank[i]));
    }

    /** From the bits of the squared periods. */
    static int unboundedLevel(int periodU, int periodV) {
        return Math.max(
                        Math.max(Math.min(periodU, periodV) - NEAREST_LEVEL_ORIGIN, 0),
                        Math.max(periodU, periodV) - FITTING_LEVEL_ORIGIN)
                >> 24;
    }

    @Override
    public final int filteredChannels(Samples samples, int i) {
        return Controller.eitherAxis(patterns.signals()[samples.signalKey(i)]) & wanted(samples);
    }

    final int wanted(Samples samples) {
        return samples.alphaMatters || !skips ? Controller.ALL_CHANNELS : COLOR_CHANNELS;
    }

    final int compose(int aliasing, int point, int box) {
        if ((aliasing & COLOR_CHANNELS) == COLOR_CHANNELS) {
            return box & ~Colors.OPAQUE | (aliasing == COLOR_CHANNELS ? point : box) & Colors.OPAQUE;
        }
        return channels.compose(
                (aliasing & 1) != 0 ? box : point,
                (aliasing & 2) != 0 ? box : point,
                (aliasing & 4) != 0 ? box : point,
                (aliasing & 8) != 0 ? box : point);
    }
}
