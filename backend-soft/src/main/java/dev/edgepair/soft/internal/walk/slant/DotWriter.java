package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_U;
import static dev.edgepair.soft.internal.walk.Visibility.TO_V;
import static dev.edgepair.soft.internal.walk.slant.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.slant.Piece.ONE;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import dev.edgepair.soft.internal.walk.WalkOptions;
import dev.edgepair.soft.internal.walk.WalkOptions.Perspective;

/**
 * Writes the dots of a {@link Piece}. Each is corrected by its offset from its pixel's centre, and tested against the
 * {@link DepthWindow}.
 */
final class DotWriter {
    private final Visibility visibility;
    private final Fragments fragments;
    private final FlatQuad quad;
    private final Brush brush;
    private final Piece piece;
    private final Kernel writingPlain = new WritingPlain();
    private final Kernel writingWithCare = new WritingWithCare();

    private double offsetScale;
    private boolean exact;
    private boolean plain;
    private int nearest;

    DotWriter(Visibility visibility, Fragments fragments, Brush brush, FlatQuad quad, Piece piece) {
        this.brush = brush;
        this.piece = piece;
        this.visibility = visibility;
        this.fragments = fragments;
        this.quad = quad;
    }

    /** Tells whether the quad's dots need nothing but a depth test, and perhaps an even stencil. The brush must have taken it. */
    boolean begin(WalkOptions options, int newNearest) {
        offsetScale = options.centre() ? 1.0 / ONE : 0;
        exact = options.perspective() == Perspective.EXACT;
        plain = !exact && !brush.translucent && quad.cutCount == 0 && (!brush.cutout || brush.stencil.even);
        nearest = newNearest;
        return plain;
    }

    void write() {
        (plain ? writingPlain : writingWithCare).run(piece.dots);
        if (visibility.dots != null) {
            visibility.tally(piece.firstCell(), piece.steep, piece.minor, piece.lean, piece.dots);
        }
    }

    /** Forward differences. Of two dots on one pixel, the nearer stays. */
    private final class WritingPlain extends Kernel {
        @Override
        protected void loop(int dots) {
            int[] cells = visibility.cells;
            int toLimit = brush.window.toLimit;
            int majorStride = piece.steep ? ScreenTile.STRIDE : 1;
            int minorStride = ScreenTile.STRIDE + 1 - majorStride;
            int minor = piece.minor;
            int lean = piece.lean;
            double nearness = piece.nearness.value;
            double nearnessStep = piece.nearness.difference;
            double u = piece.u.value;
            double v = piece.v.value;
            double uStep = piece.u.difference;
            double vStep = piece.v.difference;
            double uBend = piece.u.secondDifference;
            double vBend = piece.v.secondDifference;
            double nearnessGradient = piece.nearness.gradient * offsetScale;
            double uGradient = piece.u.gradient * offsetScale;
            double vGradient = piece.v.gradient * offsetScale;
            double uGradientStep = piece.u.gradientStep * offsetScale;
            double vGradientStep = piece.v.gradientStep * offsetScale;
            int major = piece.firstCell();
            for (int end = major + dots * majorStride; major != end; major += majorStride) {
                int cell = major + (minor >> FRACTION_BITS) * minorStride;
                double offset = Piece.offset(minor);
                int depth = Math.min(floatToRawIntBits((float) (nearness + offset * nearnessGradient)), nearest);
                if (depth > cells[cell + toLimit]) {
                    float dotU = (float) (u + offset * uGradient);
                    float dotV = (float) (v + offset * vGradient);
                    if (!brush.cutout || brush.stencil.isSolid(dotU, dotV)) {
                        cells[cell] = depth;
                        cells[cell + toLimit] = depth;
                        cells[cell + TO_SURFACE] = brush.surface;
                        cells[cell + TO_U] = floatToRawIntBits(dotU);
                        cells[cell + TO_V] = floatToRawIntBits(dotV);
                    }
                }
                minor += lean;
                nearness += nearnessStep;
                u += uStep;
                v += vStep;
                uStep += uBend;
                vStep += vBend;
                uGradient += uGradientStep;
                vGradient += vGradientStep;
            }
        }
    }

    /** For exact perspective, cuts, blending and stencils of several levels. A pixel takes its first dot alone. */
    private final class WritingWithCare extends Kernel {
        @Override
        protected void loop(int dots) {
            if (brush.translucent) {
                fragments.reserve(dots);
            }
            int[] cells = visibility.cells;
            int toLimit = brush.window.toLimit;
            for (int dot = 0; dot < dots; dot = next(dot)) {
                int minor = piece.minor + dot * piece.lean;
                int x = piece.steep ? minor >> FRACTION_BITS : piece.major + dot;
                int y = piece.steep ? piece.major + dot : minor >> FRACTION_BITS;
                int cell = Visibility.cellOf(x, y);
                double steps = dot;
                double offset = Piece.offset(minor) * offsetScale;
                int depth = Math.min(floatToRawIntBits((float) piece.nearness.at(steps, offset)), nearest);
                if (depth <= cells[cell + toLimit] || (quad.cutCount > 0 && isCutAway(steps, offset))) {
                    continue;
                }
                cells[cell + toLimit] = Visibility.SHUT;
                double w = exact ? 1 / piece.perW.at(steps, offset) : 1;
                float u = (float) (piece.u.bentAt(steps, offset) * w);
                float v = (float) (piece.v.bentAt(steps, offset) * w);
                if (brush.translucent) {
                    fragments.add(x, y, depth, brush.surface, u, v);
                } else if (!brush.cutout || isSolid(x, y, u, v)) {
                    visibility.put(cell, depth, brush.surface, u, v);
                }
            }
        }

        private boolean isCutAway(double steps, double offset) {
            for (int cut = 0; cut < quad.cutCount; cut++) {
                if (piece.cuts[cut].at(steps, offset) < 0) {
                    return true;
                }
            }
            return false;
        }

        private boolean isSolid(int x, int y, float u, float v) {
            Stencil stencil = brush.stencil;
            return stencil.even ? stencil.isSolid(u, v) : stencil.isSolidAt(x, y, u, v, quad.squaredStep(x, y));
        }
    }
}
