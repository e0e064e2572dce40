package dev.edgepair.soft.internal.walk.rows;

import static dev.edgepair.soft.internal.walk.Spans.PAD;
import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static dev.edgepair.soft.internal.walk.Visibility.ONE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;

/** Fills a flat quad's spans along rows. Its perspective is exact, for the coordinates come later, from planes. */
public final class RowWalk {
    final Visibility visibility;
    final Fragments fragments;
    final Spans spans;
    final Stencil stencil;
    final FlatQuad quad;
    final Rect bounds;
    final Counts counts;

    // The quad's nearness.
    float perX;
    float perY;
    float atOrigin;

    int surface;

    /** The row that the offering kernel writes past the end of the batch. */
    int offered;

    // The first three take a number of rows of the bounds, and the last the length of a span.
    private final Kernel dropping;
    private final Kernel filling;
    private final Kernel cutting;
    private final Kernel offering;

    /** @param fills false if other walks draw, and this one only drops their hidden rows */
    public RowWalk(
            Visibility visibility,
            Fragments fragments,
            Spans spans,
            Stencil stencil,
            FlatQuad quad,
            Rect bounds,
            Counts counts,
            boolean fills,
            boolean vectors) {
        this.visibility = visibility;
        this.fragments = fragments;
        this.spans = spans;
        this.stencil = stencil;
        this.quad = quad;
        this.bounds = bounds;
        this.counts = counts;
        dropping = vectors ? VectorRowWalk.dropping(this) : new Dropping();
        filling = vectors && fills ? VectorRowWalk.filling(this) : new Filling();
        cutting = vectors && fills ? VectorRowWalk.cutting(this) : new Cutting();
        offering = vectors && fills ? VectorRowWalk.offering(this) : new Offering();
    }

    /** Drops the rows at the top and bottom of the bounds in which the quad is hidden. False if none is left. */
    public boolean dropHiddenRows() {
        perX = (float) quad.nearness.perX;
        perY = (float) quad.nearness.perY;
        atOrigin = (float) quad.nearness.atOrigin;
        dropping.run(bounds.bottom - bounds.top);
        spans.close();
        return bounds.top < bounds.bottom;
    }

    /** Follows {@link #dropHiddenRows}. A translucent quad goes into the batch, and any other straight into the tile. */
    public void walk(int newSurface, Layer layer) {
        surface = newSurface;
        int rows = bounds.bottom - bounds.top;
        counts.segments += rows;
        if (layer == Layer.SOLID) {
            filling.run(rows);
        } else if (layer == Layer.TRANSLUCENT) {
            offerRows();
        } else if (stencil.even) {
            cutting.run(rows);
        } else {
            cutAtEveryLevel();
        }
        for (int y = bounds.top; visibility.dots != null && y < bounds.bottom; y++) {
            visibility.tally(DEPTH + spans.lefts[y + PAD], false, y * ONE, 0, spans.length(y));
        }
    }

    private void offerRows() {
        int top = bounds.top;
        int bottom = bounds.bottom;
        for (offered = top; offered < bottom; offered++) {
            int length = spans.length(offered);
            counts.dots += length;
            bounds.top = offered;
            bounds.bottom = offered + 1;
            dropping.run(1);
            if (bounds.top < bounds.bottom) {
                fragments.reserve(length);
                offering.run(length);
                fragments.count += length;
            }
        }
        bounds.top = top;
        bounds.bottom = bottom;
    }

    /** No pixel comes nearer than the nearest corner, though the plane of a quad seen edge on may say so. */
    private static int nearness(float onPlane, int nearest) {
        return Math.min(floatToRawIntBits(onPlane), nearest);
    }

    private void cutAtEveryLevel() {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            counts.dots += spans.length(y);
            for (int x = spans.lefts[y + PAD]; x < spans.rights[y + PAD]; x++) {
                int nearness = nearness(x * perX + (y * perY + atOrigin), bounds.nearest);
                if (nearness > visibility.cells[Visibility.cellOf(x, y)]) {
                    double w = 1 / quad.perW.at(x, y);
                    float u = (float) (quad.uOverW.at(x, y) * w);
                    if (stencil.isSolidAt(x, y, u, (float) (quad.vOverW.at(x, y) * w), quad.squaredStep(x, y))) {
                        visibility.put(Visibility.cellOf(x, y), nearness, surface);
                    }
                }
            }
        }
    }

    private final class Dropping extends Kernel {
        @Override
        protected void loop(int rows) {
            int top = bounds.top;
            int bottom = top + rows;
            while (top < bottom && !shows(top)) {
                top++;
            }
            while (bottom - 1 > top && !shows(bottom - 1)) {
                bottom--;
            }
            bounds.top = top;
            bounds.bottom = bottom;
        }

        private boolean shows(int y) {
            int[] cells = visibility.cells;
            float onRow = y * perY + atOrigin;
            int nearest = bounds.nearest;
            for (int x = spans.lefts[y + PAD], right = spans.rights[y + PAD]; x < right; x++) {
                if (nearness(x * perX + onRow, nearest) > cells[DEPTH + y * ScreenTile.STRIDE + x]) {
                    return true;
                }
            }
            return false;
        }
    }

    private final class Filling extends Kernel {
        @Override
        protected void loop(int rows) {
            int[] cells = visibility.cells;
            int nearest = bounds.nearest;
            float slope = perX;
            for (int y = bounds.top; y < bounds.top + rows; y++) {
                float onRow = y * perY + atOrigin;
                int row = DEPTH + y * ScreenTile.STRIDE;
                counts.dots += spans.length(y);
                for (int x = spans.lefts[y + PAD], right = spans.rights[y + PAD]; x < right; x++) {
                    int nearness = nearness(x * slope + onRow, nearest);
                    if (nearness > cells[row + x]) {
                        cells[row + x] = nearness;
                        cells[row + x + TO_SURFACE] = surface;
                    }
                }
            }
        }
    }

    private final class Cutting extends Kernel {
        @Override
        protected void loop(int rows) {
            int[] cells = visibility.cells;
            int nearest = bounds.nearest;
            float wPerX = (float) quad.perW.perX;
            float uPerX = (float) quad.uOverW.perX;
            float vPerX = (float) quad.vOverW.perX;
            for (int y = bounds.top; y < bounds.top + rows; y++) {
                float onRow = y * perY + atOrigin;
                float perW = (float) quad.perW.onRow(y);
                float u = (float) quad.uOverW.onRow(y);
                float v = (float) quad.vOverW.onRow(y);
                int row = DEPTH + y * ScreenTile.STRIDE;
                counts.dots += spans.length(y);
                for (int x = spans.lefts[y + PAD], right = spans.rights[y + PAD]; x < right; x++) {
                    int nearness = nearness(x * perX + onRow, nearest);
                    if (nearness > cells[row + x]) {
                        float w = 1 / (x * wPerX + perW);
                        if (stencil.isSolid((x * uPerX + u) * w, (x * vPerX + v) * w)) {
                            visibility.put(row + x, nearness, surface);
                        }
                    }
                }
            }
        }
    }

    private final class Offering extends Kernel {
        @Override
        protected void loop(int length) {
            int y = offered;
            int left = spans.lefts[y + PAD];
            for (int x = left, i = fragments.count; x < left + length; x++, i++) {
                fragments.at[i] = y * ScreenTile.STRIDE + x;
                fragments.x[i] = x;
                fragments.y[i] = y;
                fragments.depth[i] = nearness(x * perX + (y * perY + atOrigin), bounds.nearest);
                fragments.surface[i] = surface;
            }
        }
    }
}
