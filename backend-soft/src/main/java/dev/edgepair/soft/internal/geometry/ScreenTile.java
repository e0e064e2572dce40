package dev.edgepair.soft.internal.geometry;

import dev.edgepair.soft.internal.math.Lanes;
import java.util.Arrays;

/**
 * A rectangle of the frame that one thread draws from start to finish, in its own cache. Inside a tile, coordinates
 * are relative to it, and pixel centres lie at whole numbers.
 */
public final class ScreenTile {
    public static final int MAX_WIDTH = 128;
    public static final int MAX_HEIGHT = 128;

    /** Not a power of two, so the dots of a steep segment fall in different cache sets. */
    public static final int STRIDE = MAX_WIDTH + Lanes.SLACK;

    public final int column;
    public final int row;
    public final int left;
    public final int top;
    public final int width;
    public final int height;

    /** Allocated by the thread that first draws the tile. */
    public int[] color = {};

    private int[] depth = {};

    /** Whether nothing at all is in it; {@link #depth} then means nothing. */
    private boolean isEmpty;

    /** What the tile cost last time, so that the dearest can start first. */
    public long nanos;

    public ScreenTile(int column, int row, int left, int top, int width, int height) {
        this.column = column;
        this.row = row;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
    }

    /** Readies for colours, and takes the depths unless the tile is empty. */
    public void begin(boolean empty, int[] depths, int from) {
        isEmpty = empty;
        if (color.length == 0) {
            color = new int[STRIDE * height];
        }
        if (empty) {
            return;
        }
        if (depth.length == 0) {
            depth = Arrays.copyOfRange(depths, from, from + color.length);
        } else {
            System.arraycopy(depths, from, depth, 0, depth.length);
        }
    }

    /** The bits of a pixel's {@linkplain View#nearness nearness}, which order as ints do; 0 where nothing is. */
    public int depthAt(int at) {
        return isEmpty ? 0 : depth[at];
    }
}
