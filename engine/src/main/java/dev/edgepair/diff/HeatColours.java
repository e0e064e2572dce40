package dev.edgepair.diff;

import java.util.stream.IntStream;

/** A ramp from black through purple and orange to pale yellow, whose lightness only rises. */
final class HeatColours {
    private static final int[] STOPS = {0x000000, 0x34106A, 0x8C2882, 0xDC4A66, 0xFC9C68, 0xFFFAC0};
    private static final int STEP = 255 / (STOPS.length - 1);
    private static final int[] RAMP =
            IntStream.range(0, 256).map(HeatColours::blend).toArray();

    private HeatColours() {}

    /** The opaque colour for a level from 0 to 255. */
    static int of(int level) {
        return RAMP[level];
    }

    private static int blend(int level) {
        int stop = Math.min(level / STEP, STOPS.length - 2);
        int along = level - stop * STEP;
        int colour = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = STOPS[stop] >> shift & 0xFF;
            int to = STOPS[stop + 1] >> shift & 0xFF;
            colour |= (from + (to - from) * along / STEP) << shift;
        }
        return colour;
    }
}
