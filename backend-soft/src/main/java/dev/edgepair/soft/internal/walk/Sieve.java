package dev.edgepair.soft.internal.walk;

import dev.edgepair.soft.internal.geometry.Boxes;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;

/**
 * Drops the rectangles in which every pixel is already as near as they come. Quads are tested against the depth buffer
 * itself and not a coarse copy, since most are only a few pixels wide.
 */
public final class Sieve {
    /** So few that they seldom hide one another, and so many that they can be fetched and set up at once. */
    public static final int MAX_PASSED = Lanes.SLACK;

    /** The numbers of those that may show. */
    public final int[] passed = new int[MAX_PASSED];

    public int passedCount;

    final int[] cells;
    Boxes boxes = new Boxes(Lanes.SLACK);

    /** The place in the list at which to go on. */
    int next;

    private final Boxes single = boxes;
    private final Kernel sifting;

    Sieve(int[] cells, boolean vectors) {
        this.cells = cells;
        sifting = vectors ? VectorSifting.make(this) : new Sifting();
    }

    /** Goes through listed boxes, from a place in the list, until {@link #passed} is full. Returns the next place. */
    public int sift(Boxes listed, int from, int end) {
        boxes = listed;
        next = from;
        sifting.run(end);
        return next;
    }

    boolean hides(Rect rect) {
        if (rect.isEmpty()) {
            return true;
        }
        single.set(0, rect);
        sift(single, 0, 1);
        return passedCount == 0;
    }

    private final class Sifting extends Kernel {
        @Override
        protected void loop(int end) {
            int found = 0;
            for (; next < end && found < MAX_PASSED; next++) {
                int box = boxes.list[next];
                if (shows(boxes.bounds[box], boxes.nearests[box])) {
                    passed[found++] = box;
                }
            }
            passedCount = found;
        }

        private boolean shows(int bounds, int nearest) {
            int[] held = cells;
            int width = Boxes.right(bounds) - Boxes.left(bounds);
            int end = Visibility.cellOf(0, Boxes.bottom(bounds));
            for (int row = Visibility.cellOf(Boxes.left(bounds), Boxes.top(bounds));
                    row < end;
                    row += ScreenTile.STRIDE) {
                for (int cell = row; cell < row + width; cell++) {
                    if (held[cell] < nearest) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
