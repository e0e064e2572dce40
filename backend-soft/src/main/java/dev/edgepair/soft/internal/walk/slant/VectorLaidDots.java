package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_U;
import static dev.edgepair.soft.internal.walk.Visibility.TO_V;
import static java.lang.Float.intBitsToFloat;
import static jdk.incubator.vector.VectorOperators.ASHR;

import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.texture.Bank;
import dev.edgepair.soft.internal.walk.Stencil;
import jdk.incubator.vector.IntVector;

/**
 * Dots that vectors have laid end to end. No processor can predict where a segment ends or which of its dots show, so
 * they are written by a loop that has no branch: a dot that fails goes to cell 0.
 */
final class VectorLaidDots {
    // The planes of the dots. One array leaves the loops enough registers.
    private static final int PLANE = SegmentQueue.CAPACITY * ScreenTile.MAX_WIDTH + 3 * Lanes.SLACK;
    static final int CELLS = 0;
    static final int DEPTHS = PLANE;
    static final int US = 2 * PLANE;
    static final int VS = 3 * PLANE;
    private static final int TEXELS = 4 * PLANE;

    final int[] dots = new int[TEXELS + PLANE];
    int count;

    private final Brush brush;
    private final Kernel addressing = new Addressing();
    private final Kernel writingSolid = new WritingSolid();
    private final Kernel writingCutout = new WritingCutout();
    private final Kernel offering = new Offering();

    VectorLaidDots(Brush brush) {
        this.brush = brush;
    }

    void write() {
        if (brush.cutout) {
            addressing.run(count);
            writingCutout.run(count);
        } else {
            (brush.translucent ? offering : writingSolid).run(count);
        }
        count = 0;
    }

    private final class WritingSolid extends Kernel {
        @Override
        protected void loop(int laid) {
            int[] from = dots;
            int[] cells = brush.window.cells;
            int surface = brush.surface;
            int toLimit = brush.window.toLimit;
            for (int dot = 0; dot < laid; dot++) {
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
        protected void loop(int laid) {
            int[] from = dots;
            int[] cells = brush.window.cells;
            int[] texels = brush.stencil.texels;
            int surface = brush.surface;
            int toLimit = brush.window.toLimit;
            for (int dot = 0; dot < laid; dot++) {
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

    private final class Offering extends Kernel {
        @Override
        protected void loop(int laid) {
            int[] from = dots;
            for (int dot = 0; dot < laid; dot++) {
                int cell = from[CELLS + dot];
                if (from[DEPTHS + dot] > brush.window.cells[cell + brush.window.toLimit]) {
                    brush.offer(
                            cell, from[DEPTHS + dot], intBitsToFloat(from[US + dot]), intBitsToFloat(from[VS + dot]));
                }
            }
        }
    }

    /** Finds the texel of the stencil under each dot. */
    private final class Addressing extends VectorKernel {
        @Override
        protected void loop(int laid) {
            if (laid == 0) {
                return;
            }
            int[] all = dots;
            Stencil stencil = brush.stencil;
            for (int dot = 0; dot < laid; dot += LANES) {
                var u = IntVector.fromArray(INTS, all, US + dot)
                        .reinterpretAsFloats()
                        .add(Stencil.FIXER)
                        .reinterpretAsInts();
                var v = IntVector.fromArray(INTS, all, VS + dot)
                        .reinterpretAsFloats()
                        .add(Stencil.FIXER)
                        .reinterpretAsInts();
                v.lanewise(ASHR, stencil.shift)
                        .and(stencil.mask)
                        .mul(Bank.PITCH)
                        .add(u.lanewise(ASHR, stencil.shift).and(stencil.mask))
                        .add(stencil.corner)
                        .intoArray(all, TEXELS + dot);
            }
        }
    }
}
