package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.slant.Elements.CUTS;
import static dev.edgepair.soft.internal.walk.slant.Elements.NEARNESS;
import static dev.edgepair.soft.internal.walk.slant.Elements.PER_W;
import static dev.edgepair.soft.internal.walk.slant.Elements.U;
import static dev.edgepair.soft.internal.walk.slant.Elements.V;
import static dev.edgepair.soft.internal.walk.slant.Elements.X;
import static dev.edgepair.soft.internal.walk.slant.Elements.Y;
import static dev.edgepair.soft.internal.walk.slant.RegisterFile.ON_B;
import static dev.edgepair.soft.internal.walk.slant.RegisterFile.along;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenPlane;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.WalkOptions;
import dev.edgepair.soft.internal.walk.WalkOptions.Perspective;

/** Draws a segment: one dot at each pixel centre of its major axis, in pieces short enough for their parabolas. */
final class SegmentDrawer {
    /**
     * A segment is split until its parabolas stray less than this many pixels. At a quarter of a pixel, the edges of
     * magnified texels still visibly differ from exact ones.
     */
    static final double MAX_DRIFT = 1 / 16.0;

    private static final double LEAST_RUN = 1e-12;
    private static final double PAST_CENTRE = 0.501;

    private final Piece piece;
    private final DotWriter writer;
    private final FlatQuad quad;
    private final Rect bounds;
    private final Counts counts;

    private Perspective perspective = Perspective.EXACT;
    private boolean centred;

    // The segment in hand.
    private double[] ends = {};
    private boolean steep;
    private double start;
    private double perRun;
    private double slope;

    SegmentDrawer(Piece piece, DotWriter writer, FlatQuad quad, Rect bounds, Counts counts) {
        this.piece = piece;
        this.writer = writer;
        this.quad = quad;
        this.bounds = bounds;
        this.counts = counts;
    }

    /** Returns what {@link DotWriter#begin} does. */
    boolean begin(WalkOptions options) {
        perspective = options.perspective();
        centred = options.centre();
        return writer.begin(options, bounds.nearest);
    }

    /** Draws a segment for each of so many steps of the registers. */
    void drawSteps(RegisterFile registers, int steps, double reachX, double reachY) {
        for (int step = 0; step < steps; step++) {
            draw(registers.values, reachX, reachY);
            registers.step();
        }
    }

    /** Draws what lies in the bounds, going on past each end by the reach of its major axis. */
    void draw(double[] segment, double reachX, double reachY) {
        double dx = segment[X + ON_B] - segment[X];
        double dy = segment[Y + ON_B] - segment[Y];
        steep = Math.abs(dy) > Math.abs(dx);
        double run = steep ? dy : dx;
        start = segment[steep ? Y : X];
        double reach = Math.abs(run) / 2 + (steep ? reachY : reachX);
        int first = Math.max(Rounding.ceiling(start + run / 2 - reach), steep ? bounds.top : bounds.left);
        int last = Math.min(Rounding.ceiling(start + run / 2 + reach), steep ? bounds.bottom : bounds.right) - 1;
        if (first > last || Math.abs(run) < LEAST_RUN) {
            return;
        }
        ends = segment;
        perRun = 1 / run;
        slope = (steep ? dx : dy) * perRun;
        double low = (steep ? bounds.left : bounds.top) - PAST_CENTRE;
        double high = (steep ? bounds.right : bounds.bottom) - 1 + PAST_CENTRE;
        double atFirst = minorAt(first);
        double atLast = minorAt(last);
        if (atFirst < low ? atLast < low : atFirst > high && atLast > high) {
            return;
        }
        if (atFirst < low || atFirst > high) {
            first += (int) Math.ceil(((atFirst < low ? low : high) - atFirst) / slope);
        }
        if (atLast < low || atLast > high) {
            last -= (int) Math.ceil((atLast - (atLast < low ? low : high)) / slope);
        }
        counts.segments++;
        while (first <= last) {
            first += drawPiece(first, last - first + 1);
        }
    }

    private double minorAt(int major) {
        return ends[steep ? X : Y] + (major - start) * slope;
    }

    /** Uncorrected dots keep to the segment's own stretch of texture, or the far side of the pattern would show. */
    private double shareAt(int major) {
        double share = (major - start) * perRun;
        return centred ? share : Math.max(0, Math.min(share, 1));
    }

    /** Draws as many of the dots as one pair of parabolas can serve, and returns that number. */
    private int drawPiece(int first, int wanted) {
        int dots = wanted;
        double from = shareAt(first);
        double to = shareAt(first + dots - 1);
        double perW = along(ends, PER_W, from);
        double firstW = 1 / perW;
        double lastW = 1 / along(ends, PER_W, to);
        QuadraticUnit unit = QuadraticUnit.of(lastW * perW);
        while (unit.drift * (dots - 1) > MAX_DRIFT && perspective == Perspective.QUADRATIC) {
            dots = (dots + 1) / 2;
            to = shareAt(first + dots - 1);
            lastW = 1 / along(ends, PER_W, to);
            unit = QuadraticUnit.of(lastW * perW);
        }
        counts.dots += dots;
        double perDot = 1.0 / Math.max(dots - 1, 1);
        piece.place(steep, first, minorAt(first), slope, dots);
        straight(piece.nearness, NEARNESS, quad.nearness, from, to, perDot);
        for (int cut = 0; cut < quad.cutCount; cut++) {
            straight(piece.cuts[cut], CUTS + 2 * cut, quad.cuts[cut], from, to, perDot);
        }
        if (perspective == Perspective.EXACT) {
            straight(piece.perW, PER_W, quad.perW, from, to, perDot);
            straight(piece.u, U, quad.uOverW, from, to, perDot);
            straight(piece.v, V, quad.vOverW, from, to, perDot);
        } else {
            if (perspective == Perspective.AFFINE) {
                piece.u.fit(along(ends, U, from), along(ends, U, to), 0, perDot);
                piece.v.fit(along(ends, V, from), along(ends, V, to), 0, perDot);
            } else {
                curves(unit, from, to, firstW, lastW, perDot);
            }
            lean(first, first + dots - 1, firstW * firstW, lastW * lastW, perDot);
        }
        writer.write();
        return dots;
    }

    private void straight(Ramp ramp, int element, ScreenPlane plane, double from, double to, double perDot) {
        ramp.fit(along(ends, element, from), along(ends, element, to), 0, perDot);
        ramp.lean(steep ? plane.perX : plane.perY, 0);
    }

    /** One row of the table serves both u and v. */
    private void curves(QuadraticUnit unit, double from, double to, double firstW, double lastW, double perDot) {
        double inner = from + unit.t * (to - from);
        double innerW = 1 / along(ends, PER_W, inner);
        double u0 = along(ends, U, from) * firstW;
        double u1 = along(ends, U, to) * lastW;
        piece.u.fit(u0, u1, unit.bend(u0, along(ends, U, inner) * innerW, u1), perDot);
        double v0 = along(ends, V, from) * firstW;
        double v1 = along(ends, V, to) * lastW;
        piece.v.fit(v0, v1, unit.bend(v0, along(ends, V, inner) * innerW, v1), perDot);
    }

    /** The gradients of u and v along the minor axis, exact at both ends. */
    private void lean(int first, int last, double firstSquaredW, double lastSquaredW, double perDot) {
        double uAtZero = steep ? quad.uPerX : quad.uPerY;
        double vAtZero = steep ? quad.vPerX : quad.vPerY;
        double uTwist = steep ? quad.uTwist : -quad.uTwist;
        double vTwist = steep ? quad.vTwist : -quad.vTwist;
        double uFirst = (uAtZero + uTwist * first) * firstSquaredW;
        double vFirst = (vAtZero + vTwist * first) * firstSquaredW;
        piece.u.lean(uFirst, ((uAtZero + uTwist * last) * lastSquaredW - uFirst) * perDot);
        piece.v.lean(vFirst, ((vAtZero + vTwist * last) * lastSquaredW - vFirst) * perDot);
    }
}
