package dev.edgepair.soft.internal.walk;

import dev.edgepair.soft.internal.Easel;
import java.util.Arrays;
import java.util.Random;

/** A quad on the screen, with corners on a grid of sixteenths, so that an edge test in doubles is exact. */
record ConvexQuad(double[] x, double[] y) {
    /** Large and small, slivers and triangles, some partly off the screen; none with a pixel centre on an edge. */
    static ConvexQuad random(Random random) {
        while (true) {
            double reach = 2 << random.nextInt(6);
            double middleX = random.nextDouble() * Easel.SIDE;
            double middleY = random.nextDouble() * Easel.SIDE;
            var quad = new ConvexQuad(new double[4], new double[4]);
            for (int i = 0; i < 4; i++) {
                quad.x[i] = Math.floor((middleX + (random.nextDouble() * 2 - 1) * reach) * 8) / 8 + 1 / 16.0;
                quad.y[i] = Math.floor((middleY + (random.nextDouble() * 2 - 1) * reach) * 8) / 8 + 1 / 16.0;
            }
            if (random.nextInt(12) == 0) {
                quad.x[3] = quad.x[2];
                quad.y[3] = quad.y[2];
            }
            if (quad.isConvex() && !quad.touchesACentre()) {
                return quad;
            }
        }
    }

    private double side(int edge, double atX, double atY) {
        int next = (edge + 1) % 4;
        return (x[next] - x[edge]) * (atY - y[edge]) - (y[next] - y[edge]) * (atX - x[edge]);
    }

    private double length(int edge) {
        double dx = x[(edge + 1) % 4] - x[edge];
        double dy = y[(edge + 1) % 4] - y[edge];
        return Math.sqrt(dx * dx + dy * dy);
    }

    private boolean isConvex() {
        for (int edge = 0; edge < 4; edge++) {
            if (side(edge, x[(edge + 2) % 4], y[(edge + 2) % 4]) < 0) {
                return false;
            }
        }
        return side(0, x[2], y[2]) > 0;
    }

    private boolean touchesACentre() {
        return Arrays.stream(depths()).anyMatch(depth -> depth == 0);
    }

    /** How far inside each pixel's centre lies; negative outside. */
    double[] depths() {
        double[] depths = new double[Easel.SIDE * Easel.SIDE];
        Arrays.fill(depths, Double.POSITIVE_INFINITY);
        for (int edge = 0; edge < 4; edge++) {
            double length = length(edge);
            for (int i = 0; i < depths.length && length > 0; i++) {
                double depth = side(edge, i % Easel.SIDE + 0.5, i / Easel.SIDE + 0.5) / length;
                depths[i] = depth < depths[i] ? depth : depths[i];
            }
        }
        return depths;
    }

    @Override
    public String toString() {
        return Arrays.toString(x) + " " + Arrays.toString(y);
    }
}
