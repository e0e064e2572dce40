package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Frame;

/** A convex polygon in a tile's coordinates: a quad, or what clipping has left of one. */
public final class Outline {
    /** Each plane adds a corner at most, and rounding may add as many again. */
    public static final int MAX_CORNERS = 4 + 2 * (ViewPlanes.PLANES + Frame.MAX_PLANES);

    public final float[] x = new float[MAX_CORNERS];
    public final float[] y = new float[MAX_CORNERS];
    public int count;

    /** Twice the area, and positive if the corners run clockwise on the screen. */
    public float turn() {
        float turn = 0;
        for (int i = 2; i < count; i++) {
            turn += (x[i - 1] - x[0]) * (y[i] - y[0]) - (y[i - 1] - y[0]) * (x[i] - x[0]);
        }
        return turn;
    }

    /** Copies corner 0 and the three from {@code second} on; the last comes twice if there are too few. */
    public void fanQuad(int second, double[] intoX, double[] intoY) {
        for (int corner = 0; corner < 4; corner++) {
            int source = corner == 0 ? 0 : Math.min(second + corner - 1, count - 1);
            intoX[corner] = x[source];
            intoY[corner] = y[source];
        }
    }

    public boolean holdsRow(double height) {
        return nearestRow(height) == height;
    }

    private double nearestRow(double height) {
        float top = y[0];
        float bottom = y[0];
        for (int i = 1; i < count; i++) {
            top = Math.min(top, y[i]);
            bottom = Math.max(bottom, y[i]);
        }
        return Math.max(top, Math.min(height, bottom));
    }

    /** Where the line at a height enters ({@code side} −1) or leaves (1), or the outline's nearest point to it. */
    public double crossing(double height, int side) {
        double row = nearestRow(height);
        double outermost = Double.NEGATIVE_INFINITY;
        for (int from = count - 1, to = 0; to < count; from = to++) {
            if (y[from] != y[to] && (row - y[from]) * (row - y[to]) <= 0) {
                double at = x[from] + (row - y[from]) / (y[to] - y[from]) * (x[to] - x[from]);
                outermost = Math.max(outermost, at * side);
            }
        }
        return outermost * side;
    }
}
