package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.clamp;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/**
 * Fits boxes to the parallelogram that each pixel covers in its texture. One box has its spread along u and along v.
 * Where it leans, a slanting row of smaller boxes has its lean as well.
 */
class Footprints {
    /** Added to tiles, this leaves them in the low bits of the sum, as {@link FootprintAxis} holds them. */
    static final float FIXER = ROUNDER / TILE;

    /** No box is longer, and no bound further off; both then fit the fixed point. */
    static final float MAX_TILES = 16;

    /** A float's bits differ by this where it differs by about a hundredth. */
    static final int ABOUT = 1 << 17;

    static final int FEW = 2;
    static final int MANY = 4;

    // A footprint's lean runs from 0, for an upright box, to 1, for a slanting line.
    static final float LEAN_FOR_FEW = 0.4f;
    static final float LEAN_FOR_MANY = 0.85f;

    /** Boxes that leaned more than this would part, and let texels slip between them. */
    static final float MOST_LEAN_OF_FEW = 1 - 1f / (FEW * FEW);

    static final float MOST_LEAN_OF_MANY = 1 - 1f / (MANY * MANY);

    /** The centres of n boxes a step apart have the spread of one box that is √(n² − 1) steps long. */
    static final float STEPS_OF_FEW = 1f / (FEW * FEW - 1);

    static final float STEPS_OF_MANY = 1f / (MANY * MANY - 1);

    // A plan, from the low bits: the channels that take the one box, those that take the first few of the row, and
    // those that take the rest of it. Above these is the texture's slot, as in a material.
    static final int FEW_SHIFT = Channels.COUNT;
    static final int MANY_SHIFT = 2 * Channels.COUNT;

    final FootprintAxis u = new FootprintAxis(0);
    final FootprintAxis v = new FootprintAxis(1);

    /** The ceiling of log₂ of the longer sampling period; 0 where the texture is magnified. */
    final int[] orders = new int[Samples.LENGTH];

    /** As in {@link AreaPattern}. */
    final int[] controls = new int[Samples.LENGTH];

    /** How many boxes a channel takes that may take several; none where the texture is magnified. */
    final int[] boxes = new int[Samples.LENGTH];

    final int[] plans = new int[Samples.LENGTH];

    /** The bits of a float, in texels. A box of one texel is bilinear filtering. */
    final int leastPeriod;

    Footprints(FilterOptions options) {
        leastPeriod = options.crisp() ? 0 : ONE_BITS;
    }

    /** Finds the {@link #orders}, and leaves each pixel's key in {@link #controls}. */
    void findKeys(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            orders[i] = Math.max(
                    Controller.periodOrder(samples.squaredPeriodU[i]),
                    Controller.periodOrder(samples.squaredPeriodV[i]));
            controls[i] = samples.slot(i) << Patterns.CONTROL_SLOT_SHIFT | orders[i];
        }
    }

    /** Finds each footprint's one box. It needs the control words. */
    void measure(Samples samples) {
        measure(samples, u);
        measure(samples, v);
    }

    private void measure(Samples samples, FootprintAxis axis) {
        float[] positions = axis.positions(samples);
        float[] squaredPeriods = axis.squaredPeriods(samples);
        float[] starts = axis.quadStarts(samples);
        float[] extents = axis.quadExtents(samples);
        for (int i = 0; i < samples.count; i++) {
            float perTexel = perTexel(samples.bank[i]);
            float position = positions[i] * perTexel;
            int centre = fixed(position - (position + ROUNDER - ROUNDER));
            float extent = extents[i] * perTexel;
            float before = (positions[i] - starts[i]) * perTexel;
            float open = isOpen(samples, i, axis, extent, squaredPeriods[i]) ? MAX_TILES : 0;
            axis.least[i] = centre - fixed(within(before, open));
            axis.most[i] = centre + fixed(within(extent - before, open));
            int texels = Math.max(floatToRawIntBits((float) Math.sqrt(squaredPeriods[i])), leastPeriod);
            axis.period[i] = within(intBitsToFloat(texels) * perTexel, 1f / TILE);
            int reach = fixed(axis.period[i]) >> 1;
            axis.start[i] = Math.min(Math.max(centre - reach, axis.least[i]), axis.most[i] - 1);
            axis.side[i] = Math.max(Math.min(centre + reach, axis.most[i]) - axis.start[i], 1);
        }
    }

    /**
     * Whether a box may run over the quad's edge into the next repeat. It may on a floor, which most likely goes on, if
     * the quad repeats its tile or is one tile that shows no seam. Elsewhere it may not, or dirt would show along the
     * top of a grass block's side.
     */
    private boolean isOpen(Samples samples, int i, FootprintAxis axis, float extent, float squaredPeriod) {
        boolean tiles = (controls[i] >> AreaPattern.TILES_SHIFT + axis.index & 1) != 0;
        boolean goesOn = floatToRawIntBits(extent) > ONE_BITS + (tiles ? -ABOUT : ABOUT);
        // A butterfly's dots have no extent, and hatching has no period.
        return (goesOn && (samples.material[i] & Samples.LEVEL) != 0)
                || Math.min(floatToRawIntBits(extent), floatToRawIntBits(squaredPeriod)) <= 0;
    }

    /** Finds each footprint's row of boxes, and the {@link #plans}. */
    void divide(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            float perTexel = perTexel(samples.bank[i]);
            int signedLean = floatToRawIntBits(samples.lean[i] * (perTexel * perTexel) / (u.period[i] * v.period[i]));
            int lean = signedLean & Integer.MAX_VALUE;
            boolean few = lean > floatToRawIntBits(LEAN_FOR_FEW);
            boolean many = lean > floatToRawIntBits(LEAN_FOR_MANY);
            boxes[i] = orders[i] == 0 ? 0 : many ? MANY : few ? FEW : 1;
            int several = few ? controls[i] & controls[i] >> AreaPattern.SEVERAL_SHIFT & Controller.ALL_CHANNELS : 0;
            plans[i] = samples.slot(i) << Samples.SLOT_SHIFT
                    | (many ? several << MANY_SHIFT : 0)
                    | several << FEW_SHIFT
                    | (controls[i] & Controller.ALL_CHANNELS ^ several);
            float kept = intBitsToFloat(Math.min(lean, floatToRawIntBits(many ? MOST_LEAN_OF_MANY : MOST_LEAN_OF_FEW)));
            float part = (float) Math.sqrt(1 - kept);
            float step = (float) Math.sqrt(kept * (many ? STEPS_OF_MANY : STEPS_OF_FEW));
            divide(u, i, part, step);
            divide(v, i, part, signedLean < 0 ? -step : step);
        }
    }

    private void divide(FootprintAxis axis, int i, float part, float step) {
        float side = (float) axis.side[i] / TILE;
        axis.partSide[i] = Math.max(fixed(side * part), 1);
        axis.partStep[i] = fixed(side * step);
        axis.partStart[i] = axis.start[i] + (axis.side[i] - axis.partSide[i] - (boxes[i] - 1) * axis.partStep[i] >> 1);
    }

    private static float perTexel(int bank) {
        return intBitsToFloat(ONE_BITS - (Bank.order(bank) << 23));
    }

    private static float within(float tiles, float least) {
        return intBitsToFloat(clamp(floatToRawIntBits(tiles), floatToRawIntBits(least), floatToRawIntBits(MAX_TILES)));
    }

    private static int fixed(float tiles) {
        return floatToRawIntBits(tiles + FIXER) - floatToRawIntBits(FIXER);
    }
}
