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
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_U;
import static dev.edgepair.soft.internal.walk.Visibility.TO_V;
import static java.lang.Float.intBitsToFloat;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.texture.Bank;
import dev.edgepair.soft.internal.walk.Stencil;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Draws a {@link SegmentQueue} with a lane for each dot. No processor can predict where a segment ends or which of its
 * dots show, so they are laid end to end, and then written by a loop that has no branch: a dot that fails goes to cell 0.
 */
final class VectorDots extends Kernel {
    // The planes of the dots. One array leaves the loops enough registers.
    private static final int PLANE = SegmentQueue.CAPACITY * ScreenTile.MAX_WIDTH + 3 * Lanes.SLACK;
    private static final int CELLS = 0;
    private static final int DEPTHS = PLANE;
    private static final int US = 2 * PLANE;
    private static final int VS = 3 * PLANE;
    private static final int TEXELS = 4 * PLANE;

    private final int[] dots = new int[TEXELS + PLANE];
    private final SegmentQueue queue;
    private final Kernel laying = new Laying();
    private final Kernel writingSolid = new WritingSolid();
    private final Kernel writingCutout = new WritingCutout();
    private int laid;

    private VectorDots(SegmentQueue queue) {
        this.queue = queue;
    }

    static Kernel make(SegmentQueue queue) {
        return new VectorDots(queue);
    }

    static Kernel opening(DepthWindow window) {
        return new Opening(window);
    }

    @Override
    protected void loop(int end) {
        laid = 0;
        laying.run(end);
        (queue.cutout ? writingCutout : writingSolid).run(laid);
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
            int[] into = dots;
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
                steps.mul(intBitsToFloat(records[at + SegmentQueue.NEARNESS + 1]))
                        .add(intBitsToFloat(records[at + SegmentQueue.NEARNESS]))
                        .add(offset.mul(from.nearnessGradient))
                        .reinterpretAsInts()
                        .max(0)
                        .min(from.nearest)
                        .intoArray(into, DEPTHS + dot);
                var u = steps.mul(intBitsToFloat(records[at + SegmentQueue.U + 1]))
                        .add(intBitsToFloat(records[at + SegmentQueue.U]))
                        .add(offset.mul(from.uGradient));
                var v = steps.mul(intBitsToFloat(records[at + SegmentQueue.V + 1]))
                        .add(intBitsToFloat(records[at + SegmentQueue.V]))
                        .add(offset.mul(from.vGradient));
                u.reinterpretAsInts().intoArray(into, US + dot);
                v.reinterpretAsInts().intoArray(into, VS + dot);
                if (from.cutout) {
                    Stencil stencil = from.stencil;
                    v.add(Stencil.FIXER)
                            .reinterpretAsInts()
                            .lanewise(ASHR, stencil.shift)
                            .and(stencil.mask)
                            .mul(Bank.PITCH)
                            .add(u.add(Stencil.FIXER)
                                    .reinterpretAsInts()
                                    .lanewise(ASHR, stencil.shift)
                                    .and(stencil.mask))
                            .add(stencil.corner)
                            .intoArray(into, TEXELS + dot);
                }

                int left = records[at + SegmentQueue.DOTS] - done;
                int more = LANES - left >> 31;
                dot += left + (LANES - left & more);
                done = done + LANES & more;
                at += SegmentQueue.RECORD & ~more;
            }
            laid = dot;
        }

        @Override
        public void rehearse(int round) {
            queue.cutout = (round & 1) == 0;
            run(2 * SegmentQueue.RECORD);
        }
    }

    private final class WritingSolid extends Kernel {
        @Override
        protected void loop(int count) {
            int[] from = dots;
            int[] cells = queue.cells;
            int surface = queue.surface;
            int toLimit = queue.window.toLimit;
            for (int dot = 0; dot < count; dot++) {
                int cell = from[CELLS + dot];
                int v = from[VS + dot];
                int u = from[US + dot];
                int depth = from[DEPTHS + dot];
                cell &= cells[cell + toLimit] - depth >> 31;
                cells[cell] = depth;
                cells[cell + TO_V] = v;
                cells[cell + TO_U] = u;
                cells[cell + TO_SURFACE] = surface;
            }
        }
    }

    private final class WritingCutout extends Kernel {
        @Override
        protected void loop(int count) {
            int[] from = dots;
            int[] cells = queue.cells;
            int[] texels = queue.stencil.texels;
            int surface = queue.surface;
            int toLimit = queue.window.toLimit;
            for (int dot = 0; dot < count; dot++) {
                int cell = from[CELLS + dot];
                int texel = texels[from[TEXELS + dot]];
                int depth = from[DEPTHS + dot];
                cell &= (cells[cell + toLimit] - depth & texel) >> 31;
                cells[cell] = depth;
                cells[cell + TO_V] = from[VS + dot];
                cells[cell + TO_U] = from[US + dot];
                cells[cell + TO_SURFACE] = surface;
            }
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
