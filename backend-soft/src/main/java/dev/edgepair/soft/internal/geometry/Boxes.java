package dev.edgepair.soft.internal.geometry;

/** Numbered {@link Rect}s, packed, and a list of some of their numbers. */
public final class Boxes {
    /** From the high byte down: left, right, top and bottom. */
    public final int[] bounds;

    /** As in {@link Rect#nearest}; negative for one that misses the tile. */
    public final int[] nearests;

    public final int[] list;

    public Boxes(int capacity) {
        bounds = new int[capacity];
        nearests = new int[capacity];
        list = new int[capacity];
    }

    public void set(int box, Rect rect) {
        bounds[box] = ((rect.left << Byte.SIZE | rect.right) << Byte.SIZE | rect.top) << Byte.SIZE | rect.bottom;
        nearests[box] = rect.nearest;
    }

    public static int left(int packed) {
        return packed >>> 3 * Byte.SIZE;
    }

    public static int right(int packed) {
        return packed >> 2 * Byte.SIZE & 0xFF;
    }

    public static int top(int packed) {
        return packed >> Byte.SIZE & 0xFF;
    }

    public static int bottom(int packed) {
        return packed & 0xFF;
    }
}
