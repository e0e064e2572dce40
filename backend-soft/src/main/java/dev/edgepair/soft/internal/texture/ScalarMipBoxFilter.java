package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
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
 * The filter without vectors. It too works in passes: one pixel's steps wait on each other, and only in a short loop can
 * the processor overlap them with the next pixel's.
 */
final class ScalarMipBoxFilter extends MipBoxFilter {
    /** By level: the share of its texel that one of level 0 is. */
    private static final float[] SCALES = new float[Bank.ORDER_MASK + 1];

    static {
        for (int level = 0; level < SCALES.length; level++) {
            SCALES[level] = 1f / (1 << level);
        }
    }

    // The boxes, one for each minified pixel: that pixel, its level, where that starts in the memory, and its signal.
    private final int[] pixels = new int[Samples.LENGTH];
    private final int[] levels = new int[Samples.LENGTH];
    private final int[] corners = new int[Samples.LENGTH];
    private final int[] signals = new int[Samples.LENGTH];

    /** 1 if the box runs along v, else 0. */
    private final int[] turns = new int[Samples.LENGTH];

    // Two for each box, along its length and across it: where it starts, the share of a whole texel, its first texel.
    private final float[] starts = new float[2 * Samples.LENGTH];
    private final float[] perTaps = new float[2 * Samples.LENGTH];
    private final int[] firsts = new int[2 * Samples.LENGTH];

    /** Bytes, from the lowest: the share of the box up to the end of taps 0, 1 and 2, and the share of row 0. */
    private final int[] weights = new int[Samples.LENGTH];

    ScalarMipBoxFilter(FilterOptions options, Patterns patterns) {
        super(options, patterns);
    }

    @Override
    public void apply(Samples samples, Counts counts) {
        int boxes = readPoints(samples);
        place(samples, boxes);
        weigh(boxes);
        readBoxes(samples, boxes, counts);
    }

    /** Gives each pixel its nearest texel, lists those that are minified, and returns their number. */
    private int readPoints(Samples samples) {
        int[] texels = patterns.memory().texels();
        byte[] answers = patterns.signals();
        int[] materials = samples.material;
        int boxes = 0;
        for (int i = 0, count = samples.count; i < count; i++) {
            if (materials[i] == 0) {
                continue;
            }
            int periodU = floatToRawIntBits(samples.squaredPeriodU[i]);
            int periodV = floatToRawIntBits(samples.squaredPeriodV[i]);
            int bank = samples.bank[i];
            int level = 0;
            int orders = Controller.periodOrderOfBits(periodU) << 4 | Controller.periodOrderOfBits(periodV);
            if (orders != 0) {
                level = Math.min(
                        unboundedLevel(periodU & Integer.MAX_VALUE, periodV & Integer.MAX_VALUE), Bank.order(bank));
            }
            int side = Bank.side(bank, level);
            int corner = Bank.v(bank) * Bank.PITCH + Bank.regionU(bank) + side;
            samples.texel[i] = texels[
                    corner
                            + (floor(samples.v[i]) >> level & side - 1) * Bank.PITCH
                            + (floor(samples.u[i]) >> level & side - 1)];
            if (orders != 0) {
                pixels[boxes] = i;
                levels[boxes] = level;
                corners[boxes] = corner;
                signals[boxes] = answers[materials[i] >>> Samples.SLOT_SHIFT << Patterns.KEY_SLOT_SHIFT | orders];
                turns[boxes++] = (periodU & Integer.MAX_VALUE) - (periodV & Integer.MAX_VALUE) >>> 31;
            }
        }
        return boxes;
    }

    private void place(Samples samples, int boxes) {
        for (int n = 0; n < boxes; n++) {
            int i = pixels[n];
            int turn = turns[n];
            float scale = SCALES[levels[n]];
            float sideU = side((float) Math.sqrt(samples.squaredPeriodU[i]) * scale, turn == 0 ? MAX_LENGTH : 1);
            float sideV = side((float) Math.sqrt(samples.squaredPeriodV[i]) * scale, turn == 0 ? 1 : MAX_LENGTH);
            starts[2 * n + turn] = samples.u[i] * scale - sideU * 0.5f;
            starts[2 * n + 1 - turn] = samples.v[i] * scale - sideV * 0.5f;
            perTaps[2 * n + turn] = FULL / sideU;
            perTaps[2 * n + 1 - turn] = FULL / sideV;
        }
    }

    private static float side(float side, float most) {
        return side < MIN_WIDTH ? MIN_WIDTH : side < most ? side : most;
    }

    private void weigh(int boxes) {
        for (int at = 0; at < 2 * boxes; at++) {
            float start = starts[at];
            int first = floor(start);
            firsts[at] = first;
            // From here on, the share of the first texel.
            starts[at] = (intBitsToFloat(first + ROUNDER_BITS) - (ROUNDER - 1) - start) * perTaps[at];
        }
        for (int n = 0; n < boxes; n++) {
            float first = starts[2 * n];
            float perTap = perTaps[2 * n];
            weights[n] = roundWithin(first, FULL)
                    | roundWithin(first + perTap, FULL) << 8
                    | roundWithin(first + perTap + perTap, FULL) << 16
                    | roundWithin(starts[2 * n + 1], FULL) << 24;
        }
    }

    /** Loads what each control signal calls for, and no more. */
    private void readBoxes(Samples samples, int boxes, Counts counts) {
        int[] windows = patterns.memory().lumaWindows();
        int wanted = wanted(samples);
        int tapsTaken = 0;
        int tapsOfBoxes = 0;
        int lumaBoxes = 0;
        int texelBoxes = 0;
        for (int n = 0; n < boxes; n++) {
            int aliasing = Controller.eitherAxis(signals[n]) & wanted;
            int extra = taps(weights[n]) - 1;
            tapsOfBoxes += extra;
            tapsTaken += extra * Controller.countOf(aliasing);
            if (aliasing == 0) {
                continue;
            }
            int i = pixels[n];
            int mask = Bank.side(samples.bank[i], levels[n]) - 1;
            int turn = turns[n];
            int perTap = 1 + (Bank.PITCH - 1 & -turn);
            int perRow = Bank.PITCH + 1 - perTap;
            int across = firsts[2 * n + 1];
            int firstRow = corners[n] + (across & mask) * perRow;
            int secondRow = corners[n] + (across + 1 & mask) * perRow;
            if (aliasing == lumaAlone) {
                lumaBoxes++;
                int window = 2 * (firsts[2 * n] & mask) * perTap + turn;
                samples.texel[i] = withBoxedLuma(
                        samples.texel[i], windows[2 * firstRow + window], windows[2 * secondRow + window], weights[n]);
            } else {
                texelBoxes++;
                samples.texel[i] = compose(aliasing, samples.texel[i], box(n, firstRow, secondRow, mask, perTap));
            }
        }
        tally(counts, tapsTaken, tapsOfBoxes, lumaBoxes, texelBoxes, boxes);
    }

    /** A share that has reached {@link #FULL} leaves nothing for the taps after it. */
    private static int taps(int weights) {
        int full = (weights >> WEIGHT_BITS & 0x010101) * 0x010101 >> 16 & 3;
        return TextureMemory.WINDOW_TAPS - full << (~weights >>> 31);
    }

    /** The box over whole texels. */
    private int box(int n, int firstRow, int secondRow, int mask, int perTap) {
        int[] texels = patterns.memory().texels();
        long first = 0;
        long second = 0;
        int shares = weights[n] & 0xFFFFFF | FULL << 24;
        for (int tap = firsts[2 * n], before = 0; before < FULL; tap++, shares >>>= 8) {
            int offset = (tap & mask) * perTap;
            int share = (shares & 0xFF) - before;
            first += spread(texels[firstRow + offset]) * share;
            second += spread(texels[secondRow + offset]) * share;
            before += share;
        }
        return Colors.mix(gathered(second), gathered(first), weights[n] >>> 24 << 1);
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
