package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Colors.WHOLE;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE_BITS;

import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Rounding;

/**
 * The area filter's whole texels. A box under one texel wide needs no table: it is a blend of at most four, which keeps
 * a near texel crisp and gives it an edge one pixel soft. A minified pixel takes one texel of a mip level, which stands
 * for the channels that the controller skips.
 */
class SecondFilter {
    /** The texels of one axis. */
    static final class Taps {
        final int[] first = new int[Samples.LENGTH];
        final int[] second = new int[Samples.LENGTH];

        /** The second one's, out of 256. */
        final int[] share = new int[Samples.LENGTH];
    }

    final Footprints footprints;
    final Taps columns = new Taps();
    final Taps rows = new Taps();

    /** With the batch's own texels at the top left, these are the four of a blend. */
    final int[] topRight = new int[Samples.LENGTH];

    final int[] bottomLeft = new int[Samples.LENGTH];
    final int[] bottomRight = new int[Samples.LENGTH];

    /** All ones, or 0 if the application asked for points. */
    final int blends;

    private final TextureMemory memory;

    SecondFilter(FilterOptions options, TextureMemory memory, Footprints footprints) {
        this.memory = memory;
        this.footprints = footprints;
        blends = options.second() == FilterOptions.Second.POINT ? 0 : -1;
    }

    static int level(int periodOrder, int bank) {
        return Rounding.clamp(periodOrder - 1, 0, Bank.order(bank));
    }

    final void apply(Samples samples, boolean anyMagnified, Counts counts) {
        locate(samples);
        int[] texels = memory.texels();
        if (!anyMagnified || blends == 0) {
            for (int i = 0; i < samples.count; i++) {
                samples.texel[i] = texels[rows.first[i] + columns.first[i]];
            }
            return;
        }
        for (int i = 0; i < samples.count; i++) {
            samples.texel[i] = texels[rows.first[i] + columns.first[i]];
            topRight[i] = texels[rows.first[i] + columns.second[i]];
            bottomLeft[i] = texels[rows.second[i] + columns.first[i]];
            bottomRight[i] = texels[rows.second[i] + columns.second[i]];
        }
        blend(samples);
        counts.extraReads += 3L * samples.covered;
        counts.extraReadsUnskipped += 3L * samples.covered;
        counts.extraTaps += 3L * Channels.COUNT * samples.covered;
        counts.extraTapsUnskipped += 3L * Channels.COUNT * samples.covered;
    }

    void locate(Samples samples) {
        locate(samples, footprints.u, columns);
        locate(samples, footprints.v, rows);
    }

    private void locate(Samples samples, FootprintAxis axis, Taps taps) {
        for (int i = 0; i < samples.count; i++) {
            int bank = samples.bank[i];
            int level = level(footprints.orders[i], bank);
            int shift = TILE_BITS - Bank.order(bank);
            boolean blended = footprints.orders[i] == 0 && blends != 0;
            int first = axis.start[i] + (blended ? 0 : axis.side[i] >> 1) >> shift;
            int over = blended ? Math.max(axis.start[i] + axis.side[i] - (first + 1 << shift), 0) : 0;
            taps.share[i] = Rounding.roundWithin((float) over * WHOLE / axis.side[i], WHOLE);
            int mask = Bank.side(bank, level) - 1;
            int corner = axis.index == 0 ? Bank.u(bank, level) : Bank.v(bank);
            int pitch = axis.index == 0 ? 1 : Bank.PITCH;
            taps.first[i] = Bank.address(first >> level, mask, corner) * pitch;
            taps.second[i] = Bank.address((first >> level) + Math.min(over, 1), mask, corner) * pitch;
        }
    }

    /** Rounds once, for the four weights add up to exactly 256. */
    void blend(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            int both = columns.share[i] * rows.share[i] + WHOLE / 2 >> 8;
            int right = columns.share[i] - both;
            int below = rows.share[i] - both;
            int own = WHOLE - both - right - below;
            int redBlue = (samples.texel[i] & PAIR) * own
                    + (topRight[i] & PAIR) * right
                    + (bottomLeft[i] & PAIR) * below
                    + (bottomRight[i] & PAIR) * both;
            int alphaGreen = (samples.texel[i] >>> 8 & PAIR) * own
                    + (topRight[i] >>> 8 & PAIR) * right
                    + (bottomLeft[i] >>> 8 & PAIR) * below
                    + (bottomRight[i] >>> 8 & PAIR) * both;
            samples.texel[i] = (redBlue + PAIR_HALF >>> 8 & PAIR) | (alphaGreen + PAIR_HALF & ~PAIR);
        }
    }
}
