package dev.edgepair.soft.internal.walk.rows;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import java.util.function.Consumer;

/** Fills a flat quad's spans along rows. Its perspective is exact, for the coordinates come later, from planes. */
public class RowWalk {
    final Visibility visibility;
    final Fragments fragments;
    final Spans spans;
    final Stencil stencil;
    final FlatQuad quad;

    // The quad's nearness.
    float perX;
    float perY;
    float atOrigin;

    int surface;

    private final Consumer<Rect> dropping = this::dropRows;
    private final Consumer<Rect> filling = this::fill;
    private final Consumer<Rect> cutting = this::cut;
    private final Consumer<Rect> offering = this::offerRows;

    RowWalk(Visibility visibility, Fragments fragments, Spans spans, Stencil stencil, FlatQuad quad) {
        this.visibility = visibility;
        this.fragments = fragments;
        this.spans = spans;
        this.stencil = stencil;
        this.quad = quad;
    }

    public static RowWalk create(
            Visibility visibility, Fragments fragments, Spans spans, Stencil stencil, FlatQuad quad, boolean vectors) {
        return vectors
                ? VectorRowWalk.make(visibility, fragments, spans, stencil, quad)
                : new RowWalk(visibility, fragments, spans, stencil, quad);
    }

    public final void begin() {
        perX = (float) quad.nearness.perX;
        perY = (float) quad.nearness.perY;
        atOrigin = (float) quad.nearness.atOrigin;
    }

    /** Drops the rows at the top and bottom of the bounds in which the quad is hidden. False if none is left. */
    public final boolean dropHiddenRows(Rect bounds) {
        Apart.run(dropping, bounds);
        spans.close(bounds);
        return bounds.top < bounds.bottom;
    }

    private void dropRows(Rect bounds) {
        while (bounds.top < bounds.bottom && !shows(bounds.top, bounds.nearest)) {
            bounds.top++;
        }
        while (bounds.bottom - 1 > bounds.top && !shows(bounds.bottom - 1, bounds.nearest)) {
            bounds.bottom--;
        }
    }

    /** A translucent quad goes into the batch, and any other straight into the tile. */
    public final void walk(Rect bounds, int newSurface, Layer layer, Counts counts) {
        surface = newSurface;
        if (layer == Layer.SOLID) {
            Apart.run(filling, bounds);
        } else if (layer == Layer.TRANSLUCENT) {
            Apart.run(offering, bounds);
        } else if (stencil.even) {
            Apart.run(cutting, bounds);
        } else {
            cutAtEveryLevel(bounds);
        }
        counts.segments += bounds.bottom - bounds.top;
        for (int y = bounds.top; y < bounds.bottom; y++) {
            counts.dots += spans.length(y);
            visibility.tally(
                    spans.lefts[y + Spans.PAD] * Visibility.ONE,
                    y * Visibility.ONE,
                    Visibility.ONE,
                    0,
                    spans.length(y));
        }
    }

    private void offerRows(Rect bounds) {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            if (shows(y, bounds.nearest)) {
                fragments.reserve(spans.length(y));
                offer(y, bounds.nearest);
                fragments.count += spans.length(y);
            }
        }
    }

    /** No pixel comes nearer than the nearest corner, though the plane of a quad seen edge on may say so. */
    private int nearness(int x, int y, int nearest) {
        return Math.min(floatToRawIntBits(x * perX + (y * perY + atOrigin)), nearest);
    }

    boolean shows(int y, int nearest) {
        for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
            if (nearness(x, y, nearest) > visibility.depth[y * Tile.STRIDE + x]) {
                return true;
            }
        }
        return false;
    }

    void fill(Rect bounds) {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
                int nearness = nearness(x, y, bounds.nearest);
                if (nearness > visibility.depth[y * Tile.STRIDE + x]) {
                    visibility.put(y * Tile.STRIDE + x, nearness, surface);
                }
            }
        }
    }

    void cut(Rect bounds) {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            float perW = (float) quad.perW.at(0, y);
            float u = (float) quad.uOverW.at(0, y);
            float v = (float) quad.vOverW.at(0, y);
            for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
                int nearness = nearness(x, y, bounds.nearest);
                if (nearness > visibility.depth[y * Tile.STRIDE + x]) {
                    float w = 1 / (x * (float) quad.perW.perX + perW);
                    int address = stencil.locate(
                            (x * (float) quad.uOverW.perX + u) * w, (x * (float) quad.vOverW.perX + v) * w);
                    if (stencil.texels[address] < 0) {
                        visibility.put(y * Tile.STRIDE + x, nearness, surface);
                    }
                }
            }
        }
    }

    private void cutAtEveryLevel(Rect bounds) {
        for (int y = bounds.top; y < bounds.bottom; y++) {
            for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
                int nearness = nearness(x, y, bounds.nearest);
                if (nearness > visibility.depth[y * Tile.STRIDE + x]) {
                    double w = 1 / quad.perW.at(x, y);
                    float u = (float) (quad.uOverW.at(x, y) * w);
                    if (stencil.isSolidAt(x, y, u, (float) (quad.vOverW.at(x, y) * w), quad.squaredStep(x, y))) {
                        visibility.put(y * Tile.STRIDE + x, nearness, surface);
                    }
                }
            }
        }
    }

    /** Writes a span past the end of the batch. */
    void offer(int y, int nearest) {
        for (int x = spans.lefts[y + Spans.PAD], i = fragments.count; x < spans.rights[y + Spans.PAD]; x++, i++) {
            fragments.at[i] = y * Tile.STRIDE + x;
            fragments.x[i] = x;
            fragments.y[i] = y;
            fragments.depth[i] = nearness(x, y, nearest);
            fragments.surface[i] = surface;
        }
    }
}
