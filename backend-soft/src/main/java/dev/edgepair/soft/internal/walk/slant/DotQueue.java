package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.slant.Piece.FRACTION_BITS;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import java.util.function.Consumer;

/**
 * The dots of a quad's {@link StraightSegments}. No processor can predict where a segment ends or which of its dots
 * show, so they are laid end to end and then sifted in loops that have no branch.
 */
class DotQueue {
    // A segment's record: where it starts and its step, as in a Piece, and how many dots it has.
    static final int X = 0;
    static final int Y = 1;
    static final int STEP_X = 2;
    static final int STEP_Y = 3;
    static final int DOTS = 4;

    // The same record in floats: the first value, its step, and its gradient along the minor axis.
    static final int NEARNESS = 0;
    static final int U = 3;
    static final int V = 6;
    static final int RECORD = 9;

    private static final int MAX_SEGMENTS = 32;
    private static final int MAX_DOTS = MAX_SEGMENTS * Tile.MAX_WIDTH + Lanes.SLACK;
    private static final int PLACE_BITS = 16;

    final int[] courses = new int[MAX_SEGMENTS * RECORD];
    final float[] ramps = new float[courses.length];

    /** Where the records end. */
    int end;

    final int[] columns = new int[MAX_DOTS];

    /** A stray dot is moved to the empty row just outside the bounds. */
    final int[] rows = new int[MAX_DOTS];

    final int[] depths = new int[MAX_DOTS];
    final float[] us = new float[MAX_DOTS];
    final float[] vs = new float[MAX_DOTS];

    /** Each holds a dot's number above its place in the tile. */
    private final int[] survivors = new int[MAX_DOTS];

    private final Consumer<Rect> laying = this::layOut;
    private final Visibility visibility;
    private final Spans spans;
    private final Stencil stencil;
    private int dots;

    DotQueue(Visibility visibility, Spans spans, Stencil stencil) {
        this.visibility = visibility;
        this.spans = spans;
        this.stencil = stencil;
    }

    boolean isFull() {
        return end == courses.length;
    }

    /** Sets a ramp of the segment that is {@linkplain #add added} next. */
    final void ramp(int which, double first, double step, float gradient) {
        ramps[end + which] = (float) first;
        ramps[end + which + 1] = (float) step;
        ramps[end + which + 2] = gradient;
    }

    final void add(int fixedX, int fixedY, int stepX, int stepY, int count) {
        courses[end + X] = fixedX;
        courses[end + Y] = fixedY;
        courses[end + STEP_X] = stepX;
        courses[end + STEP_Y] = stepY;
        courses[end + DOTS] = count;
        end += RECORD;
        dots += count;
        visibility.tally(fixedX, fixedY, stepX, stepY, count);
    }

    /** Draws every dot that waits. Of two on one pixel, the later stays. */
    final void drain(Rect bounds, int surface, boolean cutout) {
        Apart.run(laying, bounds);
        int shown = cutout ? keepSolid(keepInFront()) : keepInFront();
        for (int n = 0; n < shown; n++) {
            int dot = survivors[n] >>> PLACE_BITS;
            visibility.put((char) survivors[n], depths[dot], surface, us[dot], vs[dot]);
        }
        end = 0;
        dots = 0;
    }

    void layOut(Rect bounds) {
        int dot = 0;
        for (int at = 0; at < end; at += RECORD) {
            for (int n = 0; n < courses[at + DOTS]; n++, dot++) {
                int fixedX = courses[at + X] + n * courses[at + STEP_X];
                int fixedY = courses[at + Y] + n * courses[at + STEP_Y];
                float offset = Piece.offset(fixedX, fixedY);
                columns[dot] = fixedX >> FRACTION_BITS;
                rows[dot] = Rounding.clamp(fixedY >> FRACTION_BITS, bounds.top - 1, bounds.bottom);
                depths[dot] = Rounding.clamp(floatToRawIntBits(value(at + NEARNESS, n, offset)), 0, bounds.nearest);
                us[dot] = value(at + U, n, offset);
                vs[dot] = value(at + V, n, offset);
            }
        }
    }

    private float value(int ramp, int dot, float offset) {
        return dot * ramps[ramp + 1] + ramps[ramp] + offset * ramps[ramp + 2];
    }

    private int keepInFront() {
        int[] depth = visibility.depth;
        int kept = 0;
        for (int dot = 0; dot < dots; dot++) {
            int inside = spans.holds(columns[dot], rows[dot]) >> 31;
            int place = rows[dot] * Tile.STRIDE + columns[dot] & inside;
            survivors[kept] = dot << PLACE_BITS | place;
            kept += (depth[place] - depths[dot] & inside) >>> 31;
        }
        return kept;
    }

    private int keepSolid(int count) {
        int kept = 0;
        for (int n = 0; n < count; n++) {
            int survivor = survivors[n];
            survivors[kept] = survivor;
            kept += stencil.texels[stencil.locate(us[survivor >>> PLACE_BITS], vs[survivor >>> PLACE_BITS])] >>> 31;
        }
        return kept;
    }
}
