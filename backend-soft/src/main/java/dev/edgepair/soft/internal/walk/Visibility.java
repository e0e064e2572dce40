package dev.edgepair.soft.internal.walk;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Lanes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each pixel of the tile in hand shows so far. It is one array of planes, each laid out as the tile: a loop that
 * holds five arrays and their lengths runs out of registers. A pixel's cell is its place in the first plane, that of depth.
 */
public final class Visibility {
    /** A dot's place is in fixed point, with this many bits after the point. */
    public static final int FRACTION_BITS = 20;

    public static final int ONE = 1 << FRACTION_BITS;

    /** The cell of pixel (0, 0). A row and more lie before it, for stray dots. Cell 0 takes what is to be thrown away. */
    public static final int DEPTH = ScreenTile.STRIDE + Lanes.SLACK;

    // From a cell to the same pixel in the other planes. Their size keeps them in different cache sets.
    public static final int TO_SURFACE = DEPTH + ScreenTile.STRIDE * (ScreenTile.MAX_HEIGHT + 1);

    /** The bits of the coordinates that the walk carried, if it {@linkplain WalkOptions#carriesCoordinates does}. */
    public static final int TO_U = 2 * TO_SURFACE;

    public static final int TO_V = 3 * TO_SURFACE;

    /** Where the last plane starts. It holds the depths that the dots of the quad in hand must beat. */
    public static final int LIMITS = 4 * TO_SURFACE;

    /** A limit that nothing beats. */
    public static final int SHUT = Integer.MAX_VALUE;

    private static final int PIXELS = ScreenTile.STRIDE * ScreenTile.MAX_HEIGHT;

    /** A copy is quick even before the JIT has run. */
    private static final int[] NOTHING = new int[8 * ScreenTile.STRIDE];

    public final int[] cells = new int[LIMITS + ScreenTile.STRIDE * (ScreenTile.MAX_HEIGHT + 3)];

    /** The dots that fell on each pixel, while that is to be shown. */
    public int @Nullable [] dots;

    /** Marks the pixels that the butterfly in hand is done with. */
    public final int[] stamps = new int[PIXELS];

    private int stamp;

    public final Sieve sieve;

    /** Apart from the other, whose findings are in use while this one is asked. */
    private final Sieve single;

    public Visibility(boolean vectors) {
        sieve = new Sieve(cells, vectors);
        single = new Sieve(cells, vectors);
    }

    public void clear(ScreenTile tile, boolean countDots) {
        for (int row = 0, end = tile.height * ScreenTile.STRIDE; row < end; row += NOTHING.length) {
            System.arraycopy(NOTHING, 0, cells, DEPTH + row, NOTHING.length);
            System.arraycopy(NOTHING, 0, cells, DEPTH + TO_SURFACE + row, NOTHING.length);
        }
        dots = countDots ? new int[PIXELS] : null;
    }

    public static int cellOf(int x, int y) {
        return DEPTH + y * ScreenTile.STRIDE + x;
    }

    public void put(int cell, int nearness, int owner) {
        cells[cell] = nearness;
        cells[cell + TO_SURFACE] = owner;
    }

    public void put(int cell, int nearness, int owner, float texelU, float texelV) {
        put(cell, nearness, owner);
        cells[cell + TO_U] = floatToRawIntBits(texelU);
        cells[cell + TO_V] = floatToRawIntBits(texelV);
    }

    /**
     * Counts a run of dots, if they are to be shown.
     *
     * @param first the first dot's cell, were it on line 0 of the minor axis
     * @param minor its place on that axis, in fixed point
     */
    public void tally(int first, boolean steep, int minor, int lean, int count) {
        for (int dot = 0; dots != null && dot < count; dot++) {
            int line = minor + dot * lean >> FRACTION_BITS;
            int at = first - DEPTH + (steep ? dot * ScreenTile.STRIDE + line : line * ScreenTile.STRIDE + dot);
            if (at >= 0 && at < dots.length) {
                dots[at]++;
            }
        }
    }

    public int nextStamp() {
        if (stamp == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            stamp = 0;
        }
        return ++stamp;
    }

    /** Whether every pixel of the rectangle is already as near as it comes. */
    public boolean hides(Rect rect) {
        return single.hides(rect);
    }
}
