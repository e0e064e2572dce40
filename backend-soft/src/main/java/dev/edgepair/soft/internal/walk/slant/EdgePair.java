package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.math.Rounding;

/**
 * Edge-pair interpolation (JP 2612260): chooses the two opposite edges, a and b, that are stepped in lockstep, and the
 * number of steps. Each step gives a segment from a to b.
 */
public final class EdgePair {
    /** Keeps segments a little under a pixel apart, so that rounding opens no gap. */
    private static final double CROWDING = 1.0125;

    /** The quad's corners on the screen, in order round it. A triangle has two that are equal. */
    public final double[] x = new double[4];

    public final double[] y = new double[4];

    /** The corner at which a starts. */
    private int first;

    public void choose(boolean shortest) {
        double least = length(0, 1);
        first = 0;
        for (int corner = 1; corner < 4; corner++) {
            double length = length(corner, (corner + 1) & 3);
            first = length < least ? corner : first;
            least = length < least ? length : least;
        }
        first = (first + (shortest ? 0 : 1)) & 3;
    }

    public int startOfA() {
        return first;
    }

    public int startOfB() {
        return (first + 1) & 3;
    }

    public int endOfB() {
        return (first + 2) & 3;
    }

    public int endOfA() {
        return (first + 3) & 3;
    }

    public double length(int from, int to) {
        return Math.abs(x[to] - x[from]) + Math.abs(y[to] - y[from]);
    }

    /** The division count N. There are N + 1 segments. */
    public int count(boolean tight) {
        double firstX = x[startOfB()] - x[startOfA()];
        double firstY = y[startOfB()] - y[startOfA()];
        double lastX = x[endOfB()] - x[endOfA()];
        double lastY = y[endOfB()] - y[endOfA()];
        boolean steep = Math.abs(firstY) > Math.abs(firstX);
        boolean alike = steep == (Math.abs(lastY) > Math.abs(lastX)) && (steep ? firstY * lastY : firstX * lastX) > 0;
        int patents =
                Math.max(Rounding.ceiling(length(startOfA(), endOfA())), Rounding.ceiling(length(startOfB(), endOfB())))
                        + 1;
        if (!tight || !alike) {
            return patents;
        }
        double travel = steep
                ? Math.max(travel(x, y, firstX / firstY), travel(x, y, lastX / lastY))
                : Math.max(travel(y, x, firstY / firstX), travel(y, x, lastY / lastX));
        return Math.min((int) (travel * CROWDING) + 1, patents);
    }

    /** How far the edges carry a line of that slope along its minor axis. Sliding along itself opens no gap. */
    private double travel(double[] minor, double[] major, double slope) {
        double ofA = minor[endOfA()] - minor[startOfA()] - slope * (major[endOfA()] - major[startOfA()]);
        double ofB = minor[endOfB()] - minor[startOfB()] - slope * (major[endOfB()] - major[startOfB()]);
        return Math.max(Math.abs(ofA), Math.abs(ofB));
    }

    /** How far the longer edge runs along {@link #x} or {@link #y}. */
    public double extent(double[] axis) {
        return Math.max(Math.abs(axis[endOfA()] - axis[startOfA()]), Math.abs(axis[endOfB()] - axis[startOfB()]));
    }

    /** Twice the area, signed by the winding. */
    double turn() {
        return (x[2] - x[0]) * (y[3] - y[1]) - (y[2] - y[0]) * (x[3] - x[1]);
    }

    public boolean isConvex() {
        double turn = turn();
        for (int corner = 0; corner < 4; corner++) {
            int next = (corner + 1) & 3;
            int last = (corner + 3) & 3;
            if (turn * ((x[next] - x[corner]) * (y[last] - y[corner]) - (y[next] - y[corner]) * (x[last] - x[corner]))
                    < 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Skips the steps at one end of a convex quad that miss a rectangle, and returns the first that may not.
     *
     * @param from 0 or {@code count}: the end to start at
     */
    int skipToward(Rect rect, int from, int count) {
        double ahead = from == 0 ? turn() : -turn();
        int missing = from;
        int unknown = count - from;
        while (Math.abs(unknown - missing) > 1) {
            int middle = (missing + unknown) >>> 1;
            if (liesAhead(rect, (double) middle / count, ahead)) {
                missing = middle;
            } else {
                unknown = middle;
            }
        }
        return missing;
    }

    private boolean liesAhead(Rect rect, double share, double ahead) {
        double fromX = along(x, startOfA(), endOfA(), share);
        double fromY = along(y, startOfA(), endOfA(), share);
        double normalX = (fromY - along(y, startOfB(), endOfB(), share)) * ahead;
        double normalY = (along(x, startOfB(), endOfB(), share) - fromX) * ahead;
        return normalX * ((normalX > 0 ? rect.left - 1 : rect.right) - fromX)
                        + normalY * ((normalY > 0 ? rect.top - 1 : rect.bottom) - fromY)
                > 0;
    }

    public static double along(double[] axis, int from, int to, double share) {
        return axis[from] + share * (axis[to] - axis[from]);
    }
}
