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

    // Allocated by the thread that first needs them.
    private int[] color = {};
    private int[] depth = {};

    /** Whether every pixel is {@link #evenColor}, as is most of a picture of one build; {@link #color} is then stale. */
    private boolean isEven;

    private int evenColor;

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
        isEven = false;
        if (empty) {
            return;
        }
        if (depth.length == 0) {
            depth = Arrays.copyOfRange(depths, from, from + STRIDE * height);
        } else {
            System.arraycopy(depths, from, depth, 0, depth.length);
        }
    }

    public void fill(int argb) {
        isEven = true;
        evenColor = argb;
    }

    /** Its rows, {@link #STRIDE} apart, to draw in. */
    public int[] colors() {
        if (color.length == 0) {
            color = new int[STRIDE * height];
        }
        if (isEven) {
            Arrays.fill(color, evenColor);
            isEven = false;
        }
        return color;
    }

    public int colorAt(int at) {
        return isEven ? evenColor : color[at];
    }

    /** Copies it to its place in a frame of that width. */
    void readColor(int[] frame, int frameWidth) {
        int first = top * frameWidth + left;
        if (isEven) {
            Arrays.fill(frame, first, first + width, evenColor);
            for (int y = 1; y < height; y++) {
                System.arraycopy(frame, first, frame, first + y * frameWidth, width);
            }
            return;
        }
        for (int y = 0; y < height; y++) {
            System.arraycopy(color, y * STRIDE, frame, first + y * frameWidth, width);
        }
    }

    /** The same for its distances, which are infinite where nothing is. */
    void readDepth(View view, float[] frame, int frameWidth) {
        int first = top * frameWidth + left;
        if (isEmpty) {
            Arrays.fill(frame, first, first + width, Float.POSITIVE_INFINITY);
            for (int y = 1; y < height; y++) {
                System.arraycopy(frame, first, frame, first + y * frameWidth, width);
            }
            return;
        }
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int bits = depth[y * STRIDE + x];
                frame[first + y * frameWidth + x] =
                        bits == 0 ? Float.POSITIVE_INFINITY : view.distance(Float.intBitsToFloat(bits));
            }
        }
    }

    /** The bits of a pixel's {@linkplain View#nearness nearness}, which order as ints do; 0 where nothing is. */
    public int depthAt(int at) {
        return isEmpty ? 0 : depth[at];
    }
}
