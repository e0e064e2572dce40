package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/**
 * Fits boxes to the parallelogram that one pixel covers in its texture. One box has its spread along u and along v.
 * Where it leans, a slanting row of smaller boxes has its lean as well. Lengths are in fixed point, where a tile of any
 * size is {@link #TILE}.
 */
final class PixelFootprint {
    static final int TILE_BITS = 17;
    static final int TILE = 1 << TILE_BITS;

    /** Added to tiles, this leaves them in the low bits of the sum, in fixed point. */
    static final float FIXER = ROUNDER / TILE;

    static final int FIXER_BITS = floatToRawIntBits(FIXER);

    /** No box is longer than sixteen tiles, and no bound further off; both then fit the fixed point. */
    static final int MAX_TILES_BITS = floatToRawIntBits(16);

    static final int LEAST_TILES_BITS = floatToRawIntBits(1f / TILE);

    /** A float's bits differ by this where it differs by about a hundredth. */
    static final int ABOUT = 1 << 17;

    static final int FEW = 2;
    static final int MANY = 4;

    // A footprint's lean runs from 0, for an upright box, to 1, for a slanting line.
    static final float LEAN_FOR_FEW = 0.6f;
    static final float LEAN_FOR_MANY = 0.85f;

    /** Boxes that leaned more than this would part, and let texels slip between them. */
    static final float MOST_LEAN_OF_FEW = 1 - 1f / (FEW * FEW);

    static final float MOST_LEAN_OF_MANY = 1 - 1f / (MANY * MANY);

    /** The centres of n boxes a step apart have the spread of one box that is √(n² − 1) steps long. */
    static final float STEPS_OF_FEW = 1f / (FEW * FEW - 1);

    static final float STEPS_OF_MANY = 1f / (MANY * MANY - 1);

    /** The footprint along u or along v. */
    static final class Axis {
        /** The sampling period, in tiles. */
        float period;

        int centre;

        /** Half the period. */
        int reach;

        /** The quad's bounds, past which no box may reach. */
        int least;

        int most;

        /** The one box that stands for the footprint: the period about the centre, cut to those bounds. */
        int start;

        int side;

        /** The row of smaller boxes that stands for it more truly, and how far each lies from the one before. */
        int partStart;

        int partSide;
        int partStep;

        private void centre(float tiles, float squaredPeriod, float perTexel, int leastPeriod) {
            centre = fixed(tiles - (tiles + ROUNDER - ROUNDER));
            int texels = Math.max(floatToRawIntBits((float) Math.sqrt(squaredPeriod)), leastPeriod);
            period = within(intBitsToFloat(texels) * perTexel, LEAST_TILES_BITS);
            reach = fixed(period) >> 1;
        }

        /**
         * A box may run over the quad's edge into the next repeat on a floor, which most likely goes on, if the quad
         * repeats its tile or is one tile that shows no seam. Elsewhere it may not, or dirt would show along the top of a
         * grass block's side. A butterfly's dots have no extent, and hatching has no period.
         */
        private void bound(float before, float extent, float squaredPeriod, boolean level, boolean tiles) {
            boolean goesOn = floatToRawIntBits(extent) > ONE_BITS + (tiles ? -ABOUT : ABOUT);
            boolean open = (goesOn && level) || floatToRawIntBits(extent) <= 0 || floatToRawIntBits(squaredPeriod) <= 0;
            least = centre - fixed(within(before, open ? MAX_TILES_BITS : 0));
            most = centre + fixed(within(extent - before, open ? MAX_TILES_BITS : 0));
            start = Math.min(Math.max(centre - reach, least), most - 1);
            side = Math.max(Math.min(centre + reach, most) - start, 1);
        }

        private void divide(int boxes, float part, float step) {
            float tiles = side * (1f / TILE);
            partSide = Math.max(fixed(tiles * part), 1);
            int travel = (boxes - 1) * fixed(tiles * step);
            int first = start + (side - partSide - travel >> 1);
            partStart = movedIn(first);
            float share = (float) (movedIn(first + travel) - partStart) / (boxes - 1);
            partStep = floatToRawIntBits(share + ROUNDER) - ROUNDER_BITS;
        }

        /** The start of a box of the row, moved in to the quad's bounds. */
        private int movedIn(int startOfPart) {
            return Math.min(Math.max(startOfPart, least), most - partSide);
        }

        int middle() {
            return start + (side >> 1);
        }
    }

    final Axis u = new Axis();
    final Axis v = new Axis();

    private final int leastPeriod;
    private float perTexel;

    /** The lean's bits, with its sign. */
    private int lean;

    PixelFootprint(FilterOptions options) {
        leastPeriod = leastPeriod(options);
    }

    /** The bits of a float, in texels. A box of one texel is bilinear filtering. */
    static int leastPeriod(FilterOptions options) {
        return options.crisp() ? 0 : ONE_BITS;
    }

    /** Finds the centre and the period. */
    void centre(Samples samples, int i, int bank) {
        perTexel = intBitsToFloat(ONE_BITS - (Bank.order(bank) << 23));
        u.centre(samples.u[i] * perTexel, samples.squaredPeriodU[i], perTexel, leastPeriod);
        v.centre(samples.v[i] * perTexel, samples.squaredPeriodV[i], perTexel, leastPeriod);
    }

    /** Whether the box lies well inside one texel, however it may be bounded. */
    boolean isInOneTexel(int bank) {
        int strays =
                (u.centre - u.reach - 1 ^ u.centre + u.reach + 1) | (v.centre - v.reach - 1 ^ v.centre + v.reach + 1);
        return strays >>> TILE_BITS - Bank.order(bank) == 0;
    }

    /** Then finds the one box. */
    void bound(Samples samples, int i, int control) {
        boolean level = (samples.material[i] & Samples.LEVEL) != 0;
        int tiles = control >> AreaPattern.TILES_SHIFT;
        float beforeU = (samples.u[i] - samples.leastU[i]) * perTexel;
        float beforeV = (samples.v[i] - samples.leastV[i]) * perTexel;
        u.bound(beforeU, samples.extentU[i] * perTexel, samples.squaredPeriodU[i], level, (tiles & 1) != 0);
        v.bound(beforeV, samples.extentV[i] * perTexel, samples.squaredPeriodV[i], level, (tiles & 2) != 0);
    }

    /** Then finds the lean, and returns how many boxes it calls for. */
    int lean(float leanInTexels) {
        lean = floatToRawIntBits(leanInTexels * (perTexel * perTexel) / (u.period * v.period));
        int size = lean & Integer.MAX_VALUE;
        return size > floatToRawIntBits(LEAN_FOR_MANY) ? MANY : size > floatToRawIntBits(LEAN_FOR_FEW) ? FEW : 1;
    }

    /** Then finds the row, of {@link #FEW} or {@link #MANY}. */
    void divide(int boxes) {
        float most = boxes == MANY ? MOST_LEAN_OF_MANY : MOST_LEAN_OF_FEW;
        float kept = intBitsToFloat(Math.min(lean & Integer.MAX_VALUE, floatToRawIntBits(most)));
        float part = (float) Math.sqrt(1 - kept);
        float step = (float) Math.sqrt(kept * (boxes == MANY ? STEPS_OF_MANY : STEPS_OF_FEW));
        u.divide(boxes, part, step);
        v.divide(boxes, part, lean < 0 ? -step : step);
    }

    private static float within(float tiles, int leastBits) {
        return intBitsToFloat(Math.min(Math.max(floatToRawIntBits(tiles), leastBits), MAX_TILES_BITS));
    }

    private static int fixed(float tiles) {
        return floatToRawIntBits(tiles + FIXER) - FIXER_BITS;
    }
}
