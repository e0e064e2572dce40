package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.Rounding;

/** The pixels of each row whose centres lie in a convex outline, under the top-left rule. */
public final class Spans {
    /** Row y is at index y + PAD. The rows just outside the bounds are empty, so a stray dot needs no other test. */
    public static final int PAD = 1;

    /** Solids grow by this many pixels, as in the OpenGL backend, which closes the cracks at T-junctions. */
    public static final float GROWTH = 1f / 360;

    static final int FEW_EDGES = 4;

    /** An edge shorter than this has no trustworthy direction. */
    private static final float LEAST_EDGE = 1e-3f;

    public final int[] lefts = new int[ScreenTile.MAX_HEIGHT + 2 * PAD + Lanes.SLACK];

    /** Exclusive. */
    public final int[] rights = new int[lefts.length];

    // The edges that rows cross: the upper end of each, its x per y, and -1 if it is on the left or else 0.
    final float[] edgeX = new float[Outline.MAX_CORNERS];
    final float[] edgeY = new float[Outline.MAX_CORNERS];
    final float[] slopes = new float[Outline.MAX_CORNERS];
    final int[] onLeft = new int[Outline.MAX_CORNERS];
    int edges = 1;

    /** What the kernels narrow. */
    final Rect bounds;

    private final Kernel crossing = new Crossing();

    /** For an outline with one to four edges. */
    private final Kernel crossingFew;

    /** @param bounds of the quad in hand; tracing narrows their rows */
    public Spans(Rect bounds, boolean vectors) {
        this.bounds = bounds;
        crossingFew = vectors ? VectorCrossing.make(this) : crossing;
    }

    /** Negative if the pixel lies in its row's span. */
    public int holds(int x, int y) {
        return x - rights[y + PAD] & ~(x - lefts[y + PAD]);
    }

    public int length(int y) {
        return Math.max(rights[y + PAD] - lefts[y + PAD], 0);
    }

    /** Takes the whole of the bounds. */
    public void fill() {
        edges = 0;
        crossing.run(bounds.bottom - bounds.top);
        close();
    }

    /** Finds the spans within the bounds, and drops the empty rows at their top. False if all are empty. */
    public boolean trace(Outline outline, float growth) {
        float turn = outline.turn();
        int found = 0;
        for (int from = outline.count - 1, to = 0; to < outline.count; from = to++) {
            float dx = outline.x[to] - outline.x[from];
            float dy = outline.y[to] - outline.y[from];
            if (Math.abs(dx) + Math.abs(dy) < LEAST_EDGE) {
                continue;
            }
            if (dy == 0) {
                limitRows(outline.y[to], dx * turn > 0, growth);
                continue;
            }
            // From the upper end, so that the quad on the edge's other side gets the very same numbers. Signs stand in
            // for branches, which no processor could predict here.
            int upper = from + ((to - from) & floatToRawIntBits(dy) >> 31);
            int side = floatToRawIntBits(dy) ^ floatToRawIntBits(turn);
            float slope = dx / dy;
            float widening = growth * (1 + Math.abs(slope));
            edgeX[found] = outline.x[upper] + intBitsToFloat(floatToRawIntBits(widening) | side & Integer.MIN_VALUE);
            edgeY[found] = outline.y[upper];
            slopes[found] = slope;
            onLeft[found++] = side >> 31;
        }
        edges = found;
        (found > 0 && found <= FEW_EDGES ? crossingFew : crossing).run(bounds.bottom - bounds.top);
        while (bounds.top < bounds.bottom && length(bounds.top) == 0) {
            bounds.top++;
        }
        return bounds.top < bounds.bottom && turn != 0;
    }

    private void limitRows(float y, boolean isTop, float growth) {
        if (isTop) {
            bounds.top = Rounding.clamp(Rounding.ceiling(y - growth), bounds.top, bounds.bottom);
        } else {
            bounds.bottom = Rounding.clamp(Rounding.ceiling(y + growth), bounds.top, bounds.bottom);
        }
    }

    /** Empties the rows just outside the bounds. */
    public void close() {
        rights[bounds.top - 1 + PAD] = 0;
        lefts[bounds.top - 1 + PAD] = 0;
        rights[bounds.bottom + PAD] = 0;
        lefts[bounds.bottom + PAD] = 0;
    }

    /** Narrows each row of the bounds by every edge. */
    private final class Crossing extends Kernel {
        @Override
        protected void loop(int rows) {
            int top = bounds.top;
            for (int row = top; row < top + rows; row++) {
                int left = bounds.left + ROUNDER_BITS;
                int right = bounds.right + ROUNDER_BITS;
                for (int edge = 0; edge < edges; edge++) {
                    int x = Rounding.biasedCeiling((row - edgeY[edge]) * slopes[edge] + edgeX[edge]);
                    left = Math.max(left, x & onLeft[edge]);
                    right = Math.min(right, (x & ~onLeft[edge]) | onLeft[edge] >>> 1);
                }
                lefts[row + PAD] = Math.min(left - ROUNDER_BITS, bounds.right);
                rights[row + PAD] = Math.max(right, ROUNDER_BITS) - ROUNDER_BITS;
            }
        }
    }
}
