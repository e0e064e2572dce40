package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

/** {@link Visibility#hides}, four rows at a time: most rectangles are a few pixels, and then one branch decides. */
final class VectorHiding extends VectorKernel {
    private final Visibility visibility;

    private VectorHiding(Visibility visibility) {
        this.visibility = visibility;
    }

    static Kernel make(Visibility visibility) {
        return new VectorHiding(visibility);
    }

    @Override
    protected void loop(int rows) {
        if (rows == 0) {
            return;
        }
        Rect rect = visibility.asked;
        int[] depth = visibility.depth;
        int first = rect.top * Tile.STRIDE;
        int last = first + (rows - 1) * Tile.STRIDE;
        for (int x = rect.left, row = first; x < rect.right; ) {
            var farthest = IntVector.fromArray(INTS, depth, row + x)
                    .min(IntVector.fromArray(INTS, depth, Math.min(row + Tile.STRIDE, last) + x))
                    .min(IntVector.fromArray(INTS, depth, Math.min(row + 2 * Tile.STRIDE, last) + x))
                    .min(IntVector.fromArray(INTS, depth, Math.min(row + 3 * Tile.STRIDE, last) + x));
            var inside =
                    IntVector.fromArray(INTS, INT_LANES, 0).add(x - rect.right).lanewise(ASHR, 31);
            if (inside.and(rect.nearest).compare(GT, farthest).anyTrue()) {
                visibility.hidden = false;
                return;
            }
            row += 4 * Tile.STRIDE;
            if (row > last) {
                x += LANES;
                row = first;
            }
        }
    }

    @Override
    public void rehearse(int round) {
        visibility.asked.set(0, 0, 1, 0, 0);
        run(5);
        visibility.asked.nearest = 1;
        run(1);
    }
}
