package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Spans.PAD;
import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Visibility;
import java.util.Arrays;

/**
 * Trims dots at no cost for each. It sets every pixel's limit, within the bounds: the depth that the pixel holds if it
 * lies in the quad's spans, and elsewhere one that nothing beats. A dot then needs one comparison and no more.
 */
final class DepthWindow {
    final int[] cells;
    final Spans spans;

    /** From a cell to its limit. Every window starts at the same place, which so stays in the cache. */
    int toLimit;

    // The columns, and the first row.
    int left;
    int right;
    int top;

    private final Rect bounds;
    private final Kernel opening;

    DepthWindow(Visibility visibility, Spans spans, Rect bounds, boolean vectors) {
        cells = visibility.cells;
        this.spans = spans;
        this.bounds = bounds;
        opening = vectors ? VectorDots.opening(this) : new Opening();
    }

    /** @param margin 1 if dots may stray a pixel past the bounds, else 0 */
    void open(int margin) {
        left = bounds.left - margin;
        right = bounds.right + margin;
        top = bounds.top - margin;
        toLimit = Visibility.LIMITS - Visibility.cellOf(left, top);
        opening.run(bounds.bottom + margin - top);
    }

    private final class Opening extends Kernel {
        private final int[] shutRow = new int[ScreenTile.STRIDE];

        Opening() {
            Arrays.fill(shutRow, Visibility.SHUT);
        }

        @Override
        protected void loop(int rows) {
            int[] all = cells;
            for (int y = top; y < top + rows; y++) {
                int row = DEPTH + y * ScreenTile.STRIDE;
                int start = spans.lefts[y + PAD];
                System.arraycopy(shutRow, 0, all, row + toLimit + left, right - left);
                if (spans.length(y) > 0) {
                    System.arraycopy(all, row + start, all, row + toLimit + start, spans.length(y));
                }
            }
        }
    }
}
