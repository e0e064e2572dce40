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
    static Spans make() {
        return new VectorSpans();
    }

    @Override
    void cross(Rect bounds) {
        for (int row = bounds.top; row < bounds.bottom; row += LANES) {
            var rows = FloatVector.fromArray(FLOATS, COLUMNS, row);
            var left = IntVector.broadcast(INTS, bounds.left + ROUNDER_BITS);
            var right = IntVector.broadcast(INTS, bounds.right + ROUNDER_BITS);
            for (int edge = 0; edge < edges; edge++) {
                var x = rows.sub(edgeY[edge]).mul(slopes[edge]).add(edgeX[edge]);
                var sum = x.add(ROUNDER);
                var crossing = sum.reinterpretAsInts()
                        .add(sum.sub(ROUNDER).sub(x).reinterpretAsInts().lanewise(LSHR, 31));
                left = left.max(crossing.and(onLeft[edge]));
                right = right.min(crossing.and(~onLeft[edge]).or(onLeft[edge] >>> 1));
            }
            left.sub(ROUNDER_BITS).min(bounds.right).intoArray(lefts, row + PAD);
            right.max(ROUNDER_BITS).sub(ROUNDER_BITS).intoArray(rights, row + PAD);
        }
    }
}
