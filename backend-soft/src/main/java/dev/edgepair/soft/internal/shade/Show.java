package dev.edgepair.soft.internal.shade;

import dev.edgepair.soft.internal.math.Colors;

/** What a frame shows: the picture, or in false colour what went into it. */
public enum Show {
    COLOR,

    /** The dots that fell on each pixel: blue for one, then green, yellow, orange, red, and white from eight. */
    DOTS,

    /** The first three channels light red, green and blue where they were filtered; grey where none was. */
    CHANNELS;

    private static final int[] HEAT = {
        0xFF101018, 0xFF2850C8, 0xFF28B464, 0xFFF0DC32, 0xFFFA8C1E, 0xFFE62828, 0xFFE62878, 0xFFF08CC8, 0xFFFFFFFF
    };

    static int ofDots(int dots) {
        return HEAT[Math.min(dots, HEAT.length - 1)];
    }

    /** Keeps the picture's own brightness underneath, so that one can tell what is where. */
    static int ofChannels(int filtered, int color) {
        int grey = 0x18 + (color >> 8 & 0xFF) / 3;
        int lit = (filtered & 1) << 16 | (filtered & 2) << 7 | (filtered & 4) >> 2;
        return (color & Colors.OPAQUE) | grey * 0x010101 + lit * 0x90;
    }
}
