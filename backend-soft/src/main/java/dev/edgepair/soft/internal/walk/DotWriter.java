package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.walk.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.Piece.ONE;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.walk.WalkOptions.Perspective;

/**
 * Writes the dots of a {@link Piece}. Each is trimmed by the spans, corrected by its offset from its pixel's centre,
 * and tested for depth.
 */
final class DotWriter {
    private final Visibility visibility;
    private final Fragments fragments;
    private final Spans spans;
    private final Stencil stencil;
    private final FlatQuad quad;
    private double offsetScale;
    private boolean exact;
    private boolean cutout;
    private boolean translucent;
    private boolean plain;
    private int surface;
    private int stamp;
    private int nearest;

    DotWriter(Visibility visibility, Fragments fragments, Spans spans, Stencil stencil, FlatQuad quad) {
        this.visibility = visibility;
        this.fragments = fragments;
        this.spans = spans;
        this.stencil = stencil;
        this.quad = quad;
    }

    boolean begin(WalkOptions options, int newSurface, Layer layer, int newNearest) {
        offsetScale = options.centre() ? 1.0 / ONE : 0;
        exact = options.perspective() == Perspective.EXACT;
        translucent = layer == Layer.TRANSLUCENT;
        cutout = !translucent && layer != Layer.SOLID;
        plain = !exact && !translucent && quad.cutCount == 0 && (!cutout || stencil.even) && visibility.dots == null;
        surface = newSurface;
        stamp = visibility.nextStamp();
        nearest = newNearest;
        return plain;
    }

    void write(Piece piece) {
        if (translucent) {
            fragments.reserve(piece.dots);
        }
        int[] depth = visibility.depth;
        int fixedX = piece.x;
        int fixedY = piece.y;
        double nearness = piece.nearness.value;
        double u = piece.u.value;
        double v = piece.v.value;
        double uStep = piece.u.difference;
        double vStep = piece.v.difference;
        // Not a counted loop: HotSpot would give that a prologue and an epilogue, which cost more than a few dots.
        for (int left = piece.dots; left != 0; left = left - 1 & Integer.MAX_VALUE) {
            int x = fixedX >> FRACTION_BITS;
            int y = fixedY >> FRACTION_BITS;
            int at = y * Tile.STRIDE + x;
            if ((x - spans.rights[y + Spans.PAD] & ~(x - spans.lefts[y + Spans.PAD])) < 0) {
                double offset = (ONE / 2 - (fixedX + fixedY & ONE - 1)) * offsetScale;
                int bits = Math.min(floatToRawIntBits((float) (nearness + offset * piece.nearness.gradient)), nearest);
                if (bits > depth[at]) {
                    int dot = piece.dots - left;
                    float dotU = (float) (u + offset * (piece.u.gradient + dot * piece.u.gradientStep));
                    float dotV = (float) (v + offset * (piece.v.gradient + dot * piece.v.gradientStep));
                    if (!plain) {
                        keepWithCare(piece, dot, offset, x, y, bits, dotU, dotV);
                    } else if (!cutout || stencil.texels[stencil.locate(dotU, dotV)] < 0) {
                        visibility.put(at, bits, surface, dotU, dotV);
                    }
                }
            }
            fixedX += piece.stepX;
            fixedY += piece.stepY;
            nearness += piece.nearness.difference;
            u += uStep;
            v += vStep;
            uStep += piece.u.secondDifference;
            vStep += piece.v.secondDifference;
        }
        if (visibility.dots != null) {
            tally(piece, visibility.dots);
        }
    }

    private void keepWithCare(Piece piece, int dot, double offset, int x, int y, int nearness, float dotU, float dotV) {
        for (int cut = 0; cut < quad.cutCount; cut++) {
            if (piece.cuts[cut].at(dot, offset) < 0) {
                return;
            }
        }
        int at = y * Tile.STRIDE + x;
        float w = exact ? (float) (1 / piece.perW.at(dot, offset)) : 1;
        float u = dotU * w;
        float v = dotV * w;
        if (translucent) {
            // A pixel may get a second dot, but must not blend twice.
            if (visibility.stamps[at] != stamp) {
                visibility.stamps[at] = stamp;
                fragments.add(x, y, nearness, surface, u, v);
            }
        } else if (!cutout
                || (stencil.even
                        ? stencil.texels[stencil.locate(u, v)] < 0
                        : stencil.isSolidAt(x, y, u, v, quad.squaredStep(x, y)))) {
            visibility.put(at, nearness, surface, u, v);
        }
    }

    private static void tally(Piece piece, int[] dots) {
        for (int dot = 0; dot < piece.dots; dot++) {
            int x = piece.x + dot * piece.stepX >> FRACTION_BITS;
            int at = (piece.y + dot * piece.stepY >> FRACTION_BITS) * Tile.STRIDE + x;
            if (at >= 0 && at < dots.length) {
                dots[at]++;
            }
        }
    }
}
