package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.FLOAT_LANES;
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
    void open(Rect bounds) {
        for (int row = bounds.top; row < bounds.bottom; row += LANES) {
            IntVector.broadcast(INTS, bounds.left).intoArray(lefts, row + PAD);
            IntVector.broadcast(INTS, bounds.right).intoArray(rights, row + PAD);
        }
    }

    @Override
    void limitLeft(float x, float y, float slope, int top, int bottom) {
        for (int row = top; row < bottom; row += LANES) {
            var crossing = FloatVector.fromArray(FLOATS, FLOAT_LANES, 0)
                    .add((float) row)
                    .sub(y)
                    .mul(slope)
                    .add(x);
            var sum = crossing.add(ROUNDER);
            var ceiling = sum.reinterpretAsInts()
                    .add(sum.sub(ROUNDER).sub(crossing).reinterpretAsInts().lanewise(LSHR, 31));
            ceiling.max(ROUNDER_BITS)
                    .sub(ROUNDER_BITS)
                    .max(IntVector.fromArray(INTS, lefts, row + PAD))
                    .intoArray(lefts, row + PAD);
        }
    }

    @Override
    void limitRight(float x, float y, float slope, int top, int bottom) {
        for (int row = top; row < bottom; row += LANES) {
            var crossing = FloatVector.fromArray(FLOATS, FLOAT_LANES, 0)
                    .add((float) row)
                    .sub(y)
                    .mul(slope)
                    .add(x);
            var sum = crossing.add(ROUNDER);
            var ceiling = sum.reinterpretAsInts()
                    .add(sum.sub(ROUNDER).sub(crossing).reinterpretAsInts().lanewise(LSHR, 31));
            ceiling.max(ROUNDER_BITS)
                    .sub(ROUNDER_BITS)
                    .min(IntVector.fromArray(INTS, rights, row + PAD))
                    .intoArray(rights, row + PAD);
        }
    }
}
