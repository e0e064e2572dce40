package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.walk.Spans.PAD;
import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static dev.edgepair.soft.internal.walk.Visibility.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.Visibility.ONE;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.CELLS;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.DEPTHS;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.US;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.VS;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Draws a {@link SegmentQueue} with a lane for each dot. */
final class VectorDots extends Kernel {
    private final SegmentQueue queue;
    private final VectorLaidDots laid;
    private final Kernel laying = new Laying();

    private VectorDots(SegmentQueue queue) {
        this.queue = queue;
        laid = new VectorLaidDots(queue.brush);
    }

    static Kernel make(SegmentQueue queue) {
        return new VectorDots(queue);
    }

    static Kernel opening(DepthWindow window) {
        return new Opening(window);
    }

    @Override
    protected void loop(int end) {
        laying.run(end);
        laid.write();
    }

    /** One flat loop over segments and their vectors: most have a single one. Each spills over the next. */
    private final class Laying extends VectorKernel {
        @Override
        protected void loop(int end) {
            if (end == 0) {
                return;
            }
            SegmentQueue from = queue;
            int[] records = from.records;
            float[] ramps = from.ramps;
            int[] into = laid.dots;
            int dot = 0;
            for (int at = 0, done = 0; at < end; ) {
                var numbers = IntVector.fromArray(INTS, INT_LANES, 0).add(done);
                var minor = numbers.mul(records[at + SegmentQueue.LEAN]).add(records[at + SegmentQueue.MINOR]);
                var line = minor.lanewise(ASHR, FRACTION_BITS);
                var inBounds = line.sub(from.endLine)
                        .lanewise(AND_NOT, line.sub(from.firstLine))
                        .lanewise(ASHR, 31);
                numbers.mul(from.majorStride)
                        .add(records[at + SegmentQueue.CELL])
                        .add(line.mul(from.minorStride))
                        .and(inBounds)
                        .intoArray(into, CELLS + dot);

                var offset = IntVector.broadcast(INTS, ROUNDER_BITS + ONE / 2)
                        .sub(minor.and(ONE - 1))
                        .reinterpretAsFloats()
                        .sub(ROUNDER);
                var steps = FloatVector.fromArray(FLOATS, COLUMNS, done);
                steps.mul(ramps[at + SegmentQueue.NEARNESS + 1])
                        .add(ramps[at + SegmentQueue.NEARNESS])
                        .add(offset.mul(from.nearnessGradient))
                        .reinterpretAsInts()
                        .max(0)
                        .min(from.nearest)
                        .intoArray(into, DEPTHS + dot);
                var u = steps.mul(ramps[at + SegmentQueue.U + 1])
                        .add(ramps[at + SegmentQueue.U])
                        .add(offset.mul(from.uGradient));
                var v = steps.mul(ramps[at + SegmentQueue.V + 1])
                        .add(ramps[at + SegmentQueue.V])
                        .add(offset.mul(from.vGradient));
                u.reinterpretAsInts().intoArray(into, US + dot);
                v.reinterpretAsInts().intoArray(into, VS + dot);

                int left = records[at + SegmentQueue.DOTS] - done;
                int more = LANES - left >> 31;
                dot += left + (LANES - left & more);
                done = done + LANES & more;
                at += SegmentQueue.RECORD & ~more;
            }
            laid.count = dot;
        }

        @Override
        public void rehearse(int round) {
            run(2 * SegmentQueue.RECORD);
        }
    }

    /** Down each strip of columns in turn: most windows have only one. */
    private static final class Opening extends VectorKernel {
        private final DepthWindow window;

        Opening(DepthWindow window) {
            this.window = window;
        }

        @Override
        protected void loop(int rows) {
            if (rows == 0) {
                return;
            }
            int[] cells = window.cells;
            int[] lefts = window.spans.lefts;
            int[] rights = window.spans.rights;
            int top = window.top;
            int toLimit = window.toLimit;
            for (int strip = 0; strip < window.right - window.left; strip += LANES) {
                int x = window.left + strip;
                var columns = IntVector.fromArray(INTS, INT_LANES, 0).add(x);
                for (int row = 0; row < rows; row = row + 1 & Integer.MAX_VALUE) {
                    int y = top + row;
                    int cell = DEPTH + y * ScreenTile.STRIDE + x;
                    var outside = columns.sub(lefts[y + PAD])
                            .or(columns.sub(rights[y + PAD]).not());
                    outside.lanewise(ASHR, 31)
                            .lanewise(LSHR, 1)
                            .or(IntVector.fromArray(INTS, cells, cell))
                            .intoArray(cells, cell + toLimit);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            window.right = 1 + (round & 1) * LANES;
            run(2);
        }
    }
}
