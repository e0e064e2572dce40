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

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.texture.Bank;
import dev.edgepair.soft.internal.walk.Stencil;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Fills a cutout's spans. Its pixels are laid end to end, a lane to each, and then tested and written by a loop that has
 * no branch: one that fails goes to cell 0.
 */
final class VectorCutting extends Kernel {
    private static final int ROWS_AT_ONCE = 16;

    // The planes of the pixels.
    private static final int PLANE = ROWS_AT_ONCE * ScreenTile.MAX_WIDTH + 3 * Lanes.SLACK;
    private static final int CELLS = 0;
    private static final int DEPTHS = PLANE;
    private static final int TEXELS = 2 * PLANE;

    private final int[] pixels = new int[TEXELS + PLANE];
    private final RowWalk walk;
    private final Kernel laying = new Laying();
    private int top;
    private int laid;

    VectorCutting(RowWalk walk) {
        this.walk = walk;
    }

    @Override
    protected void loop(int rows) {
        int bottom = walk.bounds.top + rows;
        for (top = walk.bounds.top; top < bottom; top += ROWS_AT_ONCE) {
            laying.run(Math.min(bottom - top, ROWS_AT_ONCE));
            write(laid);
            walk.counts.dots += laid;
        }
    }

    private void write(int count) {
        int[] from = pixels;
        int[] cells = walk.visibility.cells;
        int[] texels = walk.stencil.texels;
        int surface = walk.surface;
        for (int i = 0; i < count; i++) {
            int cell = from[CELLS + i];
            int depth = from[DEPTHS + i];
            cell &= (cells[cell] - depth & texels[from[TEXELS + i]]) >> 31;
            cells[cell] = depth;
            cells[cell + TO_SURFACE] = surface;
        }
    }

    private final class Laying extends VectorKernel {
        @Override
        protected void loop(int rows) {
            if (rows == 0) {
                return;
            }
            RowWalk with = walk;
            int[] lefts = with.spans.lefts;
            int[] rights = with.spans.rights;
            int[] into = pixels;
            FlatQuad quad = with.quad;
            Stencil stencil = with.stencil;
            float wPerX = (float) quad.perW.perX;
            float uPerX = (float) quad.uOverW.perX;
            float vPerX = (float) quad.vOverW.perX;
            int bottom = top + rows;
            int done = 0;
            for (int y = top, x = lefts[y + PAD]; y < bottom; ) {
                float perW = (float) (quad.perW.atOrigin + quad.perW.perY * y);
                float uOverW = (float) (quad.uOverW.atOrigin + quad.uOverW.perY * y);
                float vOverW = (float) (quad.vOverW.atOrigin + quad.vOverW.perY * y);
                var columns = FloatVector.fromArray(FLOATS, COLUMNS, x);
                var w = FloatVector.broadcast(FLOATS, 1f).div(columns.mul(wPerX).add(perW));
                var u = columns.mul(uPerX).add(uOverW).mul(w).add(Stencil.FIXER).reinterpretAsInts();
                var v = columns.mul(vPerX).add(vOverW).mul(w).add(Stencil.FIXER).reinterpretAsInts();
                var row = v.lanewise(ASHR, stencil.shift)
                        .and(stencil.mask)
                        .mul(Bank.PITCH)
                        .add(stencil.corner);
                row.add(u.lanewise(ASHR, stencil.shift).and(stencil.mask)).intoArray(into, TEXELS + done);
                var nearness = columns.mul(with.perX)
                        .add(y * with.perY + with.atOrigin)
                        .reinterpretAsInts();
                nearness.max(0).min(with.bounds.nearest).intoArray(into, DEPTHS + done);
                IntVector.fromArray(INTS, INT_LANES, 0)
                        .add(DEPTH + y * ScreenTile.STRIDE + x)
                        .intoArray(into, CELLS + done);
                int left = rights[y + PAD] - x;
                int more = LANES - left >> 31;
                done += (left & ~(left >> 31)) + (LANES - left & more);
                y += 1 + more;
                x = x + LANES & more | lefts[y + PAD] & ~more;
            }
            laid = done;
        }

        @Override
        public void rehearse(int round) {
            run(2);
        }
    }
}
