package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_U;
import static dev.edgepair.soft.internal.walk.Visibility.TO_V;
import static dev.edgepair.soft.internal.walk.slant.Bundle.ALONG;
import static dev.edgepair.soft.internal.walk.slant.Bundle.ALONG_PER_STEP;
import static dev.edgepair.soft.internal.walk.slant.Bundle.MAJOR;
import static dev.edgepair.soft.internal.walk.slant.Bundle.MINOR;
import static dev.edgepair.soft.internal.walk.slant.Bundle.PER_STEP;
import static dev.edgepair.soft.internal.walk.slant.Bundle.PER_W;
import static dev.edgepair.soft.internal.walk.slant.Bundle.TERMS;
import static dev.edgepair.soft.internal.walk.slant.Bundle.TWISTED;
import static dev.edgepair.soft.internal.walk.slant.Bundle.U;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Visibility;

/** Draws so many segments of a {@link Bundle}, one after another. */
final class BundleDrawer extends Kernel {
    /** A texture coordinate along a segment, by the dot's number, and its gradient along the minor axis. */
    private static final class Parabola {
        float first;
        float linear;
        float square;
        float gradient;
        float gradientStep;
    }

    private final Parabola u = new Parabola();
    private final Parabola v = new Parabola();
    private final Bundle bundle;
    private final Brush brush;
    private final Visibility visibility;

    // The segment in hand: its number, its first dot and their count.
    private float step;
    private float major;
    private float minor;
    private float slope;
    private int dots;

    // The share of the way to its first dot and from there to its last, and w at those two and at the inner point.
    private float from;
    private float span;
    private float firstW;
    private float innerW;
    private float lastW;
    private float perDot;

    BundleDrawer(Bundle bundle, Brush brush, Visibility visibility) {
        this.bundle = bundle;
        this.brush = brush;
        this.visibility = visibility;
    }

    @Override
    protected void loop(int segments) {
        bundle.dots = 0;
        bundle.pieces = 0;
        for (int segment = 0; segment < segments; segment = next(segment)) {
            step = segment;
            if (place()) {
                findKnots();
                fit(u, 0);
                fit(v, TERMS);
                write();
                bundle.dots += dots;
                bundle.pieces++;
            }
        }
    }

    /** False if it has no dot in the strip and the bounds. */
    private boolean place() {
        float[] terms = bundle.terms;
        float start = step * terms[MAJOR + PER_STEP] + terms[MAJOR];
        float run = step * terms[MAJOR + ALONG_PER_STEP] + terms[MAJOR + ALONG];
        float perRun = 1 / run;
        slope = (step * terms[MINOR + ALONG_PER_STEP] + terms[MINOR + ALONG]) * perRun + Bundle.LEAST_SLOPE;
        float atZero = step * terms[MINOR + PER_STEP] + terms[MINOR] - start * slope;
        float perSlope = 1 / slope;
        int low = floatToRawIntBits((bundle.firstLine - Bundle.PAST_CENTRE - atZero) * perSlope + ROUNDER);
        int high = floatToRawIntBits((bundle.endLine - 1 + Bundle.PAST_CENTRE - atZero) * perSlope + ROUNDER);
        int first = Math.max(
                Math.max(Math.min(low, high), floatToRawIntBits(start + bundle.before + ROUNDER)),
                bundle.firstPixel + ROUNDER_BITS);
        int end = Math.min(
                Math.min(Math.max(low, high) + 1, floatToRawIntBits(start + run + bundle.after + ROUNDER)),
                bundle.endPixel + ROUNDER_BITS);
        dots = end - first;
        major = first - ROUNDER_BITS;
        minor = major * slope + atZero;
        from = (major - start) * perRun;
        span = (dots - 1) * perRun;
        return end > first;
    }

    private void findKnots() {
        float[] terms = bundle.terms;
        float along = step * terms[PER_W + ALONG_PER_STEP] + terms[PER_W + ALONG];
        float first = step * terms[PER_W + PER_STEP] + terms[PER_W] + from * along;
        float change = span * along;
        firstW = w(first);
        innerW = w(change * bundle.t + first);
        lastW = w(first + change);
        perDot = 1f / Math.max(dots - 1, 1);
    }

    private float w(float perW) {
        return 1 / (perW > bundle.leastPerW ? perW : bundle.leastPerW);
    }

    private void fit(Parabola parabola, int coordinate) {
        float[] terms = bundle.terms;
        float along = step * terms[U + coordinate + ALONG_PER_STEP] + terms[U + coordinate + ALONG];
        float overW = step * terms[U + coordinate + PER_STEP] + terms[U + coordinate] + from * along;
        float change = span * along;
        float first = overW * firstW;
        float last = (overW + change) * lastW;
        float bend = last * bundle.a1 + first * bundle.a2 - (change * bundle.t + overW) * innerW * bundle.a3;
        parabola.first = first;
        parabola.linear = (last - first - bend) * perDot;
        parabola.square = bend * perDot * perDot;
        float twist = terms[TWISTED + coordinate + 1];
        float leaning = major * twist + terms[TWISTED + coordinate];
        parabola.gradient = leaning * firstW * firstW;
        parabola.gradientStep = (((dots - 1) * twist + leaning) * lastW * lastW - parabola.gradient) * perDot;
    }

    private void write() {
        Bundle of = bundle;
        int[] cells = brush.window.cells;
        int[] tallies = visibility.dots;
        int toLimit = brush.window.toLimit;
        int majorStride = (int) of.majorStride;
        int minorStride = (int) of.minorStride;
        int onLineZero = DEPTH + (int) major * majorStride;
        float firstLine = of.firstLine;
        float lastLine = of.endLine - 1;
        float steps = 0;
        for (int left = dots; left > 0; left--, steps++, onLineZero += majorStride) {
            float across = steps * slope + minor;
            float nearestLine = across + ROUNDER - ROUNDER;
            float centre = nearestLine < firstLine ? firstLine : nearestLine > lastLine ? lastLine : nearestLine;
            int cell = onLineZero + (int) centre * minorStride;
            if (tallies != null) {
                tallies[cell - DEPTH]++;
            }
            // The same sum whichever axis is the major one, so that quads in one plane tie.
            float nearness = (steps + major) * of.nearnessPerMajor + centre * of.nearnessPerMinor + of.nearnessAtOrigin;
            int depth = Math.min(floatToRawIntBits(nearness), of.nearest);
            if (depth > cells[cell + toLimit]) {
                float offset = centre - across;
                float dotU = (steps * u.square + u.linear + offset * u.gradientStep) * steps
                        + (offset * u.gradient + u.first);
                float dotV = (steps * v.square + v.linear + offset * v.gradientStep) * steps
                        + (offset * v.gradient + v.first);
                if (brush.translucent) {
                    brush.offer(cell, depth, dotU, dotV);
                } else if (brush.isSolid(dotU, dotV)) {
                    cells[cell] = depth;
                    cells[cell + TO_SURFACE] = brush.surface;
                    cells[cell + TO_U] = floatToRawIntBits(dotU);
                    cells[cell + TO_V] = floatToRawIntBits(dotV);
                }
            }
        }
    }
}
