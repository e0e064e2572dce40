package dev.edgepair.diff;

import static dev.edgepair.diff.FlipKernels.ACHROMATIC;
import static dev.edgepair.diff.FlipKernels.BLUE_YELLOW_NARROW;
import static dev.edgepair.diff.FlipKernels.BLUE_YELLOW_WIDE;
import static dev.edgepair.diff.FlipKernels.EDGE;
import static dev.edgepair.diff.FlipKernels.POINT;
import static dev.edgepair.diff.FlipKernels.RED_GREEN;
import static dev.edgepair.diff.FlipKernels.SMOOTH;
import static dev.edgepair.diff.FlipKernels.WIDE_SHARE;

import org.joml.Vector3d;

/** What FLIP's observer sees in one tile of one picture: colours as the eye blurs them, edges and points. */
final class FlipPercept {
    private final Tile tile;
    private final float[] achromatic;
    private final float[] redGreen;
    private final float[] blueYellowWide;
    private final float[] blueYellowNarrow;
    private final float[] edges;
    private final float[] points;
    private final Vector3d colour = new Vector3d();

    FlipPercept(int[] pixels, Backdrop backdrop, Tile tile) {
        this.tile = tile;
        float[][] opponent = new float[3][pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            FlipColour.opponent(pixels[i], backdrop, colour);
            opponent[0][i] = (float) colour.x;
            opponent[1][i] = (float) colour.y;
            opponent[2][i] = (float) colour.z;
        }
        achromatic = blur(opponent[0], ACHROMATIC);
        redGreen = blur(opponent[1], RED_GREEN);
        blueYellowWide = blur(opponent[2], BLUE_YELLOW_WIDE);
        blueYellowNarrow = blur(opponent[2], BLUE_YELLOW_NARROW);
        edges = response(opponent[0], EDGE);
        points = response(opponent[0], POINT);
    }

    /** The error between two pictures at one pixel: that of colour, raised where edges or points differ. */
    double error(FlipPercept other, int at) {
        double colourError = FlipColour.error(colourAt(at), other.colourAt(at));
        double features = Math.max(Math.abs(edges[at] - other.edges[at]), Math.abs(points[at] - other.points[at]));
        double featureError = Math.sqrt(features / Math.sqrt(2));
        return colourError == 0 ? 0 : Math.min(1, StrictMath.pow(colourError, 1 - featureError));
    }

    private Vector3d colourAt(int at) {
        float blueYellow = WIDE_SHARE * blueYellowWide[at] + (1 - WIDE_SHARE) * blueYellowNarrow[at];
        return colour.set(achromatic[at], redGreen[at], blueYellow);
    }

    private float[] blur(float[] plane, float[] weights) {
        return tile.down(tile.across(plane, weights), weights);
    }

    /** The magnitude of a derivative's responses in x and in y. */
    private float[] response(float[] luminance, float[] derivative) {
        float[] x = tile.down(tile.across(luminance, derivative), SMOOTH);
        float[] y = tile.down(tile.across(luminance, SMOOTH), derivative);
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        }
        return x;
    }
}
