package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.geometry.Rect;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** A lane for each row. */
final class VectorSpans extends Spans {
    private static final int EDGES = 4;

    // A vector for each edge: where the rows cross it if it bounds them on that side, or else far beyond that side.
    private final int[] asLeft = new int[EDGES * LANES];
    private final int[] asRight = new int[EDGES * LANES];

    static Spans make() {
        return new VectorSpans();
    }

    @Override
    void cross(Rect bounds) {
        if (edges == 0 || edges > EDGES) {
            super.cross(bounds);
            return;
        }
        for (int row = bounds.top; row < bounds.bottom; row += LANES) {
            for (int n = 0; n < EDGES; n++) {
                int edge = Math.min(n, edges - 1);
                var x = FloatVector.fromArray(FLOATS, COLUMNS, row)
                        .sub(edgeY[edge])
                        .mul(slopes[edge])
                        .add(edgeX[edge]);
                var sum = x.add(ROUNDER);
                var crossing = sum.reinterpretAsInts()
                        .add(sum.sub(ROUNDER).sub(x).reinterpretAsInts().lanewise(LSHR, 31));
                crossing.and(onLeft[edge]).intoArray(asLeft, n * LANES);
                crossing.and(~onLeft[edge]).or(onLeft[edge] >>> 1).intoArray(asRight, n * LANES);
            }
            IntVector.fromArray(INTS, asLeft, 0)
                    .max(IntVector.fromArray(INTS, asLeft, LANES))
                    .max(IntVector.fromArray(INTS, asLeft, 2 * LANES))
                    .max(IntVector.fromArray(INTS, asLeft, 3 * LANES))
                    .max(bounds.left + ROUNDER_BITS)
                    .sub(ROUNDER_BITS)
                    .min(bounds.right)
                    .intoArray(lefts, row + PAD);
            IntVector.fromArray(INTS, asRight, 0)
                    .min(IntVector.fromArray(INTS, asRight, LANES))
                    .min(IntVector.fromArray(INTS, asRight, 2 * LANES))
                    .min(IntVector.fromArray(INTS, asRight, 3 * LANES))
                    .min(bounds.right + ROUNDER_BITS)
                    .max(ROUNDER_BITS)
                    .sub(ROUNDER_BITS)
                    .intoArray(rights, row + PAD);
        }
    }
}
