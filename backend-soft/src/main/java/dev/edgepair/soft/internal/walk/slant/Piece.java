package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Visibility;

/** A run of dots, ready to be written. */
final class Piece {
    static final int FRACTION_BITS = Visibility.FRACTION_BITS;
    static final int ONE = 1 << FRACTION_BITS;

    final Ramp nearness = new Ramp();
    final Ramp u = new Ramp();
    final Ramp v = new Ramp();

    /** Set only for exact perspective, where {@link #u} and {@link #v} are still over w. */
    final Ramp perW = new Ramp();

    final Ramp[] cuts = {new Ramp(), new Ramp(), new Ramp(), new Ramp()};

    int dots;

    /** In fixed point. The minor axis has a half added, so that a shift rounds it; the major has no fraction. */
    int x;

    int y;
    int stepX;
    int stepY;

    /** From a dot to its pixel's centre, along the minor axis and in fixed point. */
    static int offset(int fixedX, int fixedY) {
        return ONE / 2 - (fixedX + fixedY & ONE - 1);
    }

    void place(boolean steep, int major, double minor, double slope, int dotCount) {
        int fixedMinor = Rounding.nearest(minor * ONE) + ONE / 2;
        int fixedSlope = Rounding.nearest(slope * ONE);
        x = steep ? fixedMinor : major << FRACTION_BITS;
        y = steep ? major << FRACTION_BITS : fixedMinor;
        stepX = steep ? fixedSlope : ONE;
        stepY = steep ? ONE : fixedSlope;
        dots = dotCount;
    }
}
