package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static dev.edgepair.soft.internal.walk.slant.Elements.NEARNESS;
import static dev.edgepair.soft.internal.walk.slant.Elements.U;
import static dev.edgepair.soft.internal.walk.slant.Elements.V;
import static dev.edgepair.soft.internal.walk.slant.Elements.X;
import static dev.edgepair.soft.internal.walk.slant.Elements.Y;
import static dev.edgepair.soft.internal.walk.slant.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.slant.Piece.ONE;
import static dev.edgepair.soft.internal.walk.slant.RegisterFile.ON_B;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Visibility;

/**
 * The short path of the {@link SegmentDrawer}, for a quad so small or so square to the eye that its parabolas are
 * straight lines within the tolerance. Most quads are. Their segments are a few dots long, so setting one up must cost
 * little.
 */
final class StraightSegments {
    private static final double MAX_DRIFT = 0.125;

    /** A longer segment would have to be clipped to the tile. */
    private static final double MAX_PIXELS = 48;

    private final SegmentQueue queue;
    private final DepthWindow window;
    private final RegisterFile registers;
    private final Visibility visibility;
    private final FlatQuad quad;
    private final Rect bounds;
    private final Counts counts;

    private final Kernel stepping = new Stepping();

    // The pair's: the middle of its corners, the square of w there over ONE, and how far its segments reach.
    private double middleX;
    private double middleY;
    private double gradientScale;
    private double reachX;
    private double reachY;

    // Of the segments in the queue: whether their major axis is y, and their reach and bounds on it.
    private boolean steep;
    private double reach;
    private int firstPixel;
    private int endPixel;
    private int stepsLeft;

    StraightSegments(
            SegmentQueue queue,
            DepthWindow window,
            RegisterFile registers,
            Visibility visibility,
            FlatQuad quad,
            Rect bounds,
            Counts counts) {
        this.queue = queue;
        this.window = window;
        this.registers = registers;
        this.visibility = visibility;
        this.quad = quad;
        this.bounds = bounds;
        this.counts = counts;
    }

    /** Takes up the pair's quad if it is straight enough. A line strays by a quarter of its length times w's change. */
    boolean takes(EdgePair pair) {
        double width = Math.abs(pair.x[2] - pair.x[0]) + Math.abs(pair.x[3] - pair.x[1]);
        double height = Math.abs(pair.y[2] - pair.y[0]) + Math.abs(pair.y[3] - pair.y[1]);
        middleX = (pair.x[0] + pair.x[1] + pair.x[2] + pair.x[3]) / 4;
        middleY = (pair.y[0] + pair.y[1] + pair.y[2] + pair.y[3]) / 4;
        double w = 1 / quad.perW.at(middleX, middleY);
        double deepening = Math.abs(quad.perW.perX * (pair.x[2] - pair.x[0]) + quad.perW.perY * (pair.y[2] - pair.y[0]))
                + Math.abs(quad.perW.perX * (pair.x[3] - pair.x[1]) + quad.perW.perY * (pair.y[3] - pair.y[1]));
        double size = (width > height ? width : height) / 2;
        gradientScale = w * w / ONE;
        return size <= MAX_PIXELS && size * Math.abs(deepening * w) / 8 <= MAX_DRIFT;
    }

    /** Draws a segment for each of so many steps of the registers, which carry plain u and v. */
    void draw(int steps, double newReachX, double newReachY) {
        queue.nearest = bounds.nearest;
        reachX = newReachX;
        reachY = newReachY;
        double[] ends = registers.values;
        turn(Math.abs(ends[Y + ON_B] - ends[Y]) > Math.abs(ends[X + ON_B] - ends[X]));
        // The window is opened afresh for each queueful.
        for (int left = steps; left > 0; left = stepsLeft) {
            window.open(0);
            stepping.run(left);
            queue.drain();
        }
    }

    /** Takes up a major axis. */
    private void turn(boolean toSteep) {
        steep = toSteep;
        if (steep) {
            reach = reachY;
            firstPixel = bounds.top;
            endPixel = bounds.bottom;
            queue.firstLine = bounds.left;
            queue.endLine = bounds.right;
            queue.majorStride = ScreenTile.STRIDE;
            queue.minorStride = 1;
            queue.nearnessGradient = (float) (quad.nearness.perX / ONE);
            queue.uGradient = (float) ((quad.uPerX + quad.uTwist * middleY) * gradientScale);
            queue.vGradient = (float) ((quad.vPerX + quad.vTwist * middleY) * gradientScale);
        } else {
            reach = reachX;
            firstPixel = bounds.left;
            endPixel = bounds.right;
            queue.firstLine = bounds.top;
            queue.endLine = bounds.bottom;
            queue.majorStride = 1;
            queue.minorStride = ScreenTile.STRIDE;
            queue.nearnessGradient = (float) (quad.nearness.perY / ONE);
            queue.uGradient = (float) ((quad.uPerY - quad.uTwist * middleX) * gradientScale);
            queue.vGradient = (float) ((quad.vPerY - quad.vTwist * middleX) * gradientScale);
        }
    }

    /** As {@link SegmentDrawer#draw}, step after step, until a queueful of segments has been set up. */
    private final class Stepping extends Kernel {
        @Override
        protected void loop(int steps) {
            double[] ends = registers.values;
            int left = steps;
            for (int room = SegmentQueue.CAPACITY; left > 0 && room > 0; left--, registers.step()) {
                double dx = ends[X + ON_B] - ends[X];
                double dy = ends[Y + ON_B] - ends[Y];
                if (Math.abs(dy) > Math.abs(dx) != steep) {
                    queue.drain();
                    turn(!steep);
                }
                double run = steep ? dy : dx;
                double start = steep ? ends[Y] : ends[X];
                if (run == 0) {
                    continue;
                }
                double half = Math.abs(run) / 2 + reach;
                int first = Math.max(Rounding.ceiling(start + run / 2 - half), firstPixel);
                int dots = Math.min(Rounding.ceiling(start + run / 2 + half), endPixel) - first;
                double perRun = 1 / run;
                double share = (first - start) * perRun;
                double slope = (steep ? dx : dy) * perRun;
                int minor = Rounding.nearest(((steep ? ends[X] : ends[Y]) + (first - start) * slope + 0.5) * ONE);
                int lean = Rounding.nearest(slope * ONE);
                int lastMinor = minor + lean * (dots - 1);
                // All ones if it has a dot in the bounds. A branch on this would be decided late, and often guessed
                // wrong.
                int kept = (-dots
                                & (Math.min(minor, lastMinor) >> FRACTION_BITS) - queue.endLine
                                & ~((Math.max(minor, lastMinor) >> FRACTION_BITS) - queue.firstLine))
                        >> 31;
                int[] record = queue.records;
                float[] ramps = queue.ramps;
                int at = queue.end;
                int cell = DEPTH + first * queue.majorStride;
                record[at + SegmentQueue.CELL] = cell;
                record[at + SegmentQueue.DOTS] = dots;
                record[at + SegmentQueue.MINOR] = minor;
                record[at + SegmentQueue.LEAN] = lean;
                double change = ends[NEARNESS + ON_B] - ends[NEARNESS];
                ramps[at + SegmentQueue.NEARNESS] = (float) (ends[NEARNESS] + share * change);
                ramps[at + SegmentQueue.NEARNESS + 1] = (float) (change * perRun);
                change = ends[U + ON_B] - ends[U];
                ramps[at + SegmentQueue.U] = (float) (ends[U] + share * change);
                ramps[at + SegmentQueue.U + 1] = (float) (change * perRun);
                change = ends[V + ON_B] - ends[V];
                ramps[at + SegmentQueue.V] = (float) (ends[V] + share * change);
                ramps[at + SegmentQueue.V + 1] = (float) (change * perRun);
                queue.end = at + (SegmentQueue.RECORD & kept);
                counts.segments -= kept;
                counts.dots += dots & kept;
                if (visibility.dots != null) {
                    visibility.tally(cell, steep, minor, lean, dots & kept);
                }
                room += kept;
            }
            stepsLeft = left;
        }
    }
}
