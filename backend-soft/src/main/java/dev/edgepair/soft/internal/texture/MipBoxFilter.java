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
 * aliases a box of at most four taps along the major axis by two across it. Where luma alone aliases, which is the
 * usual case, two loads bring all eight taps.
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

    private final Patterns patterns;
    private final NearestFilter nearest;
    private final Channels channels;
    private final boolean skips;

    final int[] keys = new int[Samples.LENGTH];
    final int[] levels = new int[Samples.LENGTH];

    /** -1 where the box runs along v, else 0. */
    final int[] alongV = new int[Samples.LENGTH];

    /** Where the box starts along its length, in texels of its level. */
    final int[] firstAlong = new int[Samples.LENGTH];

    /** Bytes, from the lowest: the share of the box up to the end of taps 0, 1 and 2, and the share of row 0. */
    final int[] weights = new int[Samples.LENGTH];

    final int[] centres = new int[Samples.LENGTH];

    /** The taps of the box beyond the first; none where nothing is minified. */
    final int[] extras = new int[Samples.LENGTH];

    /** The addresses of the two rows of the box. */
    final int[] firstRows = new int[Samples.LENGTH];

    final int[] secondRows = new int[Samples.LENGTH];

    final int[] firstWindows = new int[Samples.LENGTH];
    final int[] secondWindows = new int[Samples.LENGTH];

    /** Each pixel's control signal, and after {@link #dispatch} the channels that need whole texels filtered. */
    final int[] signals = new int[Samples.LENGTH];

    /** The aliasing channels that the luma windows can serve. With RGBA, no signal equals it. */
    final int lumaAlone;

    // What dispatch found.
    int tapsTaken;
    int tapsOfBoxes;
    boolean anyLumaDue;
    boolean anyWholeDue;
    private final int[] wantingWhole = new int[Samples.LENGTH];

    /** -1 where luma is still to be filtered from those rows, else 0. */
    final int[] lumaDue = new int[Samples.LENGTH];

    MipBoxFilter(FilterOptions options, Patterns patterns, NearestFilter nearest) {
        this.patterns = patterns;
        this.nearest = nearest;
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
    public final void apply(Samples samples, Counts counts) {
        if (nearest.anyOverOne(samples.squaredPeriodU, samples.count)
                || nearest.anyOverOne(samples.squaredPeriodV, samples.count)) {
            placeBoxes(samples);
            fetch(samples, counts);
            if (anyLumaDue) {
                filterLuma(samples);
            }
        } else {
            nearest.apply(samples, counts);
        }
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

    void placeBoxes(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            int bank = samples.bank[i];
            int level = level(samples, i);
            keys[i] = samples.signalKey(i);
            centres[i] = Bank.locate(bank, level, floor(samples.u[i]) >> level, floor(samples.v[i]) >> level);
            extras[i] = 0;
            if ((keys[i] & 0xFF) == 0) {
                continue;
            }
            int periodU = floatToRawIntBits(samples.squaredPeriodU[i]) & Integer.MAX_VALUE;
            int periodV = floatToRawIntBits(samples.squaredPeriodV[i]) & Integer.MAX_VALUE;
            boolean turned = periodV > periodU;
            float scale = intBitsToFloat(ONE_BITS - (level << 23));
            float length = side(Math.max(periodU, periodV), scale, MAX_LENGTH);
            float width = side(Math.min(periodU, periodV), scale, 1);
            float startAlong = (turned ? samples.v[i] : samples.u[i]) * scale - length * 0.5f;
            float startAcross = (turned ? samples.u[i] : samples.v[i]) * scale - width * 0.5f;
            int along = floor(startAlong);
            int across = floor(startAcross);
            float perTap = FULL / length;
            float first = firstTap(startAlong) * perTap;
            weights[i] = roundWithin(first, FULL)
                    | roundWithin(first + perTap, FULL) << 8
                    | roundWithin(first + perTap + perTap, FULL) << 16
                    | roundWithin(firstTap(startAcross) * (FULL / width), FULL) << 24;
            extras[i] = taps(weights[i]) - 1;
            levels[i] = level;
            alongV[i] = turned ? -1 : 0;
            firstAlong[i] = along;
            firstRows[i] = locate(bank, level, turned, along, across);
            secondRows[i] = locate(bank, level, turned, along, across + 1);
        }
    }

    private static float side(int squaredPeriod, float scale, float most) {
        int bits = floatToRawIntBits((float) Math.sqrt(intBitsToFloat(squaredPeriod)) * scale);
        return intBitsToFloat(clamp(bits, floatToRawIntBits(MIN_WIDTH), floatToRawIntBits(most)));
    }

    /** How much of the texel in which a box starts lies inside it. */
    private static float firstTap(float start) {
        return intBitsToFloat(floor(start) + ROUNDER_BITS) - (ROUNDER - 1) - start;
    }

    private static int locate(int bank, int level, boolean turned, int along, int across) {
        return Bank.locate(bank, level, turned ? across : along, turned ? along : across);
    }

    /** Loads what each pixel's control signal calls for, and no more. */
    private void fetch(Samples samples, Counts counts) {
        byte[] table = patterns.signals();
        for (int i = 0; i < samples.count; i++) {
            signals[i] = table[keys[i]];
        }
        nearest.gather(centres, samples.texel, samples.count);
        dispatch(samples);
        counts.extraTaps += tapsTaken;
        counts.extraTapsUnskipped += (long) Channels.COUNT * tapsOfBoxes;
        if (anyLumaDue) {
            loadWindows(samples.count);
        }
        if (anyWholeDue) {
            filterWholeTexels(samples);
        }
    }

    /** Neighbouring pixels show different textures, so each signal is turned into masks and not into branches. */
    void dispatch(Samples samples) {
        int wanted = wanted(samples);
        int taken = 0;
        int ofBoxes = 0;
        int anyLuma = 0;
        int anyWhole = 0;
        for (int i = 0; i < samples.count; i++) {
            int aliasing = Controller.eitherAxis(signals[i]) & wanted;
            int due = (aliasing ^ lumaAlone) - 1 >> 31;
            firstWindows[i] = 2 * firstRows[i] - alongV[i] & due;
            secondWindows[i] = 2 * secondRows[i] - alongV[i] & due;
            lumaDue[i] = due;
            signals[i] = aliasing & ~due;
            taken += extras[i] * Integer.bitCount(aliasing);
            ofBoxes += extras[i];
            anyLuma |= due;
            anyWhole |= aliasing & ~due;
        }
        tapsTaken = taken;
        tapsOfBoxes = ofBoxes;
        anyLumaDue = anyLuma != 0;
        anyWholeDue = anyWhole != 0;
    }

    private void loadWindows(int count) {
        int[] windows = patterns.memory().lumaWindows();
        for (int i = 0; i < count; i++) {
            firstWindows[i] = windows[firstWindows[i]];
            secondWindows[i] = windows[secondWindows[i]];
        }
    }

    private void filterWholeTexels(Samples samples) {
        int[] texels = patterns.memory().texels();
        int wholes = 0;
        for (int i = 0; i < samples.count; i++) {
            wantingWhole[wholes] = i;
            wholes += -signals[i] >>> 31;
        }
        for (int n = 0; n < wholes; n++) {
            int i = wantingWhole[n];
            samples.texel[i] = compose(signals[i], samples.texel[i], box(texels, samples.bank[i], i));
        }
    }

    /** A share that has reached {@link #FULL} leaves nothing for the taps after it. */
    private static int taps(int weights) {
        return TextureMemory.WINDOW_TAPS - Integer.bitCount(weights & 0x808080) << (~weights >>> 31);
    }

    private int compose(int aliasing, int point, int box) {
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
    private int box(int[] texels, int bank, int i) {
        int mask = Bank.side(bank, levels[i]) - 1;
        int step = alongV[i] == 0 ? 1 : Bank.PITCH;
        int firstRow = firstRows[i] - (firstAlong[i] & mask) * step;
        int secondRow = secondRows[i] - (firstAlong[i] & mask) * step;
        int shares = weights[i] & 0xFFFFFF | FULL << 24;
        long first = 0;
        long second = 0;
        for (int tap = 0, before = 0; tap < TextureMemory.WINDOW_TAPS; tap++) {
            int upTo = shares >>> 8 * tap & 0xFF;
            int offset = (firstAlong[i] + tap & mask) * step;
            first += spread(texels[firstRow + offset]) * (upTo - before);
            second += spread(texels[secondRow + offset]) * (upTo - before);
            before = upTo;
        }
        return Colors.mix(gathered(second), gathered(first), weights[i] >>> 24 << 1);
    }

    /** Gives each channel sixteen bits. */
    private static long spread(int texel) {
        return (long) (texel >>> 8 & PAIR) << 32 | (texel & PAIR);
    }

    private static int gathered(long sums) {
        long rounded = sums + 0x0040004000400040L >>> WEIGHT_BITS;
        return ((int) rounded & PAIR) | ((int) (rounded >>> 32) & PAIR) << 8;
    }

    /** Moves each texel by the change that the box makes to its luma, which leaves its chroma as it was. */
    void filterLuma(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            if (lumaDue[i] == 0) {
                continue;
            }
            int firstShare = weights[i] >>> 24;
            int even = (firstWindows[i] & PAIR) * firstShare + (secondWindows[i] & PAIR) * (FULL - firstShare);
            int odd =
                    (firstWindows[i] >>> 8 & PAIR) * firstShare + (secondWindows[i] >>> 8 & PAIR) * (FULL - firstShare);
            int sum = ((even & 0xFFFF) - (odd & 0xFFFF)) * (weights[i] & 0xFF)
                    + ((odd & 0xFFFF) - (even >>> 16)) * (weights[i] >>> 8 & 0xFF)
                    + ((even >>> 16) - (odd >>> 16)) * (weights[i] >>> 16 & 0xFF)
                    + (odd >>> 16) * FULL;
            int texel = samples.texel[i];
            int change = (sum + FULL * FULL / 2 >> 2 * WEIGHT_BITS) - Channels.luma(texel);
            samples.texel[i] = (texel & Colors.OPAQUE)
                    | clamp((texel >> 16 & 0xFF) + change, 0, 0xFF) << 16
                    | clamp((texel >> 8 & 0xFF) + change, 0, 0xFF) << 8
                    | clamp((texel & 0xFF) + change, 0, 0xFF);
        }
    }
}
