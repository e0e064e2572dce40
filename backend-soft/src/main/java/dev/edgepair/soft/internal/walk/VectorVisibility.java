package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import jdk.incubator.vector.IntVector;

final class VectorVisibility extends Visibility {
    static Visibility make() {
        return new VectorVisibility();
    }

    @Override
    public boolean hides(Rect rect) {
        int x = rect.left;
        int at = rect.top * Tile.STRIDE + x;
        int end = rect.bottom * Tile.STRIDE;
        // Down one column of vectors after another, in a single loop: most rectangles are a few pixels.
        while (x < rect.right && at < end) {
            var inside = IntVector.fromArray(INTS, INT_LANES, 0).add(x - rect.right);
            if (IntVector.fromArray(INTS, depth, at)
                    .sub(rect.nearest)
                    .and(inside)
                    .compare(LT, 0)
                    .anyTrue()) {
                return false;
            }
            at += Tile.STRIDE;
            if (at >= end) {
                x += LANES;
                at = rect.top * Tile.STRIDE + x;
            }
        }
        return true;
    }
}
