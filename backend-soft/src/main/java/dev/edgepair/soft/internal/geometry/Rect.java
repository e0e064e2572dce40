package dev.edgepair.soft.internal.geometry;

import dev.edgepair.soft.internal.math.Rounding;

/** The pixels of a tile that something may cover, and the nearest that it comes. Right and bottom are exclusive. */
public final class Rect {
    /** Added to {@link #nearest}, to leave room for the {@linkplain View#lift lift} that breaks ties. */
    public static final int TIE_MARGIN = 512;

    public int left;
    public int top;
    public int right;
    public int bottom;

    /** As in {@link ScreenTile#depthAt}. */
    public int nearest;

    public void set(int newLeft, int newTop, int newRight, int newBottom, int newNearest) {
        left = newLeft;
        top = newTop;
        right = newRight;
        bottom = newBottom;
        nearest = newNearest;
    }

    /** Takes the pixel centres of a tile that lie in a box. */
    public void cover(ScreenTile tile, double leastX, double leastY, double mostX, double mostY) {
        left = Rounding.clamp((int) Math.ceil(leastX), 0, tile.width);
        top = Rounding.clamp((int) Math.ceil(leastY), 0, tile.height);
        right = Rounding.clamp((int) Math.ceil(mostX), 0, tile.width);
        bottom = Rounding.clamp((int) Math.ceil(mostY), 0, tile.height);
    }

    public boolean isEmpty() {
        return left >= right || top >= bottom;
    }
}
