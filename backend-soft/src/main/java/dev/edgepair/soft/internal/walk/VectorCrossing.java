package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.walk.Spans.EDGE;
import static dev.edgepair.soft.internal.walk.Spans.PAD;
import static dev.edgepair.soft.internal.walk.Spans.SLOPE;
import static dev.edgepair.soft.internal.walk.Spans.UPPER_X;
import static dev.edgepair.soft.internal.walk.Spans.UPPER_Y;
import static java.lang.Float.floatToRawIntBits;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;

/**
 * Finds the {@link Spans} of a quad, a lane for each row. The bits of floats that are not negative order as ints do,
 * so the edges are compared before they are rounded.
 */
final class VectorCrossing extends VectorKernel {
    private final Spans spans;

    private VectorCrossing(Spans spans) {
        this.spans = spans;
    }

    static Kernel make(Spans spans) {
        return new VectorCrossing(spans);
    }

    @Override
    protected void loop(int rows) {
        if (rows == 0) {
            return;
        }
        float[] edges = spans.edges;
        int[] onLeft = spans.onLeft;
        int top = spans.bounds.top;
        int leftmost = floatToRawIntBits(spans.bounds.left);
        int rightmost = floatToRawIntBits(spans.bounds.right);
        // Where there are too few edges, the last stands in.
        int first = spans.firstEdge;
        int last = spans.lastEdge;
        int second = Math.min(first + EDGE, last);
        int third = Math.min(first + 2 * EDGE, last);
        for (int row = top; row < top + rows; row += LANES) {
            var y = FloatVector.fromArray(FLOATS, COLUMNS, row);
            var a = y.sub(edges[first + UPPER_Y])
                    .mul(edges[first + SLOPE])
                    .add(edges[first + UPPER_X])
                    .reinterpretAsInts();
            var b = y.sub(edges[second + UPPER_Y])
                    .mul(edges[second + SLOPE])
                    .add(edges[second + UPPER_X])
                    .reinterpretAsInts();
            var c = y.sub(edges[third + UPPER_Y])
                    .mul(edges[third + SLOPE])
                    .add(edges[third + UPPER_X])
                    .reinterpretAsInts();
            var d = y.sub(edges[last + UPPER_Y])
                    .mul(edges[last + SLOPE])
                    .add(edges[last + UPPER_X])
                    .reinterpretAsInts();
            var left = a.and(onLeft[first])
                    .max(b.and(onLeft[second]))
                    .max(c.and(onLeft[third]).max(d.and(onLeft[last])))
                    .max(leftmost)
                    .min(rightmost)
                    .reinterpretAsFloats();
            var right = a.max(onLeft[first] >>> 1)
                    .min(b.max(onLeft[second] >>> 1))
                    .min(c.max(onLeft[third] >>> 1).min(d.max(onLeft[last] >>> 1)))
                    .min(rightmost)
                    .reinterpretAsFloats();
            var leftSum = left.add(ROUNDER);
            leftSum.sub(ROUNDER)
                    .sub(left)
                    .reinterpretAsInts()
                    .lanewise(LSHR, 31)
                    .add(leftSum.reinterpretAsInts())
                    .sub(ROUNDER_BITS)
                    .intoArray(spans.lefts, row + PAD);
            var rightSum = right.add(ROUNDER);
            rightSum.sub(ROUNDER)
                    .sub(right)
                    .reinterpretAsInts()
                    .lanewise(LSHR, 31)
                    .add(rightSum.reinterpretAsInts())
                    .sub(ROUNDER_BITS)
                    .intoArray(spans.rights, row + PAD);
        }
    }
}
