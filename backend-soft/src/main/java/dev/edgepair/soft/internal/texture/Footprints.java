package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.clamp;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/**
 * Fits boxes to the parallelogram that each pixel covers in its texture. One box has its spread along u and along v.
 * Where it leans, two or four smaller boxes in a slanting row have its lean as well.
 */
class Footprints {
    /** Added to tiles, this leaves them in the low bits of the sum, as {@link FootprintAxis} holds them. */
    static final float FIXER = ROUNDER / TILE;

    /** No box is longer, and no bound further off; both then fit the fixed point. */
    static final float MAX_TILES = 16;

    /** A float's bits differ by this where it differs by about a hundredth. */
    static final int ABOUT = 1 << 17;

    // A footprint's lean runs from 0, for an upright box, to 1, for a slanting line.
    static final float LEAN_FOR_TWO = 0.4f;
    static final float LEAN_FOR_FOUR = 0.85f;

    /** Two or four boxes that leaned more than this would part, and let texels slip between them. */
    static final float MOST_LEAN_OF_TWO = 0.75f;

    static final float MOST_LEAN_OF_FOUR = 0.9375f;

    /** The centres of n boxes a step apart have the spread of one box that is √(n² − 1) steps long. */
    static final float STEPS_OF_TWO = 1f / 3;

    static final float STEPS_OF_FOUR = 1f / 15;

    final FootprintAxis u = new FootprintAxis(0);
    final FootprintAxis v = new FootprintAxis(1);

    /** The ceiling of log₂ of the longer sampling period; 0 where the texture is magnified. */
    final int[] orders = new int[Samples.LENGTH];

    /** As in {@link AreaPattern}. */
    final int[] controls = new int[Samples.LENGTH];

    /** How many boxes a channel takes that may take several. */
    final int[] boxes = new int[Samples.LENGTH];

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

    /** Needs the control words. */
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
            float perTexel = intBitsToFloat(ONE_BITS - (Bank.order(samples.bank[i]) << 23));
            int period = Math.max(floatToRawIntBits((float) Math.sqrt(squaredPeriods[i])), leastPeriod);
            axis.period[i] = within(intBitsToFloat(period) * perTexel, 1f / TILE);
            axis.side[i] = fixed(axis.period[i]);
            float position = positions[i] * perTexel;
            int centre = Bank.address(fixed(position - (position + ROUNDER - ROUNDER)), TILE - 1, 0);
            axis.centre[i] = centre;
            float extent = extents[i] * perTexel;
            float before = (positions[i] - starts[i]) * perTexel;
            float open = isOpen(samples, i, axis, extent, squaredPeriods[i]) ? MAX_TILES : 0;
            axis.least[i] = centre - fixed(within(before, open));
            axis.most[i] = centre + fixed(within(extent - before, open));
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

    /** Divides each footprint into {@link #boxes}. */
    void divide(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            float perArea = intBitsToFloat(ONE_BITS - (Bank.order(samples.bank[i]) << 24));
            int signedLean = floatToRawIntBits(samples.lean[i] * perArea / (u.period[i] * v.period[i]));
            int lean = signedLean & Integer.MAX_VALUE;
            boolean four = lean > floatToRawIntBits(LEAN_FOR_FOUR);
            boxes[i] = four ? 4 : lean > floatToRawIntBits(LEAN_FOR_TWO) ? 2 : 1;
            float kept = intBitsToFloat(Math.min(lean, floatToRawIntBits(four ? MOST_LEAN_OF_FOUR : MOST_LEAN_OF_TWO)));
            float part = (float) Math.sqrt(1 - kept);
            float step = (float) Math.sqrt(kept * (four ? STEPS_OF_FOUR : STEPS_OF_TWO));
            u.part[i] = fixed(u.period[i] * part);
            v.part[i] = fixed(v.period[i] * part);
            u.step[i] = fixed(u.period[i] * step);
            v.step[i] = fixed(v.period[i] * intBitsToFloat(floatToRawIntBits(step) | signedLean & Integer.MIN_VALUE));
        }
    }

    private static float within(float tiles, float least) {
        return intBitsToFloat(clamp(floatToRawIntBits(tiles), floatToRawIntBits(least), floatToRawIntBits(MAX_TILES)));
    }

    private static int fixed(float tiles) {
        return floatToRawIntBits(tiles + FIXER) - floatToRawIntBits(FIXER);
    }
}
