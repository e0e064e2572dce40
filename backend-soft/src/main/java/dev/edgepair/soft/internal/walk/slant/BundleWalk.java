package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.slant.Elements.PER_W;
import static dev.edgepair.soft.internal.walk.slant.Elements.U;
import static dev.edgepair.soft.internal.walk.slant.Elements.V;
import static dev.edgepair.soft.internal.walk.slant.Elements.X;
import static dev.edgepair.soft.internal.walk.slant.Elements.Y;
import static dev.edgepair.soft.internal.walk.slant.RegisterFile.ON_B;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenPlane;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Visibility;

/**
 * Draws a quad's segments a {@link Bundle} at a time, in floats. The adder takes sixteen steps at once, and each
 * segment of those gets a lane. Where one parabola cannot serve a whole segment, all are cut by the same strips.
 */
final class BundleWalk {
    /** Floats cannot follow segments that shrink by more than this, as toward a triangle's apex. */
    private static final double MAX_TAPER = 1000;

    /** A parabola through three dots is exact. */
    private static final int LEAST_STRIP = 3;

    private final Bundle bundle = new Bundle();
    private final RegisterFile registers;
    private final Visibility visibility;
    private final FlatQuad quad;
    private final Rect bounds;
    private final Counts counts;
    private final Kernel scalar;
    private final Kernel drawing;

    // The pair's: whether its major axis is y, the edge at which segments start, and their first and last runs.
    private boolean steep;
    private int start;
    private double firstRun;
    private double lastRun;

    BundleWalk(
            Brush brush,
            RegisterFile registers,
            Visibility visibility,
            FlatQuad quad,
            Rect bounds,
            Counts counts,
            boolean vectors) {
        this.registers = registers;
        this.visibility = visibility;
        this.quad = quad;
        this.bounds = bounds;
        this.counts = counts;
        scalar = new BundleDrawer(bundle, brush, visibility);
        drawing = vectors ? VectorBundleDrawer.make(bundle, brush) : scalar;
    }

    /** Takes up the pair if all its segments run the same way along one major axis. */
    boolean takes(EdgePair pair) {
        double firstX = pair.x[pair.startOfB()] - pair.x[pair.startOfA()];
        double firstY = pair.y[pair.startOfB()] - pair.y[pair.startOfA()];
        double lastX = pair.x[pair.endOfB()] - pair.x[pair.endOfA()];
        double lastY = pair.y[pair.endOfB()] - pair.y[pair.endOfA()];
        steep = Math.abs(firstY) > Math.abs(firstX);
        double first = steep ? firstY : firstX;
        double last = steep ? lastY : lastX;
        start = (int) (Double.doubleToRawLongBits(first) >>> 63) * ON_B;
        firstRun = Math.abs(first);
        lastRun = Math.abs(last);
        return steep == Math.abs(lastY) > Math.abs(lastX) && MAX_TAPER * first * last > first * first + last * last;
    }

    /** Draws a segment for each of so many steps of the registers. The window must be open. */
    void draw(EdgePair pair, int steps, double reachX, double reachY) {
        double reach = steep ? reachY : reachX;
        turn(reach);
        int strip = fit(pair, reach);
        int firstPixel = steep ? bounds.top : bounds.left;
        int endPixel = steep ? bounds.bottom : bounds.right;
        Kernel kernel = visibility.dots == null ? drawing : scalar;
        for (int left = steps; ; left -= Bundle.SEGMENTS, registers.step(Bundle.SEGMENTS)) {
            spread(steep ? Y : X, Bundle.MAJOR);
            spread(steep ? X : Y, Bundle.MINOR);
            spread(PER_W, Bundle.PER_W);
            spread(U, Bundle.U);
            spread(V, Bundle.U + Bundle.TERMS);
            for (bundle.firstPixel = firstPixel; bundle.firstPixel < endPixel; bundle.firstPixel += strip) {
                bundle.endPixel = Math.min(bundle.firstPixel + strip, endPixel);
                kernel.run(Math.min(left, Bundle.SEGMENTS));
                counts.dots += bundle.dots;
                counts.segments += bundle.pieces;
            }
            if (left <= Bundle.SEGMENTS) {
                return;
            }
        }
    }

    private void turn(double reach) {
        bundle.before = (float) (0.5 - reach);
        bundle.after = (float) (0.5 + reach);
        bundle.nearnessAtOrigin = (float) quad.nearness.atOrigin;
        bundle.nearest = bounds.nearest;
        float[] terms = bundle.terms;
        if (steep) {
            bundle.firstLine = bounds.left;
            bundle.endLine = bounds.right;
            bundle.majorStride = ScreenTile.STRIDE;
            bundle.minorStride = 1;
            bundle.nearnessPerMajor = (float) quad.nearness.perY;
            bundle.nearnessPerMinor = (float) quad.nearness.perX;
            terms[Bundle.TWISTED + Bundle.TERMS + 1] = quad.vTwist;
            terms[Bundle.TWISTED + Bundle.TERMS] = quad.vPerX;
            terms[Bundle.TWISTED + 1] = quad.uTwist;
            terms[Bundle.TWISTED] = quad.uPerX;
        } else {
            bundle.firstLine = bounds.top;
            bundle.endLine = bounds.bottom;
            bundle.majorStride = 1;
            bundle.minorStride = ScreenTile.STRIDE;
            bundle.nearnessPerMajor = (float) quad.nearness.perX;
            bundle.nearnessPerMinor = (float) quad.nearness.perY;
            terms[Bundle.TWISTED + Bundle.TERMS + 1] = -quad.vTwist;
            terms[Bundle.TWISTED + Bundle.TERMS] = quad.vPerY;
            terms[Bundle.TWISTED + 1] = -quad.uTwist;
            terms[Bundle.TWISTED] = quad.uPerY;
        }
    }

    /** Chooses the row of the table for the segment that curves most, and returns the width of a strip. */
    private int fit(EdgePair pair, double reach) {
        ScreenPlane perW = quad.perW;
        double firstA = perW.at(pair.x[pair.startOfA()], pair.y[pair.startOfA()]);
        double firstB = perW.at(pair.x[pair.startOfB()], pair.y[pair.startOfB()]);
        double lastA = perW.at(pair.x[pair.endOfA()], pair.y[pair.endOfA()]);
        double lastB = perW.at(pair.x[pair.endOfB()], pair.y[pair.endOfB()]);
        double least = Rounding.least(Rounding.least(firstA, firstB), Rounding.least(lastA, lastB));
        bundle.leastPerW = (float) (least / 2);
        double change = Rounding.most(Math.abs(firstB - firstA) * lastRun, Math.abs(lastB - lastA) * firstRun);
        double deepening = change / (firstRun * lastRun * Rounding.most(least, leastInBounds(perW)));
        int side = steep ? bounds.bottom - bounds.top : bounds.right - bounds.left;
        int longest = Math.min(Rounding.ceiling(Rounding.most(firstRun, lastRun) + 2 * reach), side);
        int dots = longest;
        QuadraticUnit unit = QuadraticUnit.of(1 + deepening * (dots - 1));
        while (unit.drift * (dots - 1) > SegmentDrawer.MAX_DRIFT && dots > LEAST_STRIP) {
            dots = Math.max((dots + 1) / 2, LEAST_STRIP);
            unit = QuadraticUnit.of(1 + deepening * (dots - 1));
        }
        // The table's row is for a segment that recedes.
        boolean recedes = firstB + lastB < firstA + lastA == (start == 0);
        unit.lend(bundle, recedes);
        return dots == longest ? side : dots;
    }

    private double leastInBounds(ScreenPlane plane) {
        double width = bounds.right - bounds.left;
        double height = bounds.bottom - bounds.top;
        return plane.at(bounds.left + (width - 1) / 2, bounds.top + (height - 1) / 2)
                - (Math.abs(plane.perX) * width + Math.abs(plane.perY) * height) / 2;
    }

    private void spread(int element, int quantity) {
        double[] values = registers.values;
        double[] increments = registers.increments;
        int from = element + start;
        int to = from ^ ON_B;
        float[] terms = bundle.terms;
        terms[quantity + Bundle.ALONG_PER_STEP] = (float) (increments[to] - increments[from]);
        terms[quantity + Bundle.ALONG] = (float) (values[to] - values[from]);
        terms[quantity + Bundle.PER_STEP] = (float) increments[from];
        terms[quantity] = (float) values[from];
    }
}
