package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.walk.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.Piece.ONE;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.walk.WalkOptions.Perspective;

/**
 * Writes the dots of a {@link Piece}. Each is trimmed by the spans, corrected by its offset from its pixel's centre,
 * tested for depth, and kept only once a quad.
 */
final class DotWriter {
    private final Visibility visibility;
    private final Fragments fragments;
    private final Spans spans;

    private double offsetScale;
    private boolean exact;
    private boolean solid;
    private int surface;
    private int stamp;
    private int nearest;
    private int cutCount;

    DotWriter(Visibility visibility, Fragments fragments, Spans spans) {
        this.visibility = visibility;
        this.fragments = fragments;
        this.spans = spans;
    }

    /** A solid quad's dots go straight into the tile, and any other's into the batch. */
    void begin(WalkOptions options, int newSurface, boolean isSolid, int newNearest, int cuts) {
        offsetScale = options.centre() ? 1.0 / ONE : 0;
        exact = options.perspective() == Perspective.EXACT;
        surface = newSurface;
        solid = isSolid;
        stamp = solid ? surface : visibility.nextStamp();
        nearest = newNearest;
        cutCount = cuts;
    }

    void write(Piece piece) {
        if (!solid) {
            fragments.reserve(piece.dots);
        }
        if (visibility.dots != null) {
            tally(piece, visibility.dots);
        }
        int[] depth = visibility.depth;
        int[] visited = solid ? visibility.surface : visibility.stamps;
        int fixedX = piece.x;
        int fixedY = piece.y;
        double nearness = piece.nearness.value;
        double u = piece.u.value;
        double v = piece.v.value;
        double uStep = piece.u.difference;
        double vStep = piece.v.difference;
        double uGradient = piece.u.gradient;
        double vGradient = piece.v.gradient;
        for (int dot = 0; dot < piece.dots; dot++) {
            int x = fixedX >> FRACTION_BITS;
            int y = fixedY >> FRACTION_BITS;
            if (x >= spans.lefts[y + Spans.PAD] && x < spans.rights[y + Spans.PAD]) {
                int at = y * Tile.STRIDE + x;
                double offset = (ONE / 2 - (fixedX + fixedY & ONE - 1)) * offsetScale;
                int bits = Math.min(floatToRawIntBits((float) (nearness + offset * piece.nearness.gradient)), nearest);
                if (bits > depth[at] && visited[at] != stamp && !isCutAway(piece, dot, offset)) {
                    visited[at] = stamp;
                    double w = exact ? 1 / piece.perW.at(dot, offset) : 1;
                    keep(x, y, bits, (float) ((u + offset * uGradient) * w), (float) ((v + offset * vGradient) * w));
                }
            }
            fixedX += piece.stepX;
            fixedY += piece.stepY;
            nearness += piece.nearness.difference;
            u += uStep;
            v += vStep;
            uStep += piece.u.secondDifference;
            vStep += piece.v.secondDifference;
            uGradient += piece.u.gradientStep;
            vGradient += piece.v.gradientStep;
        }
    }

    private boolean isCutAway(Piece piece, int dot, double offset) {
        for (int cut = 0; cut < cutCount; cut++) {
            if (piece.cuts[cut].at(dot, offset) < 0) {
                return true;
            }
        }
        return false;
    }

    private void keep(int x, int y, int nearness, float u, float v) {
        if (solid) {
            int at = y * Tile.STRIDE + x;
            visibility.depth[at] = nearness;
            visibility.u[at] = u;
            visibility.v[at] = v;
        } else {
            fragments.add(x, y, nearness, surface, u, v);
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
