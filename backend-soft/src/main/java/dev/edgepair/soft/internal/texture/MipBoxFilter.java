package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.math.Rounding.clamp;
import static dev.edgepair.soft.internal.math.Rounding.floor;
import static dev.edgepair.soft.internal.math.Rounding.roundWithin;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;

/**
 * The default form of the {@link ChannelFilter}, made quick: a mip level for the minor axis, and for each channel that
 * aliases a box of at most four taps along the major axis by two across it. Where luma alone aliases, two
 * loads bring all eight taps.
 */
class MipBoxFilter implements Filter {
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

    // The box in hand: whether it runs along v, and where it starts along its length and across it.
    private boolean turned;
    private int along;
    private int across;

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

    @Override
    public void apply(Samples samples, Counts counts) {
        int[] texels = patterns.memory().texels();
        for (int i = 0; i < samples.count; i++) {
            if (samples.isGap(i)) {
                continue;
            }
            if (samples.squaredPeriodU[i] <= 1 && samples.squaredPeriodV[i] <= 1) {
                samples.texel[i] = texels[Bank.locate(samples.bank[i], 0, floor(samples.u[i]), floor(samples.v[i]))];
            } else {
                samples.texel[i] = minified(samples, i, texels, counts);
            }
        }
    }

    /** Loads what the pixel's control signal calls for, and no more. */
    private int minified(Samples samples, int i, int[] texels, Counts counts) {
        int level = level(samples, i);
        int corner = Bank.locate(samples.bank[i], level, 0, 0);
        int mask = Bank.side(samples.bank[i], level) - 1;
        float u = samples.u[i];
        float v = samples.v[i];
        int point = texels[corner + (floor(v) >> level & mask) * Bank.PITCH + (floor(u) >> level & mask)];
        int key = samples.signalKey(i);
        if ((key & 0xFF) == 0) {
            return point;
        }
        int aliasing = Controller.eitherAxis(patterns.signals()[key]) & wanted(samples);
        int weights = placeBox(u, v, samples.squaredPeriodU[i], samples.squaredPeriodV[i], level);
        int extra = taps(weights) - 1;
        if (aliasing == 0) {
            tally(counts, 0, extra, 0, 0, 1);
            return point;
        }
        int perTap = turned ? Bank.PITCH : 1;
        int perRow = turned ? 1 : Bank.PITCH;
        int firstRow = corner + (across & mask) * perRow;
        int secondRow = corner + (across + 1 & mask) * perRow;
        if (aliasing != lumaAlone) {
            tally(counts, extra * Integer.bitCount(aliasing), extra, 0, 1, 1);
            return compose(aliasing, point, box(texels, firstRow, secondRow, mask, weights));
        }
        tally(counts, extra, extra, 1, 0, 1);
        int[] windows = patterns.memory().lumaWindows();
        int window = 2 * (along & mask) * perTap + (turned ? 1 : 0);
        return withBoxedLuma(point, windows[2 * firstRow + window], windows[2 * secondRow + window], weights);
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
        int level = Math.max(
                Math.min(periodU, periodV) - NEAREST_LEVEL_ORIGIN, Math.max(periodU, periodV) - FITTING_LEVEL_ORIGIN);
        return clamp(level >> 24, 0, Bank.order(samples.bank[i]));
    }

    @Override
    public final int filteredChannels(Samples samples, int i) {
        return Controller.eitherAxis(patterns.signals()[samples.signalKey(i)]) & wanted(samples);
    }

    final int wanted(Samples samples) {
        return samples.alphaMatters || !skips ? Controller.ALL_CHANNELS : COLOR_CHANNELS;
    }

    /** Returns bytes, from the lowest: the share of the box up to the end of taps 0, 1 and 2, and the share of row 0. */
    private int placeBox(float u, float v, float squaredPeriodU, float squaredPeriodV, int level) {
        int periodU = floatToRawIntBits(squaredPeriodU) & Integer.MAX_VALUE;
        int periodV = floatToRawIntBits(squaredPeriodV) & Integer.MAX_VALUE;
        turned = periodV > periodU;
        float scale = intBitsToFloat(ONE_BITS - (level << 23));
        float length = side(turned ? squaredPeriodV : squaredPeriodU, scale, MAX_LENGTH);
        float width = side(turned ? squaredPeriodU : squaredPeriodV, scale, 1);
        float startAlong = (turned ? v : u) * scale - length * 0.5f;
        float startAcross = (turned ? u : v) * scale - width * 0.5f;
        along = floor(startAlong);
        across = floor(startAcross);
        float perTap = FULL / length;
        float first = firstTap(along, startAlong) * perTap;
        return share(first)
                | share(first + perTap) << 8
                | share(first + perTap + perTap) << 16
                | share(firstTap(across, startAcross) * (FULL / width)) << 24;
    }

    private static float side(float squaredPeriod, float scale, float most) {
        float side = (float) Math.sqrt(squaredPeriod) * scale;
        return side < MIN_WIDTH ? MIN_WIDTH : side < most ? side : most;
    }

    /** How much of the texel in which a box starts lies inside it. */
    private static float firstTap(int texel, float start) {
        return intBitsToFloat(texel + ROUNDER_BITS) - (ROUNDER - 1) - start;
    }

    private static int share(float value) {
        return roundWithin(value, FULL);
    }

    /** A share that has reached {@link #FULL} leaves nothing for the taps after it. */
    private static int taps(int weights) {
        int full = (weights >> WEIGHT_BITS & 0x010101) * 0x010101 >> 16 & 3;
        return TextureMemory.WINDOW_TAPS - full << (~weights >>> 31);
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

    /** The box over whole texels. */
    private int box(int[] texels, int firstRow, int secondRow, int mask, int weights) {
        int perTap = turned ? Bank.PITCH : 1;
        long first = 0;
        long second = 0;
        int shares = weights & 0xFFFFFF | FULL << 24;
        for (int tap = along, before = 0; before < FULL; tap++, shares >>>= 8) {
            int offset = (tap & mask) * perTap;
            int share = (shares & 0xFF) - before;
            first += spread(texels[firstRow + offset]) * share;
            second += spread(texels[secondRow + offset]) * share;
            before += share;
        }
        return Colors.mix(gathered(second), gathered(first), weights >>> 24 << 1);
    }

    /** Gives each channel sixteen bits. */
    private static long spread(int texel) {
        return (long) (texel >>> 8 & PAIR) << 32 | (texel & PAIR);
    }

    private static int gathered(long sums) {
        long rounded = sums + 0x0040004000400040L >>> WEIGHT_BITS;
        return ((int) rounded & PAIR) | ((int) (rounded >>> 32) & PAIR) << 8;
    }

    /** Moves a texel by the change that the box makes to its luma, which leaves its chroma as it was. */
    static int withBoxedLuma(int texel, int firstWindow, int secondWindow, int weights) {
        int firstShare = weights >>> 24;
        int even = (firstWindow & PAIR) * firstShare + (secondWindow & PAIR) * (FULL - firstShare);
        int odd = (firstWindow >>> 8 & PAIR) * firstShare + (secondWindow >>> 8 & PAIR) * (FULL - firstShare);
        int sum = ((even & 0xFFFF) - (odd & 0xFFFF)) * (weights & 0xFF)
                + ((odd & 0xFFFF) - (even >>> 16)) * (weights >>> 8 & 0xFF)
                + ((even >>> 16) - (odd >>> 16)) * (weights >>> 16 & 0xFF)
                + (odd >>> 16) * FULL;
        int change = (sum + FULL * FULL / 2 >> 2 * WEIGHT_BITS) - Channels.luma(texel);
        int red = (texel >> 16 & 0xFF) + change;
        int green = (texel >> 8 & 0xFF) + change;
        int blue = (texel & 0xFF) + change;
        if ((red | green | blue) >>> 8 == 0) {
            return texel + change * 0x010101;
        }
        return (texel & Colors.OPAQUE) | clamp(red, 0, 0xFF) << 16 | clamp(green, 0, 0xFF) << 8 | clamp(blue, 0, 0xFF);
    }
}
