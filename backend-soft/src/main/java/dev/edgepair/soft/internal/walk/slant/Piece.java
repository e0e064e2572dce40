package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.soft.internal.geometry.ScreenTile;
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

    boolean steep;

    /** Where the first dot lies on the major axis. */
    int major;

    /** In fixed point, and with a half added, so that a shift rounds it. */
    int minor;

    int lean;

    /** From a dot to its pixel's centre, along the minor axis and in fixed point. */
    static int offset(int fixedMinor) {
        return ONE / 2 - (fixedMinor & ONE - 1);
    }

    void place(boolean isSteep, int first, double across, double slope, int dotCount) {
        steep = isSteep;
        major = first;
        minor = Rounding.nearest(across * ONE) + ONE / 2;
        lean = Rounding.nearest(slope * ONE);
        dots = dotCount;
    }

    /** The first dot's cell, were it on line 0 of the minor axis. */
    int firstCell() {
        return Visibility.DEPTH + major * (steep ? ScreenTile.STRIDE : 1);
    }
}
