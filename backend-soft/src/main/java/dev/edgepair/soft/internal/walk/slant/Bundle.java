package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.soft.internal.math.Lanes;

/**
 * Sixteen segments side by side, cut to one strip of their major axis: all that their kernels need, in floats. They run
 * toward greater coordinates on that axis.
 */
final class Bundle {
    static final int SEGMENTS = Lanes.SLACK;

    // A quantity of the edges has four terms: its value where the first segment starts, its change from segment to
    // segment, its change along the first segment, and the change in that.
    static final int PER_STEP = 1;
    static final int ALONG = 2;
    static final int ALONG_PER_STEP = 3;
    static final int TERMS = 4;

    // The quantities. V follows u.
    static final int MAJOR = 0;
    static final int MINOR = TERMS;
    static final int PER_W = 2 * TERMS;
    static final int U = 3 * TERMS;

    /** Over w², u's gradient along the minor axis: its value at 0 on the major one, and its change along that. */
    static final int TWISTED = 5 * TERMS;

    final float[] terms = new float[TWISTED + 2 * TERMS];

    /** Keeps a level segment's slope from zero. */
    static final float LEAST_SLOPE = 1e-9f;

    // The major axis: the strip, whose end is exclusive, and how far past its ends a segment reaches, plus a half.
    int firstPixel;
    int endPixel;
    float before;
    float after;

    /** A dot this far from a line's centre may still round to it. */
    static final float PAST_CENTRE = 0.51f;

    // The bounds on the minor axis.
    int firstLine;
    int endLine;

    // From a cell to the next along each axis.
    float majorStride;
    float minorStride;

    // The quad's nearness, and the most that it may be.
    float nearnessPerMajor;
    float nearnessPerMinor;
    float nearnessAtOrigin;
    int nearest;

    /** A dot past its segment's end may lie beyond the horizon. */
    float leastPerW;

    // Of the {@link QuadraticUnit}.
    float t;
    float a1;
    float a2;
    float a3;

    /** How many dots have been drawn, and in how many segments. */
    int dots;

    int pieces;
}
