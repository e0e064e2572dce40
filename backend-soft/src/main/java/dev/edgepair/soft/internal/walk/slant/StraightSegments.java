package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.slant.Elements.NEARNESS;
import static dev.edgepair.soft.internal.walk.slant.Elements.U;
import static dev.edgepair.soft.internal.walk.slant.Elements.V;
import static dev.edgepair.soft.internal.walk.slant.Elements.X;
import static dev.edgepair.soft.internal.walk.slant.Elements.Y;
import static dev.edgepair.soft.internal.walk.slant.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.slant.Piece.ONE;
import static dev.edgepair.soft.internal.walk.slant.RegisterFile.ON_B;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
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

    private static final int MAX_SPECK_PIXELS = 4;

    private final DotQueue queue;
    private final Visibility visibility;
    private final Spans spans;
    private final Stencil stencil;
    private final FlatQuad quad;
    private final Rect bounds;
    private final Counts counts;

    /** The gradients of nearness, u and v along x, and then along y, for one unit of a fixed-point offset. */
    private final float[] gradients = new float[6];

    private int surface;
    private boolean cutout;

    StraightSegments(
            DotQueue queue,
            Visibility visibility,
            Spans spans,
            Stencil stencil,
            FlatQuad quad,
            Rect bounds,
            Counts counts) {
        this.queue = queue;
        this.visibility = visibility;
        this.spans = spans;
        this.stencil = stencil;
        this.quad = quad;
        this.bounds = bounds;
        this.counts = counts;
    }

    void begin(int newSurface, Layer layer) {
        surface = newSurface;
        cutout = layer != Layer.SOLID;
    }

    /** Where no more than a pixel or two of a quad can show, its segments are single dots, and need no edges. */
    boolean drawsSpeck() {
        if ((bounds.right - bounds.left) * (bounds.bottom - bounds.top) > MAX_SPECK_PIXELS) {
            return false;
        }
        for (int y = bounds.top; y < bounds.bottom; y++) {
            for (int x = spans.lefts[y + Spans.PAD]; x < spans.rights[y + Spans.PAD]; x++) {
                int bits = Math.min(floatToRawIntBits((float) quad.nearness.at(x, y)), bounds.nearest);
                double w = 1 / quad.perW.at(x, y);
                float u = (float) (quad.uOverW.at(x, y) * w);
                float v = (float) (quad.vOverW.at(x, y) * w);
                if (bits > visibility.depth[y * Tile.STRIDE + x]
                        && (!cutout || stencil.texels[stencil.locate(u, v)] < 0)) {
                    visibility.put(y * Tile.STRIDE + x, bits, surface, u, v);
                }
                counts.segments++;
                counts.dots++;
                visibility.tally(x << FRACTION_BITS, y << FRACTION_BITS, 0, 0, 1);
            }
        }
        return true;
    }

    /** Takes up the pair's quad if it is straight enough. A line strays by a quarter of its length times w's change. */
    boolean takes(EdgePair pair) {
        double width = Math.abs(pair.x[2] - pair.x[0]) + Math.abs(pair.x[3] - pair.x[1]);
        double height = Math.abs(pair.y[2] - pair.y[0]) + Math.abs(pair.y[3] - pair.y[1]);
        double middleX = (pair.x[0] + pair.x[1] + pair.x[2] + pair.x[3]) / 4;
        double middleY = (pair.y[0] + pair.y[1] + pair.y[2] + pair.y[3]) / 4;
        double w = 1 / quad.perW.at(middleX, middleY);
        double deepening = Math.abs(quad.perW.perX * (pair.x[2] - pair.x[0]) + quad.perW.perY * (pair.y[2] - pair.y[0]))
                + Math.abs(quad.perW.perX * (pair.x[3] - pair.x[1]) + quad.perW.perY * (pair.y[3] - pair.y[1]));
        double size = (width > height ? width : height) / 2;
        if (!(size <= MAX_PIXELS && size * Math.abs(deepening * w) / 8 <= MAX_DRIFT)) {
            return false;
        }
        double scale = w * w / ONE;
        gradients[0] = (float) (quad.nearness.perX / ONE);
        gradients[1] = (float) ((quad.uPerX + quad.uTwist * middleY) * scale);
        gradients[2] = (float) ((quad.vPerX + quad.vTwist * middleY) * scale);
        gradients[3] = (float) (quad.nearness.perY / ONE);
        gradients[4] = (float) ((quad.uPerY - quad.uTwist * middleX) * scale);
        gradients[5] = (float) ((quad.vPerY - quad.vTwist * middleX) * scale);
        return true;
    }

    /** As {@link SegmentDrawer#draw}, for a segment that carries plain u and v. */
    void draw(double[] ends, double reachX, double reachY) {
        double dx = ends[X + ON_B] - ends[X];
        double dy = ends[Y + ON_B] - ends[Y];
        boolean steep = Math.abs(dy) > Math.abs(dx);
        double run = steep ? dy : dx;
        double start = steep ? ends[Y] : ends[X];
        double reach = Math.abs(run) / 2 + (steep ? reachY : reachX);
        int first = Math.max(Rounding.ceiling(start + run / 2 - reach), steep ? bounds.top : bounds.left);
        int end = Math.min(Rounding.ceiling(start + run / 2 + reach), steep ? bounds.bottom : bounds.right);
        if (first >= end || run == 0) {
            return;
        }

        double perRun = 1 / run;
        double share = (first - start) * perRun;
        double slope = (steep ? dx : dy) * perRun;
        int minor = Rounding.nearest(((steep ? ends[X] : ends[Y]) + (first - start) * slope + 0.5) * ONE);
        int lean = Rounding.nearest(slope * ONE);
        int lastMinor = minor + lean * (end - first - 1);
        if (Math.max(minor, lastMinor) >> FRACTION_BITS < (steep ? bounds.left : bounds.top)
                || Math.min(minor, lastMinor) >> FRACTION_BITS >= (steep ? bounds.right : bounds.bottom)) {
            return;
        }
        counts.segments++;
        counts.dots += end - first;
        ramp(DotQueue.NEARNESS, ends, NEARNESS, share, perRun, gradients[steep ? 0 : 3]);
        ramp(DotQueue.U, ends, U, share, perRun, gradients[steep ? 1 : 4]);
        ramp(DotQueue.V, ends, V, share, perRun, gradients[steep ? 2 : 5]);
        if (steep) {
            queue.add(minor, first << FRACTION_BITS, lean, ONE, end - first);
        } else {
            queue.add(first << FRACTION_BITS, minor, ONE, lean, end - first);
        }
        if (queue.isFull()) {
            finish();
        }
    }

    private void ramp(int which, double[] ends, int element, double share, double perRun, float gradient) {
        double step = (ends[element + ON_B] - ends[element]) * perRun;
        queue.ramp(which, RegisterFile.along(ends, element, share), step, gradient);
    }

    /** Follows a pair's last segment. */
    void finish() {
        queue.drain(bounds, surface, cutout);
    }
}
