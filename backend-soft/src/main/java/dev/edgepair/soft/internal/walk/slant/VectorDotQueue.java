package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.walk.slant.Piece.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.slant.Piece.ONE;
import static jdk.incubator.vector.VectorOperators.ASHR;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** A lane for each dot of a segment. A short segment spills over the next, which is written after it. */
final class VectorDotQueue extends DotQueue {
    private VectorDotQueue(Visibility visibility, Spans spans, Stencil stencil) {
        super(visibility, spans, stencil);
    }

    static DotQueue make(Visibility visibility, Spans spans, Stencil stencil) {
        return new VectorDotQueue(visibility, spans, stencil);
    }

    @Override
    void layOut(Rect bounds) {
        // One flat loop over segments and their vectors: most have a single one.
        for (int at = 0, done = 0, dot = 0; at < end; ) {
            var numbers = IntVector.fromArray(INTS, INT_LANES, 0).add(done);
            var fixedX = numbers.mul(courses[at + STEP_X]).add(courses[at + X]);
            var fixedY = numbers.mul(courses[at + STEP_Y]).add(courses[at + Y]);
            fixedX.lanewise(ASHR, FRACTION_BITS).intoArray(columns, dot);
            fixedY.lanewise(ASHR, FRACTION_BITS)
                    .max(bounds.top - 1)
                    .min(bounds.bottom)
                    .intoArray(rows, dot);
            var offset = IntVector.broadcast(INTS, ROUNDER_BITS + ONE / 2)
                    .sub(fixedX.add(fixedY).and(ONE - 1))
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
            var steps = FloatVector.fromArray(FLOATS, COLUMNS, done);
            steps.mul(ramps[at + NEARNESS + 1])
                    .add(ramps[at + NEARNESS])
                    .add(offset.mul(ramps[at + NEARNESS + 2]))
                    .reinterpretAsInts()
                    .max(0)
                    .min(bounds.nearest)
                    .intoArray(depths, dot);
            steps.mul(ramps[at + U + 1])
                    .add(ramps[at + U])
                    .add(offset.mul(ramps[at + U + 2]))
                    .intoArray(us, dot);
            steps.mul(ramps[at + V + 1])
                    .add(ramps[at + V])
                    .add(offset.mul(ramps[at + V + 2]))
                    .intoArray(vs, dot);
            int left = courses[at + DOTS] - done;
            dot += Math.min(left, LANES);
            done = left > LANES ? done + LANES : 0;
            at += left > LANES ? 0 : RECORD;
        }
    }
}
