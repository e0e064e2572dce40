package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Colors.WHOLE;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

final class VectorSecondFilter extends SecondFilter {
    private Samples batch = new Samples();

    private final Kernel[] locating = {
        new Straddling(footprints.u, columns),
        new Straddling(footprints.v, rows),
        new Addressing(footprints.u, columns),
        new Addressing(footprints.v, rows)
    };
    private final Kernel blending = new Blending();

    VectorSecondFilter(FilterOptions options, TextureMemory memory, Footprints footprints) {
        super(options, memory, footprints);
    }

    @Override
    void locate(Samples samples) {
        batch = samples;
        for (Kernel kernel : locating) {
            kernel.run(samples.count);
        }
    }

    @Override
    void blend(Samples samples) {
        blending.run(samples.count);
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
                var blended = IntVector.fromArray(INTS, footprints.orders, i)
                        .sub(1)
                        .lanewise(ASHR, 31)
                        .and(blends);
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

    private final class Blending extends VectorKernel {

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var across = IntVector.fromArray(INTS, columns.share, i);
                var down = IntVector.fromArray(INTS, rows.share, i);
                var both = across.mul(down).add(WHOLE / 2).lanewise(ASHR, 8);
                var right = across.sub(both);
                var below = down.sub(both);
                var own = IntVector.broadcast(INTS, WHOLE).sub(across).sub(below);
                var a = IntVector.fromArray(INTS, batch.texel, i);
                var b = IntVector.fromArray(INTS, topRight, i);
                var c = IntVector.fromArray(INTS, bottomLeft, i);
                var d = IntVector.fromArray(INTS, bottomRight, i);
                var redBlue = a.and(PAIR)
                        .mul(own)
                        .add(b.and(PAIR).mul(right))
                        .add(c.and(PAIR).mul(below))
                        .add(d.and(PAIR).mul(both))
                        .add(PAIR_HALF);
                var alphaGreen = a.lanewise(LSHR, 8)
                        .and(PAIR)
                        .mul(own)
                        .add(b.lanewise(LSHR, 8).and(PAIR).mul(right))
                        .add(c.lanewise(LSHR, 8).and(PAIR).mul(below))
                        .add(d.lanewise(LSHR, 8).and(PAIR).mul(both))
                        .add(PAIR_HALF);
                redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR)).intoArray(batch.texel, i);
            }
        }
    }
}
