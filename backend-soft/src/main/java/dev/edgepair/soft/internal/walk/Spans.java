package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;

import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.Rounding;

/** The pixels of each row whose centres lie in a convex outline, under the top-left rule. */
class Spans {
    /** Row y is at index y + PAD. The rows just outside the bounds are empty, so a stray dot needs no other test. */
    static final int PAD = 1;

    /** Solids grow by this many pixels, as in the OpenGL backend, which closes the cracks at T-junctions. */
    static final float GROWTH = 1f / 360;

    /** An edge shorter than this has no trustworthy direction. */
    private static final float LEAST_EDGE = 1e-3f;

    final int[] lefts = new int[Tile.MAX_HEIGHT + 2 * PAD + Lanes.SLACK];

    /** Exclusive. */
    final int[] rights = new int[lefts.length];

    /** Takes the whole of the bounds. */
    final void fill(Rect bounds) {
        open(bounds);
        close(bounds);
    }

    /** Finds the spans within the bounds, whose rows it may narrow. False if all are empty. */
    final boolean trace(Outline outline, float growth, Rect bounds) {
        float turn = outline.turn();
        open(bounds);
        for (int from = outline.count - 1, to = 0; to < outline.count; from = to++) {
            float dx = outline.x[to] - outline.x[from];
            float dy = outline.y[to] - outline.y[from];
            if (Math.abs(dx) + Math.abs(dy) < LEAST_EDGE) {
                continue;
            }
            if (dy == 0) {
                limitRows(outline.y[to], dx * turn > 0, growth, bounds);
                continue;
            }
            // From the upper end, so that the quad on the edge's other side gets the very same numbers.
            int upper = dy > 0 ? from : to;
            float slope = dx / dy;
            float widening = growth * (1 + Math.abs(slope));
            if (dy * turn < 0) {
                limitLeft(outline.x[upper] - widening, outline.y[upper], slope, bounds.top, bounds.bottom);
            } else {
                limitRight(outline.x[upper] + widening, outline.y[upper], slope, bounds.top, bounds.bottom);
            }
        }
        while (bounds.top < bounds.bottom && isEmpty(bounds.top)) {
            bounds.top++;
        }
        while (bounds.top < bounds.bottom && isEmpty(bounds.bottom - 1)) {
            bounds.bottom--;
        }
        close(bounds);
        return bounds.top < bounds.bottom && turn != 0;
    }

    private static void limitRows(float y, boolean isTop, float growth, Rect bounds) {
        if (isTop) {
            bounds.top = Rounding.clamp((int) Math.ceil(y - growth), bounds.top, bounds.bottom);
        } else {
            bounds.bottom = Rounding.clamp((int) Math.ceil(y + growth), bounds.top, bounds.bottom);
        }
    }

    private boolean isEmpty(int y) {
        return lefts[y + PAD] >= rights[y + PAD];
    }

    private void close(Rect bounds) {
        rights[bounds.top - 1 + PAD] = 0;
        lefts[bounds.top - 1 + PAD] = 0;
        rights[bounds.bottom + PAD] = 0;
        lefts[bounds.bottom + PAD] = 0;
    }

    void open(Rect bounds) {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            lefts[y + PAD] = bounds.left;
            rights[y + PAD] = bounds.right;
        }
    }

    void limitLeft(float x, float y, float slope, int top, int bottom) {
        for (int row = top; row < bottom; row++) {
            lefts[row + PAD] = Math.max(lefts[row + PAD], crossing((row - y) * slope + x));
        }
    }

    void limitRight(float x, float y, float slope, int top, int bottom) {
        for (int row = top; row < bottom; row++) {
            rights[row + PAD] = Math.min(rights[row + PAD], crossing((row - y) * slope + x));
        }
    }

    private static int crossing(float x) {
        return Math.max(Rounding.biasedCeiling(x), ROUNDER_BITS) - ROUNDER_BITS;
    }
}
