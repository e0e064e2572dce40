package dev.edgepair.soft.internal.geometry;

import dev.edgepair.soft.internal.math.Lanes;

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
    public final int[] color;

    /** The bits of each pixel's {@linkplain View#nearness nearness}, which order as ints do; 0 where nothing is. */
    public final int[] depth;

    /** What the tile cost last time, so that the dearest can start first. */
    public long nanos;

    public ScreenTile(int column, int row, int left, int top, int width, int height) {
        this.column = column;
        this.row = row;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        color = new int[STRIDE * height];
        depth = new int[STRIDE * height];
    }
}
