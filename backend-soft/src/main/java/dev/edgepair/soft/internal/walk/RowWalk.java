package dev.edgepair.soft.internal.walk;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Counts;

/** Fills a flat quad's spans along rows. Its perspective is exact, for the coordinates come later, from planes. */
class RowWalk {
    final Visibility visibility;
    final Fragments fragments;
    final Spans spans;

    // The quad's nearness.
    float perX;
    float perY;
    float atOrigin;

    RowWalk(Visibility visibility, Fragments fragments, Spans spans) {
        this.visibility = visibility;
        this.fragments = fragments;
        this.spans = spans;
    }

    /** A solid quad goes straight into the tile, and any other into the batch. */
    final void walk(FlatQuad quad, Rect bounds, int surface, boolean solid, Counts counts) {
        perX = (float) quad.nearness.perX;
        perY = (float) quad.nearness.perY;
        atOrigin = (float) quad.nearness.atOrigin;
        int dots = 0;
        for (int y = bounds.top; y < bounds.bottom; y++) {
            int left = spans.lefts[y + Spans.PAD];
            int right = spans.rights[y + Spans.PAD];
            if (left >= right) {
                continue;
            }
            dots += right - left;
            if (solid) {
                fill(y, left, right, bounds.nearest, surface);
            } else {
                fragments.reserve(right - left);
                fragments.count += offer(y, left, right, bounds.nearest, surface) ? right - left : 0;
            }
        }
        counts.segments += bounds.bottom - bounds.top;
        counts.dots += dots;
        if (visibility.dots != null) {
            tally(bounds, visibility.dots);
        }
    }

    private void tally(Rect bounds, int[] dots) {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
                dots[y * Tile.STRIDE + x]++;
            }
        }
    }

    /** No pixel comes nearer than the nearest corner, though the plane of a quad seen edge on may say so. */
    private int nearness(int x, int y, int nearest) {
        return Math.min(floatToRawIntBits(x * perX + (y * perY + atOrigin)), nearest);
    }

    void fill(int y, int left, int right, int nearest, int surface) {
        for (int x = left; x < right; x++) {
            int at = y * Tile.STRIDE + x;
            int nearness = nearness(x, y, nearest);
            if (nearness > visibility.depth[at]) {
                visibility.depth[at] = nearness;
                visibility.surface[at] = surface;
            }
        }
    }

    /** Writes a span past the end of the batch, and tells whether any of it is in front. */
    boolean offer(int y, int left, int right, int nearest, int surface) {
        boolean shows = false;
        for (int x = left, i = fragments.count; x < right; x++, i++) {
            fragments.at[i] = y * Tile.STRIDE + x;
            fragments.x[i] = x;
            fragments.y[i] = y;
            fragments.depth[i] = nearness(x, y, nearest);
            fragments.surface[i] = surface;
            shows |= fragments.depth[i] > visibility.depth[y * Tile.STRIDE + x];
        }
        return shows;
    }
}
