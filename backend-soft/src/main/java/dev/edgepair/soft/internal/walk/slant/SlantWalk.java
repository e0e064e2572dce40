package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import dev.edgepair.soft.internal.walk.WalkOptions;
import dev.edgepair.soft.internal.walk.WalkOptions.Perspective;

/** Fills a flat quad with the slanted segments between its {@link EdgePair}, stepped by the {@link RegisterFile}. */
public final class SlantWalk {
    /** With fewer steps, searching for those that cross the tile costs more than it saves. */
    private static final int SEARCH_FROM = 24;

    /** A triangle's apex is opened by this share of its base, so that the segment there has a direction. */
    private static final double APEX_OPENING = 1e-6;

    private static final double REACH_MARGIN = 0.01;

    // The most pixels in the bounds of a speck. A bundle costs as much to set up for one segment as for eight.
    private static final int SPECK = 4;
    private static final int SPECK_OF_BUNDLES = 16;

    private final EdgePair pair = new EdgePair();
    private final RegisterFile registers = new RegisterFile(Elements.CAPACITY);
    private final SegmentDrawer drawer;

    private final Brush brush;
    private final Specks specks;
    private final StraightSegments straight;
    private final BundleWalk bundles;
    private final DepthWindow window;
    private boolean plain;
    private boolean suitsBundles;

    /** Whether the window is as the drawer left it for this quad. */
    private boolean windowOpen;

    public SlantWalk(
            Visibility visibility,
            Fragments fragments,
            Spans spans,
            Stencil stencil,
            FlatQuad quad,
            Rect bounds,
            Counts counts,
            boolean inBundles,
            boolean vectors) {
        var piece = new Piece();
        window = new DepthWindow(visibility, spans, bounds, vectors);
        brush = new Brush(window, stencil, fragments);
        drawer = new SegmentDrawer(
                piece, new DotWriter(visibility, fragments, brush, quad, piece), quad, bounds, counts);
        specks = new Specks(brush, visibility, spans, quad, bounds, counts);
        var queue = new SegmentQueue(brush, vectors && !inBundles);
        straight = new StraightSegments(queue, window, registers, visibility, quad, bounds, counts);
        bundles = new BundleWalk(brush, registers, visibility, quad, bounds, counts, vectors && inBundles);
    }

    public void begin(FlatQuad quad, WalkOptions options, int surface, Layer layer) {
        boolean usual = options.perspective() == Perspective.QUADRATIC && options.centre();
        brush.take(surface, layer);
        plain = drawer.begin(options) && usual;
        suitsBundles = options.inBundles() && (plain || (usual && brush.translucent && quad.cutCount == 0));
        windowOpen = false;
    }

    /** Clipping may have left more corners than four. They make a fan of quads, the last perhaps a triangle. */
    public void walk(FlatQuad quad, Outline outline, Rect bounds, WalkOptions options, boolean trimmed) {
        if (plain && trimmed && specks.draws(options.inBundles() ? SPECK_OF_BUNDLES : SPECK)) {
            return;
        }
        for (int second = 1; second < outline.count - 1; second += 2) {
            outline.fanQuad(second, pair.x, pair.y);
            pair.choose(options.shortestPair());
            openApex(pair.startOfA(), pair.startOfB(), pair.endOfA(), pair.endOfB());
            openApex(pair.endOfA(), pair.endOfB(), pair.startOfA(), pair.startOfB());
            walkPair(quad, bounds, options, trimmed);
        }
    }

    private void openApex(int onA, int onB, int baseOnA, int baseOnB) {
        if (pair.x[onA] == pair.x[onB] && pair.y[onA] == pair.y[onB]) {
            pair.x[onB] += (pair.x[baseOnB] - pair.x[baseOnA]) * APEX_OPENING;
            pair.y[onB] += (pair.y[baseOnB] - pair.y[baseOnA]) * APEX_OPENING;
        }
    }

    private void walkPair(FlatQuad quad, Rect bounds, WalkOptions options, boolean trimmed) {
        int count = pair.count(options.tightCount());
        int first = count < SEARCH_FROM ? 0 : pair.skipToward(bounds, 0, count);
        int last = count < SEARCH_FROM ? count : pair.skipToward(bounds, count, count);
        boolean isBundled = suitsBundles && bundles.takes(pair);
        boolean isStraight = plain && !isBundled && straight.takes(pair);
        boolean affine = isStraight || options.perspective() == Perspective.AFFINE;
        load(quad, pair.startOfA(), affine, registers.values, 0);
        load(quad, pair.startOfB(), affine, registers.values, RegisterFile.ON_B);
        load(quad, pair.endOfA(), affine, registers.increments, 0);
        load(quad, pair.endOfB(), affine, registers.increments, RegisterFile.ON_B);
        registers.divide(Elements.countFor(quad), count, first);
        // A segment answers for the pixels up to half a step to each side of it, so it reaches that much further.
        double halfStep = 0.5 / count;
        double reachX = pair.extent(pair.x) * halfStep + REACH_MARGIN;
        double reachY = pair.extent(pair.y) * halfStep + REACH_MARGIN;
        if (!trimmed) {
            reachX = Math.max(reachX, 0.5);
            reachY = Math.max(reachY, 0.5);
        }
        int steps = last - first + 1;
        if (isStraight) {
            straight.draw(steps, reachX, reachY);
            windowOpen = false;
            return;
        }
        if (!windowOpen) {
            // The pixels that a translucent quad has shut must stay so for the rest of its fan, however that is drawn.
            windowOpen = !isBundled || brush.translucent;
            window.open(windowOpen ? 1 : 0);
        }
        if (isBundled) {
            bundles.draw(pair, steps, reachX, reachY);
        } else {
            drawer.drawSteps(registers, steps, reachX, reachY);
        }
    }

    private void load(FlatQuad quad, int corner, boolean affine, double[] file, int edge) {
        Elements.load(quad, pair.x[corner], pair.y[corner], affine, file, edge);
    }

    /** The row walk for a perspective that is not exact: its pair is the two edges that each row crosses. */
    public void walkRows(FlatQuad quad, Outline outline, Rect bounds, WalkOptions options) {

        boolean affine = options.perspective() == Perspective.AFFINE;
        window.open(1);
        for (int y = bounds.top; y < bounds.bottom; y++) {
            double left = outline.crossing(y, -1);
            double right = Math.max(outline.crossing(y, 1), left + REACH_MARGIN);
            Elements.load(quad, left, y, affine, registers.values, 0);
            Elements.load(quad, right, y, affine, registers.values, RegisterFile.ON_B);
            drawer.draw(registers.values, ScreenTile.MAX_WIDTH, 0);
        }
    }
}
