package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Lanes;
import java.util.function.Consumer;
import jdk.incubator.vector.IntVector;

final class VectorVisibility extends Visibility {
    private final Consumer<Rect> testing = this::test;
    private boolean hidden;

    static Visibility make() {
        return new VectorVisibility();
    }

    @Override
    public boolean hides(Rect rect) {
        Apart.run(testing, rect);
        return hidden;
    }

    private void test(Rect rect) {
        hidden = false;
        int x = rect.left;
        int at = rect.top * Tile.STRIDE + x;
        int end = rect.bottom * Tile.STRIDE;
        // Down one column of vectors after another, in a single loop: most rectangles are a few pixels.
        while (x < rect.right && at < end) {
            var inside = IntVector.fromArray(INTS, Lanes.FIRST, Lanes.LONGEST - (rect.right - x));
            if (inside.and(rect.nearest)
                    .compare(GT, IntVector.fromArray(INTS, depth, at))
                    .anyTrue()) {
                return;
            }
            at += Tile.STRIDE;
            if (at >= end) {
                x += LANES;
                at = rect.top * Tile.STRIDE + x;
            }
        }
        hidden = true;
    }
}
