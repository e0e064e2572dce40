package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Visibility;

/** Where only a few pixels of a quad can show, its dots come straight from its planes, and need no edges. */
final class Specks {
    private final Brush brush;
    private final Visibility visibility;
    private final Spans spans;
    private final FlatQuad quad;
    private final Rect bounds;
    private final Counts counts;

    Specks(Brush brush, Visibility visibility, Spans spans, FlatQuad quad, Rect bounds, Counts counts) {
        this.brush = brush;
        this.visibility = visibility;
        this.spans = spans;
        this.quad = quad;
        this.bounds = bounds;
        this.counts = counts;
    }

    /** False, with nothing drawn, if the bounds hold more pixels than this. */
    boolean draws(int maxPixels) {
        if ((bounds.right - bounds.left) * (bounds.bottom - bounds.top) > maxPixels) {
            return false;
        }
        for (int y = bounds.top; y < bounds.bottom; y = Kernel.next(y)) {
            int left = spans.lefts[y + Spans.PAD];
            int length = spans.length(y);
            for (int x = left; x < left + length; x = Kernel.next(x)) {
                drawDot(x, y);
            }
            counts.segments += length;
            counts.dots += length;
            visibility.tally(DEPTH + left, false, y * Visibility.ONE, 0, length);
        }
        return true;
    }

    private void drawDot(int x, int y) {
        int cell = Visibility.cellOf(x, y);
        int depth = Math.min(floatToRawIntBits((float) quad.nearness.at(x, y)), bounds.nearest);
        if (depth > visibility.cells[cell]) {
            double w = 1 / quad.perW.at(x, y);
            float u = (float) (quad.uOverW.at(x, y) * w);
            float v = (float) (quad.vOverW.at(x, y) * w);
            if (brush.isSolid(u, v)) {
                visibility.put(cell, depth, brush.surface, u, v);
            }
        }
    }
}
