package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Colors.WHOLE;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.texture.PixelFootprint.TILE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

/** {@link SecondFilter} for a whole batch. */
final class VectorSecondFilter {
    /** The texels of one axis. */
    private static final class Taps {
        final int[] first = new int[Samples.LENGTH];
        final int[] second = new int[Samples.LENGTH];

        /** The second one's, out of 256. */
        final int[] share = new int[Samples.LENGTH];
    }

    private final VectorFootprints footprints;
    private final Taps columns = new Taps();
    private final Taps rows = new Taps();

    /** With the batch's own texels at the top left, these are the four of a blend. */
    private final int[] topRight = new int[Samples.LENGTH];

    private final int[] bottomLeft = new int[Samples.LENGTH];
    private final int[] bottomRight = new int[Samples.LENGTH];
    private final int[] ownShares = new int[Samples.LENGTH];
    private final int[] cornerShares = new int[Samples.LENGTH];

    private final boolean blends;
    private final Kernel[] pointing;
    private final Kernel[] locating;
    private final Kernel[] blending = {new Weighing(), new Blending(0), new Blending(8)};
    private final Kernel readingOne = new ReadingOne();
    private final Kernel readingFour = new ReadingFour();
    private Samples batch = new Samples();
    private int[] texels = {};

    VectorSecondFilter(VectorFootprints footprints, boolean blends) {
        this.footprints = footprints;
        this.blends = blends;
        pointing = new Kernel[] {new Pointing(footprints.u, columns), new Pointing(footprints.v, rows)};
        locating = new Kernel[] {
            new Straddling(footprints.u, columns),
            new Straddling(footprints.v, rows),
            new Addressing(footprints.u, columns),
            new Addressing(footprints.v, rows)
        };
    }

    void apply(Samples samples, int[] memory, boolean anyMagnified) {
        batch = samples;
        texels = memory;
        boolean anyBlended = anyMagnified && blends;
        for (Kernel kernel : anyBlended ? locating : pointing) {
            kernel.run(samples.count);
        }
        (anyBlended ? readingFour : readingOne).run(samples.count);
        for (int i = 0; anyBlended && i < blending.length; i++) {
            blending[i].run(samples.count);
        }
    }

    private final class ReadingOne extends Kernel {
        @Override
        protected void loop(int count) {
            int[] from = texels;
            int[] upper = rows.first;
            int[] left = columns.first;
            int[] into = batch.texel;
            for (int i = 0; i < count; i++) {
                into[i] = from[upper[i] + left[i]];
            }
        }
    }

    /** Most of the pixels that are large enough to blend lie within one texel, and then the others have no weight. */
    private final class ReadingFour extends Kernel {
        @Override
        protected void loop(int count) {
            readingOne.run(count);
            int[] from = texels;
            int[] across = columns.share;
            int[] down = rows.share;
            for (int i = 0; i < count; i++) {
                if ((across[i] | down[i]) != 0) {
                    topRight[i] = from[rows.first[i] + columns.second[i]];
                    bottomLeft[i] = from[rows.second[i] + columns.first[i]];
                    bottomRight[i] = from[rows.second[i] + columns.second[i]];
                }
            }
        }
    }

    /** Addresses the one texel in the middle of each box. */
    private final class Pointing extends VectorKernel {
        private final FootprintAxis axis;
        private final Taps taps;

        Pointing(FootprintAxis axis, Taps taps) {
            this.axis = axis;
            this.taps = taps;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int alongU = axis.index - 1;
            int bankShift = Bank.U_SHIFT + axis.index * Bank.U_BITS;
            int bankMask = Bank.U_MASK | -axis.index;
            int pitch = 1 + axis.index * (Bank.PITCH - 1);
            for (int i = 0; i < count; i += LANES) {
                var bank = IntVector.fromArray(INTS, batch.bank, i);
                var level =
                        IntVector.fromArray(INTS, footprints.orders, i).sub(1).max(0);
                var order = bank.and(Bank.ORDER_MASK).sub(level).max(0);
                var side = IntVector.broadcast(INTS, 1).lanewise(LSHL, order);
                IntVector.fromArray(INTS, axis.side, i)
                        .lanewise(ASHR, 1)
                        .add(IntVector.fromArray(INTS, axis.start, i))
                        .and(PixelFootprint.TILE - 1)
                        .lanewise(LSHL, order)
                        .lanewise(ASHR, TILE_BITS)
                        .or(bank.lanewise(ASHR, bankShift).and(bankMask))
                        .or(side.and(alongU))
                        .mul(pitch)
                        .intoArray(taps.first, i);
            }
        }
    }

    /** Leaves the two texels' coordinates, at level 0, in place of their addresses. */
    private final class Straddling extends VectorKernel {
        private final FootprintAxis axis;
        private final Taps taps;

        Straddling(FootprintAxis axis, Taps taps) {
            this.axis = axis;
            this.taps = taps;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var shift = IntVector.broadcast(INTS, TILE_BITS)
                        .sub(IntVector.fromArray(INTS, batch.bank, i).and(Bank.ORDER_MASK));
                var blended =
                        IntVector.fromArray(INTS, footprints.orders, i).sub(1).lanewise(ASHR, 31);
                var start = IntVector.fromArray(INTS, axis.start, i);
                var side = IntVector.fromArray(INTS, axis.side, i);
                var first = start.add(side.lanewise(ASHR, 1).and(blended.not())).lanewise(ASHR, shift);
                var over = start.add(side)
                        .sub(first.add(1).lanewise(LSHL, shift))
                        .max(0)
                        .and(blended);
                first.intoArray(taps.first, i);
                first.add(over.min(1)).intoArray(taps.second, i);
                var width = side.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER);
                over.add(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .mul((float) WHOLE)
                        .div(width)
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .sub(ROUNDER_BITS)
                        .intoArray(taps.share, i);
            }
        }
    }

    private final class Addressing extends VectorKernel {
        private final FootprintAxis axis;
        private final Taps taps;

        Addressing(FootprintAxis axis, Taps taps) {
            this.axis = axis;
            this.taps = taps;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int alongU = axis.index - 1;
            int bankShift = Bank.U_SHIFT + axis.index * Bank.U_BITS;
            int bankMask = Bank.U_MASK | -axis.index;
            int pitch = 1 + axis.index * (Bank.PITCH - 1);
            for (int i = 0; i < count; i += LANES) {
                var bank = IntVector.fromArray(INTS, batch.bank, i);
                var order = bank.and(Bank.ORDER_MASK);
                var level = IntVector.fromArray(INTS, footprints.orders, i)
                        .sub(1)
                        .max(0)
                        .min(order);
                var side = IntVector.broadcast(INTS, 1).lanewise(LSHL, order.sub(level));
                var mask = side.sub(1);
                var corner = bank.lanewise(ASHR, bankShift).and(bankMask).or(side.and(alongU));
                IntVector.fromArray(INTS, taps.first, i)
                        .lanewise(ASHR, level)
                        .and(mask)
                        .or(corner)
                        .mul(pitch)
                        .intoArray(taps.first, i);
                IntVector.fromArray(INTS, taps.second, i)
                        .lanewise(ASHR, level)
                        .and(mask)
                        .or(corner)
                        .mul(pitch)
                        .intoArray(taps.second, i);
            }
        }
    }

    /** Turns the two shares into the weights of the right texel, the one below, and the one that is both. */
    private final class Weighing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var across = IntVector.fromArray(INTS, columns.share, i);
                var down = IntVector.fromArray(INTS, rows.share, i);
                var both = across.mul(down).add(WHOLE / 2).lanewise(ASHR, 8);
                var below = down.sub(both);
                IntVector.broadcast(INTS, WHOLE).sub(across).sub(below).intoArray(ownShares, i);
                across.sub(both).intoArray(columns.share, i);
                below.intoArray(rows.share, i);
                both.intoArray(cornerShares, i);
            }
        }
    }

    /** Blends two channels of the texel, and leaves the other two: blue and red at a shift of 0, green and alpha at 8. */
    private final class Blending extends VectorKernel {
        private final int shift;

        Blending(int shift) {
            this.shift = shift;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var own = IntVector.fromArray(INTS, batch.texel, i);
                var right = IntVector.fromArray(INTS, topRight, i)
                        .lanewise(LSHR, shift)
                        .and(PAIR);
                var below = IntVector.fromArray(INTS, bottomLeft, i)
                        .lanewise(LSHR, shift)
                        .and(PAIR);
                var corner = IntVector.fromArray(INTS, bottomRight, i)
                        .lanewise(LSHR, shift)
                        .and(PAIR);
                own.lanewise(LSHR, shift)
                        .and(PAIR)
                        .mul(IntVector.fromArray(INTS, ownShares, i))
                        .add(right.mul(IntVector.fromArray(INTS, columns.share, i)))
                        .add(below.mul(IntVector.fromArray(INTS, rows.share, i)))
                        .add(corner.mul(IntVector.fromArray(INTS, cornerShares, i)))
                        .add(PAIR_HALF)
                        .and(~PAIR)
                        .lanewise(LSHR, 8 - shift)
                        .or(own.and(~(PAIR << shift)))
                        .intoArray(batch.texel, i);
            }
        }
    }
}
