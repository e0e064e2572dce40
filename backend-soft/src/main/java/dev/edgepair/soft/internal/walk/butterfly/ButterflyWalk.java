package dev.edgepair.soft.internal.walk.butterfly;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.Visibility;
import dev.edgepair.soft.internal.walk.slant.EdgePair;
import dev.edgepair.soft.internal.walk.slant.RegisterFile;

/**
 * Walks a {@link Butterfly} with the edge pair. Its segments are straight in space, so they lie on the surface. Parts
 * of it that are large on the screen or deep are halved first, which also clips it to the tile and the near plane.
 */
public final class ButterflyWalk {
    /** Even steps in space are uneven on the screen, by up to the ratio of w. */
    private static final double MAX_W_RATIO = 1.2;

    private static final double MAX_PIXELS = 96;
    private static final int MAX_HALVINGS = 48;

    // Elements of the register file. X and Y are times w.
    private static final int X = 0;
    private static final int Y = 2;
    private static final int W = 4;
    private static final int S = 6;
    private static final int T = 8;
    private static final int ELEMENTS = 10;

    private final EdgePair pair = new EdgePair();
    private final RegisterFile registers = new RegisterFile(ELEMENTS);
    private final double[][] corners = new double[4][ELEMENTS];
    private final Rect bounds = new Rect();
    private final Butterfly butterfly;
    private final Visibility visibility;
    private final Counts counts;

    private boolean translucent;
    private boolean folded;
    private int stamp;
    private double leastDepth;

    /** Of the whole quad. */
    private int nearest;

    public ButterflyWalk(
            Quad quad, Surfaces surfaces, Stencil stencil, Fragments fragments, Visibility visibility, Counts counts) {
        butterfly = new Butterfly(quad, surfaces, stencil, fragments, visibility);
        this.visibility = visibility;
        this.counts = counts;
    }

    public void walk(Stage stage, Material material) {
        butterfly.load(stage, material);
        translucent = material.layer() == Layer.TRANSLUCENT;
        stamp = visibility.nextStamp();
        double least = Math.min(
                Math.min(butterfly.depth.at(0, 0), butterfly.depth.at(1, 0)),
                Math.min(butterfly.depth.at(0, 1), butterfly.depth.at(1, 1)));
        nearest = least < stage.view.near
                ? Integer.MAX_VALUE
                : floatToRawIntBits((float) stage.view.nearness(least)) + Rect.TIE_MARGIN;
        walkPart(stage, material, 0, 0, 1, 1, 0);
    }

    private void walkPart(Stage stage, Material material, double s0, double t0, double s1, double t1, int halvings) {
        if (!measure(stage, s0, t0, s1, t1) || halvings > MAX_HALVINGS) {
            return;
        }
        double leastW = stage.view.w(leastDepth);
        double depthByS = Math.max(deepening(0, 1), deepening(3, 2));
        double depthByT = Math.max(deepening(0, 3), deepening(1, 2));
        double pixelsByS = Math.max(pair.length(0, 1), pair.length(3, 2));
        double pixelsByT = Math.max(pair.length(0, 3), pair.length(1, 2));
        boolean deep = depthByS + depthByT >= (MAX_W_RATIO - 1) * leastW;
        if (!deep && Math.max(pixelsByS, pixelsByT) <= MAX_PIXELS) {
            walkPair(stage, material, 1 + (depthByS + depthByT) / leastW);
        } else if (deep ? depthByS > depthByT : pixelsByS > pixelsByT) {
            walkPart(stage, material, s0, t0, (s0 + s1) / 2, t1, halvings + 1);
            walkPart(stage, material, (s0 + s1) / 2, t0, s1, t1, halvings + 1);
        } else {
            walkPart(stage, material, s0, t0, s1, (t0 + t1) / 2, halvings + 1);
            walkPart(stage, material, s0, (t0 + t1) / 2, s1, t1, halvings + 1);
        }
    }

    private double deepening(int from, int to) {
        return Math.abs(corners[to][W] - corners[from][W]);
    }

    /** Finds a part's corners. It lies in their hull, so it is out of sight if they all are, on the same side. */
    private boolean measure(Stage stage, double s0, double t0, double s1, double t1) {
        int outside = -1;
        leastDepth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            double[] corner = corners[i];
            double s = i == 1 || i == 2 ? s1 : s0;
            double t = i >= 2 ? t1 : t0;
            double depth = butterfly.depth.at(s, t);
            double w = butterfly.w.at(s, t);
            corner[X] = butterfly.x.at(s, t);
            corner[Y] = butterfly.y.at(s, t);
            corner[W] = w;
            corner[S] = s;
            corner[T] = t;
            pair.x[i] = corner[X] / w;
            pair.y[i] = corner[Y] / w;
            leastDepth = Math.min(leastDepth, depth);
            outside &= (depth < stage.view.near ? 1 : 0)
                    | (corner[X] < -w ? 2 : 0)
                    | (corner[Y] < -w ? 4 : 0)
                    | (corner[X] > stage.tile.width * w ? 8 : 0)
                    | (corner[Y] > stage.tile.height * w ? 16 : 0);
        }
        return outside == 0;
    }

    private void walkPair(Stage stage, Material material, double wRatio) {
        bounds.cover(stage.tile, least(pair.x) - 0.5, least(pair.y) - 0.5, most(pair.x) + 0.5, most(pair.y) + 0.5);
        bounds.nearest = floatToRawIntBits((float) stage.view.nearness(leastDepth)) + Rect.TIE_MARGIN;
        if (visibility.hides(bounds)) {
            return;
        }
        // Both sheets of a fold must reach the depth test. A translucent quad blends once, whatever its shape.
        folded = !pair.isConvex();
        stamp = translucent ? stamp : visibility.nextStamp();
        pair.choose(stage.options.shortestPair());
        int count = (int) Math.ceil(pair.count(stage.options.tightCount() && !folded) * wRatio * wRatio);
        for (int element = 0; element < ELEMENTS; element += 2) {
            registers.values[element] = corners[pair.startOfA()][element];
            registers.values[element + RegisterFile.ON_B] = corners[pair.startOfB()][element];
            registers.increments[element] = corners[pair.endOfA()][element];
            registers.increments[element + RegisterFile.ON_B] = corners[pair.endOfB()][element];
        }
        registers.divide(ELEMENTS, count, 0);
        double reach = Math.max(0.5, Math.max(pair.extent(pair.x), pair.extent(pair.y)) * wRatio / count);
        for (int step = 0; step <= count; step++) {
            drawSegment(stage, material, registers.values, reach);
            registers.step();
        }
    }

    private static double least(double[] values) {
        return Math.min(Math.min(values[0], values[1]), Math.min(values[2], values[3]));
    }

    private static double most(double[] values) {
        return Math.max(Math.max(values[0], values[1]), Math.max(values[2], values[3]));
    }

    private void drawSegment(Stage stage, Material material, double[] ends, double reach) {
        double perStartW = 1 / ends[W];
        double perEndW = 1 / ends[W + RegisterFile.ON_B];
        double x = ends[X] * perStartW;
        double y = ends[Y] * perStartW;
        double dx = ends[X + RegisterFile.ON_B] * perEndW - x;
        double dy = ends[Y + RegisterFile.ON_B] * perEndW - y;
        boolean steep = Math.abs(dy) > Math.abs(dx);
        double start = steep ? y : x;
        double run = steep ? dy : dx;
        double perRun = run == 0 ? 0 : 1 / run;
        int first = Math.max((int) Math.ceil(start + Math.min(run, 0) - reach), steep ? bounds.top : bounds.left);
        int end = Math.min((int) Math.ceil(start + Math.max(run, 0) + reach), steep ? bounds.bottom : bounds.right);
        counts.segments++;
        for (int major = first; major < end; major++) {
            double onScreen = (major - start) * perRun;
            int column = steep ? (int) Math.floor(x + dx * onScreen + 0.5) : major;
            int row = steep ? major : (int) Math.floor(y + dy * onScreen + 0.5);
            if (column >= bounds.left && column < bounds.right && row >= bounds.top && row < bounds.bottom) {
                if (wantsDot(column, row)) {
                    double clamped = onScreen < 0 ? 0 : onScreen > 1 ? 1 : onScreen;
                    double inSpace = clamped * perEndW / (perStartW + clamped * (perEndW - perStartW));
                    drawDot(
                            stage,
                            material,
                            column,
                            row,
                            RegisterFile.along(ends, S, inSpace),
                            RegisterFile.along(ends, T, inSpace));
                }
            }
        }
    }

    /** Counts a dot, and tells whether its pixel is worth the search for its place on the surface. */
    private boolean wantsDot(int column, int row) {
        int at = row * ScreenTile.STRIDE + column;
        counts.dots++;
        if (visibility.dots != null) {
            visibility.dots[at]++;
        }
        return nearest > visibility.cells[Visibility.DEPTH + at]
                && (visibility.stamps[at] != stamp || (folded && !translucent));
    }

    private void drawDot(Stage stage, Material material, int column, int row, double s, double t) {
        if (butterfly.place(column, row, s, t, stage.options.trim() || translucent, stage.options.centre())
                && butterfly.emit(stage.view, material, column, row)) {
            visibility.stamps[row * ScreenTile.STRIDE + column] = stamp;
        }
    }
}
