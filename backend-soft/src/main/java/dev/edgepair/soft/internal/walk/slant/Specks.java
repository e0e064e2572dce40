package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Visibility;

/** Where no more than a pixel or two of a quad can show, its segments are single dots, and need no edges. */
final class Specks {
    private static final int MAX_PIXELS = 4;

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

    /** False, with nothing drawn, if the quad is no speck. */
    boolean draws() {
        if ((bounds.right - bounds.left) * (bounds.bottom - bounds.top) > MAX_PIXELS) {
            return false;
        }
        for (int y = bounds.top; y < bounds.bottom; y++) {
            for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
                int bits = Math.min(floatToRawIntBits((float) quad.nearness.at(x, y)), bounds.nearest);
                double w = 1 / quad.perW.at(x, y);
                float u = (float) (quad.uOverW.at(x, y) * w);
                float v = (float) (quad.vOverW.at(x, y) * w);
                int cell = Visibility.cellOf(x, y);
                if (bits > visibility.cells[cell] && brush.isSolid(u, v)) {
                    visibility.put(cell, bits, brush.surface, u, v);
                }
                counts.segments++;
                counts.dots++;
                if (visibility.dots != null) {
                    visibility.dots[cell - DEPTH]++;
                }
            }
        }
        return true;
    }
}
