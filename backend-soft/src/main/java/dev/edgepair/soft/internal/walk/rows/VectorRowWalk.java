package dev.edgepair.soft.internal.walk.rows;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.walk.Spans.PAD;
import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.walk.Fragments;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * A lane for each pixel of a span. Each kernel is one flat loop over rows and their vectors: most spans fit in one, and
 * no processor could predict which do not.
 */
final class VectorRowWalk {
    private VectorRowWalk() {}

    static Kernel dropping(RowWalk walk) {
        return new Dropping(walk);
    }

    static Kernel filling(RowWalk walk) {
        return new Filling(walk);
    }

    static Kernel cutting(RowWalk walk) {
        return new VectorCutting(walk);
    }

    static Kernel offering(RowWalk walk) {
        return new Offering(walk);
    }

    private static final class Dropping extends VectorKernel {
        private final RowWalk walk;

        Dropping(RowWalk walk) {
            this.walk = walk;
        }

        /** Down from the top to the first row that shows, and then up from the bottom. */
        @Override
        protected void loop(int rows) {
            if (rows == 0) {
                return;
            }
            Rect bounds = walk.bounds;
            int[] lefts = walk.spans.lefts;
            int[] rights = walk.spans.rights;
            int top = bounds.top;
            int bottom = top + rows;
            int y = top;
            int end = bottom;
            int step = 1;
            for (int x = lefts[y + PAD]; y != end; ) {
                int right = rights[y + PAD];
                var nearness = FloatVector.fromArray(FLOATS, COLUMNS, x)
                        .mul(walk.perX)
                        .add(y * walk.perY + walk.atOrigin)
                        .reinterpretAsInts()
                        .min(bounds.nearest);
                var inside =
                        IntVector.fromArray(INTS, INT_LANES, 0).add(x - right).lanewise(ASHR, 31);
                var held = IntVector.fromArray(INTS, walk.visibility.cells, DEPTH + y * ScreenTile.STRIDE + x);
                if (!nearness.and(inside).compare(GT, held).anyTrue()) {
                    int more = x + LANES - right >> 31;
                    y += step & ~more;
                    x = x + LANES & more | lefts[y + PAD] & ~more;
                } else if (step > 0) {
                    end = y;
                    y = bottom - 1;
                    x = lefts[y + PAD];
                    step = -1;
                } else {
                    break;
                }
            }
            bounds.top = end;
            bounds.bottom = Math.min(y + 1, bottom);
        }

        @Override
        public void rehearse(int round) {
            walk.atOrigin = 1;
            walk.spans.rights[PAD] = 1;
            walk.spans.rights[PAD + 1] = round & 1;
            walk.bounds.set(0, 0, 1, 2, 1);
            run(2);
        }
    }

    private static final class Filling extends VectorKernel {
        private final RowWalk walk;

        Filling(RowWalk walk) {
            this.walk = walk;
        }

        @Override
        protected void loop(int rows) {
            if (rows == 0) {
                return;
            }
            int[] cells = walk.visibility.cells;
            int[] lefts = walk.spans.lefts;
            int[] rights = walk.spans.rights;
            int bottom = walk.bounds.top + rows;
            int dots = 0;
            for (int y = bottom - rows, x = lefts[y + PAD]; y < bottom; ) {
                int right = rights[y + PAD];
                int at = DEPTH + y * ScreenTile.STRIDE + x;
                var inside =
                        IntVector.fromArray(INTS, INT_LANES, 0).add(x - right).lanewise(ASHR, 31);
                var nearness = FloatVector.fromArray(FLOATS, COLUMNS, x)
                        .mul(walk.perX)
                        .add(y * walk.perY + walk.atOrigin)
                        .reinterpretAsInts()
                        .min(walk.bounds.nearest)
                        .and(inside);
                var held = IntVector.fromArray(INTS, cells, at);
                var nearer = held.max(nearness);
                nearer.intoArray(cells, at);
                // Surfaces are numbered in the order of their walks, so the newest is the greatest.
                held.sub(nearer)
                        .lanewise(ASHR, 31)
                        .and(walk.surface)
                        .max(IntVector.fromArray(INTS, cells, at + TO_SURFACE))
                        .intoArray(cells, at + TO_SURFACE);
                int more = x + LANES - right >> 31;
                dots += Math.max(Math.min(right - x, LANES), 0);
                y += 1 + more;
                x = x + LANES & more | lefts[y + PAD] & ~more;
            }
            walk.counts.dots += dots;
        }

        @Override
        public void rehearse(int round) {
            walk.bounds.set(0, 0, 0, 0, 0);
            run(2);
        }
    }

    private static final class Offering extends VectorKernel {
        private final RowWalk walk;

        Offering(RowWalk walk) {
            this.walk = walk;
        }

        @Override
        protected void loop(int length) {
            if (length == 0) {
                return;
            }
            Fragments batch = walk.fragments;
            int y = walk.offered;
            int left = walk.spans.lefts[y + PAD];
            for (int done = 0; done < length; done += LANES) {
                int i = batch.count + done;
                var columns = FloatVector.fromArray(FLOATS, COLUMNS, left + done);
                IntVector.fromArray(INTS, INT_LANES, 0)
                        .add(y * ScreenTile.STRIDE + left + done)
                        .intoArray(batch.at, i);
                columns.intoArray(batch.x, i);
                FloatVector.broadcast(FLOATS, (float) y).intoArray(batch.y, i);
                columns.mul(walk.perX)
                        .add(y * walk.perY + walk.atOrigin)
                        .reinterpretAsInts()
                        .min(walk.bounds.nearest)
                        .intoArray(batch.depth, i);
                IntVector.broadcast(INTS, walk.surface).intoArray(batch.surface, i);
            }
        }
    }
}
