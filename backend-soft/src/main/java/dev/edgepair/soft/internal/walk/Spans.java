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
    static final float LEAST_EDGE = 1e-3f;

    public final int[] lefts = new int[ScreenTile.MAX_HEIGHT + 2 * PAD + Lanes.SLACK];

    /** Exclusive. */
    public final int[] rights = new int[lefts.length];

    /** Lanes before this one hold the edges that {@link VectorEdges} has found, and this one those found here. */
    private static final int OWN_LANE = Lanes.SLACK;

    // An edge that rows cross, in planes: its upper end, and its x per y.
    static final int UPPER_X = 0;
    static final int UPPER_Y = OWN_LANE + 1;
    static final int SLOPE = 2 * UPPER_Y;
    static final int EDGE = 3 * UPPER_Y;

    final float[] edges = new float[Outline.MAX_CORNERS * EDGE];

    /** At the start of each edge: -1 if it is on the left, else 0. */
    final int[] onLeft = new int[edges.length];

    // Where the first edge of the quad in hand starts, and its last.
    int firstEdge;
    int lastEdge;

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
        lastEdge = firstEdge - EDGE;
        crossing.run(bounds.bottom - bounds.top);
        close();
    }

    /** Finds the spans within the bounds, and drops the empty rows at their top. False if all are empty. */
    public boolean trace(Outline outline, float growth) {
        float turn = outline.turn();
        int at = OWN_LANE;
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
            edges[at + UPPER_X] =
                    outline.x[upper] + intBitsToFloat(floatToRawIntBits(widening) | side & Integer.MIN_VALUE);
            edges[at + UPPER_Y] = outline.y[upper];
            edges[at + SLOPE] = slope;
            onLeft[at] = side >> 31;
            at += EDGE;
        }
        firstEdge = OWN_LANE;
        lastEdge = at - EDGE;
        return cross(at > OWN_LANE && at <= OWN_LANE + FEW_EDGES * EDGE ? crossingFew : crossing) && turn != 0;
    }

    /** As {@link #trace}, for a quad that {@link VectorEdges} serves. */
    public boolean traceLane(int lane) {
        firstEdge = lane;
        lastEdge = lane + (FEW_EDGES - 1) * EDGE;
        return cross(crossingFew);
    }

    private boolean cross(Kernel kernel) {
        kernel.run(bounds.bottom - bounds.top);
        while (bounds.top < bounds.bottom && length(bounds.top) == 0) {
            bounds.top++;
        }
        return bounds.top < bounds.bottom;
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
                for (int edge = firstEdge; edge <= lastEdge; edge += EDGE) {
                    int x = Rounding.biasedCeiling(
                            (row - edges[edge + UPPER_Y]) * edges[edge + SLOPE] + edges[edge + UPPER_X]);
                    left = Math.max(left, x & onLeft[edge]);
                    right = Math.min(right, (x & ~onLeft[edge]) | onLeft[edge] >>> 1);
                }
                lefts[row + PAD] = Math.min(left - ROUNDER_BITS, bounds.right);
                rights[row + PAD] = Math.max(right, ROUNDER_BITS) - ROUNDER_BITS;
            }
        }
    }
}
