package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.slant.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.slant.Piece.ONE;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import dev.edgepair.soft.internal.walk.WalkOptions;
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

    /** Tells whether the quad's dots need nothing but a depth test, and perhaps an even stencil. */
    boolean begin(WalkOptions options, int newSurface, Layer layer, int newNearest) {
        offsetScale = options.centre() ? 1.0 / ONE : 0;
        exact = options.perspective() == Perspective.EXACT;
        translucent = layer == Layer.TRANSLUCENT;
        cutout = !translucent && layer != Layer.SOLID;
        plain = !exact && !translucent && quad.cutCount == 0 && (!cutout || stencil.even);
        surface = newSurface;
        stamp = visibility.nextStamp();
        nearest = newNearest;
        return plain;
    }

    void write(Piece piece) {
        if (plain) {
            writePlain(piece);
        } else {
            writeWithCare(piece);
        }
        visibility.tally(piece.x, piece.y, piece.stepX, piece.stepY, piece.dots);
    }

    /** Forward differences. The loop calls nothing, so that its values can stay in registers. */
    private void writePlain(Piece piece) {
        int[] depth = visibility.depth;
        int fixedX = piece.x;
        int fixedY = piece.y;
        double nearness = piece.nearness.value;
        double u = piece.u.value;
        double v = piece.v.value;
        double uStep = piece.u.difference;
        double vStep = piece.v.difference;
        double nearnessGradient = piece.nearness.gradient * offsetScale;
        double uGradient = piece.u.gradient * offsetScale;
        double vGradient = piece.v.gradient * offsetScale;
        double uGradientStep = piece.u.gradientStep * offsetScale;
        double vGradientStep = piece.v.gradientStep * offsetScale;
        // Not a counted loop: HotSpot would give that a prologue and an epilogue, which cost more than a few dots.
        for (int left = piece.dots; left != 0; left = left - 1 & Integer.MAX_VALUE) {
            int x = fixedX >> FRACTION_BITS;
            int y = fixedY >> FRACTION_BITS;
            if (spans.holds(x, y) < 0) {
                int at = y * Tile.STRIDE + x;
                double offset = Piece.offset(fixedX, fixedY);
                int bits = Math.min(floatToRawIntBits((float) (nearness + offset * nearnessGradient)), nearest);
                float dotU = (float) (u + offset * uGradient);
                float dotV = (float) (v + offset * vGradient);
                if (bits > depth[at] && (!cutout || stencil.texels[stencil.locate(dotU, dotV)] < 0)) {
                    visibility.put(at, bits, surface, dotU, dotV);
                }
            }
            fixedX += piece.stepX;
            fixedY += piece.stepY;
            nearness += piece.nearness.difference;
            u += uStep;
            v += vStep;
            uStep += piece.u.secondDifference;
            vStep += piece.v.secondDifference;
            uGradient += uGradientStep;
            vGradient += vGradientStep;
        }
    }

    private void writeWithCare(Piece piece) {
        if (translucent) {
            fragments.reserve(piece.dots);
        }
        for (int dot = 0; dot < piece.dots; dot++) {
            int fixedX = piece.x + dot * piece.stepX;
            int fixedY = piece.y + dot * piece.stepY;
            int x = fixedX >> FRACTION_BITS;
            int y = fixedY >> FRACTION_BITS;
            // A pixel may get a second dot, but must not blend twice.
            if (spans.holds(x, y) < 0 && visibility.stamps[y * Tile.STRIDE + x] != stamp) {
                draw(piece, dot, Piece.offset(fixedX, fixedY) * offsetScale, x, y);
            }
        }
    }

    private void draw(Piece piece, int dot, double offset, int x, int y) {
        int at = y * Tile.STRIDE + x;
        int nearness = Math.min(floatToRawIntBits((float) piece.nearness.at(dot, offset)), nearest);
        if (nearness <= visibility.depth[at]) {
            return;
        }
        for (int cut = 0; cut < quad.cutCount; cut++) {
            if (piece.cuts[cut].at(dot, offset) < 0) {
                return;
            }
        }
        visibility.stamps[at] = stamp;
        double w = exact ? 1 / piece.perW.at(dot, offset) : 1;
        float u = (float) (piece.u.bentAt(dot, offset) * w);
        float v = (float) (piece.v.bentAt(dot, offset) * w);
        if (translucent) {
            fragments.add(x, y, nearness, surface, u, v);
        } else if (!cutout
                || (stencil.even
                        ? stencil.texels[stencil.locate(u, v)] < 0
                        : stencil.isSolidAt(x, y, u, v, quad.squaredStep(x, y)))) {
            visibility.put(at, nearness, surface, u, v);
        }
    }
}
