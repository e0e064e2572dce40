package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Plane;

/** Clips a quad in space, one plane after another. Few quads need it, so it is plain and works in doubles. */
public final class Clipper {
    private final ViewPlanes guard = new ViewPlanes();
    private final ViewPlanes tileView = new ViewPlanes();
    private final double[] distances = new double[Outline.MAX_CORNERS];
    private double[] corners = new double[3 * Outline.MAX_CORNERS];
    private double[] spare = new double[3 * Outline.MAX_CORNERS];
    private int count;

    public void aim(View view, ScreenTile tile) {
        double left = -view.frame.centerX() - View.GUARD_BAND;
        double top = -view.frame.centerY() - View.GUARD_BAND;
        int bands = 2 * View.GUARD_BAND;
        guard.aim(view, left, top, left + view.frame.width() + bands, top + view.frame.height() + bands);
        float centerX = view.centerX(tile);
        float centerY = view.centerY(tile);
        tileView.aim(view, -1 - centerX, -1 - centerY, tile.width - centerX, tile.height - centerY);
    }

    /** Whether all four corners lie beyond one side of the tile. */
    public boolean misses(Quad quad) {
        for (int plane = 0; plane < ViewPlanes.PLANES; plane++) {
            long beyond = -1;
            for (int corner = 0; corner < 4; corner++) {
                double distance = tileView.distance(plane, quad.x[corner], quad.y[corner], quad.z[corner]);
                beyond &= Double.doubleToRawLongBits(distance);
            }
            if (beyond < 0) {
                return true;
            }
        }
        return false;
    }

    /** Starts on a quad, and keeps what is past the near plane and inside the guard band. */
    public void clipToView(Quad quad) {
        count = 4;
        for (int corner = 0; corner < 4; corner++) {
            corners[3 * corner] = quad.x[corner];
            corners[3 * corner + 1] = quad.y[corner];
            corners[3 * corner + 2] = quad.z[corner];
        }
        for (int at = 0; at < guard.planes.length; at += 4) {
            clip(guard.planes[at], guard.planes[at + 1], guard.planes[at + 2], guard.planes[at + 3]);
        }
    }

    public void clipToCuts(Quad quad, View view) {
        for (int cut = 0; cut < quad.cutCount; cut++) {
            Plane plane = view.cuts[quad.cuts[cut]];
            clip(plane.a(), plane.b(), plane.c(), plane.d());
        }
    }

    private void clip(double a, double b, double c, double d) {
        boolean crosses = false;
        for (int i = 0; i < count; i++) {
            distances[i] = a * corners[3 * i] + b * corners[3 * i + 1] + c * corners[3 * i + 2] + d;
            crosses |= distances[i] < 0;
        }
        if (!crosses) {
            return;
        }
        int kept = 0;
        for (int i = 0; i < count && kept < Outline.MAX_CORNERS - 1; i++) {
            int next = i + 1 == count ? 0 : i + 1;
            if (distances[i] >= 0) {
                System.arraycopy(corners, 3 * i, spare, 3 * kept++, 3);
            }
            if ((distances[i] >= 0) != (distances[next] >= 0)) {
                double share = distances[i] / (distances[i] - distances[next]);
                for (int axis = 0; axis < 3; axis++) {
                    double from = corners[3 * i + axis];
                    spare[3 * kept + axis] = from + share * (corners[3 * next + axis] - from);
                }
                kept++;
            }
        }
        double[] clipped = spare;
        spare = corners;
        corners = clipped;
        count = kept;
    }

    /** Projects what is left, and bounds it with a margin of {@code swell} pixels. False if no pixel is in bounds. */
    public boolean project(View view, ScreenTile tile, double swell, Outline outline, Rect bounds) {
        double leastX = Double.POSITIVE_INFINITY;
        double leastY = Double.POSITIVE_INFINITY;
        double mostX = Double.NEGATIVE_INFINITY;
        double mostY = Double.NEGATIVE_INFINITY;
        double leastDepth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double depth = view.depth(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
            double perW = 1 / view.w(depth);
            double x = view.across(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]) * perW + view.centerX(tile);
            double y = view.down(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]) * perW + view.centerY(tile);
            outline.x[i] = (float) x;
            outline.y[i] = (float) y;
            leastX = Math.min(leastX, x);
            mostX = Math.max(mostX, x);
            leastY = Math.min(leastY, y);
            mostY = Math.max(mostY, y);
            leastDepth = Math.min(leastDepth, depth);
        }
        outline.count = count;
        bounds.cover(tile, leastX - swell, leastY - swell, mostX + swell, mostY + swell);
        bounds.nearest = Float.floatToRawIntBits((float) view.nearness(leastDepth)) + Rect.TIE_MARGIN;
        return count >= 3 && !bounds.isEmpty();
    }
}
