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

import dev.edgepair.soft.internal.math.Apart;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.IntVector;

final class VectorSecondFilter extends SecondFilter {
    private final List<Consumer<Samples>> locating = List.of(
            straddling(footprints.u, columns),
            straddling(footprints.v, rows),
            addressing(footprints.u, columns),
            addressing(footprints.v, rows));
    private final Consumer<Samples> blending = this::mixFour;

    VectorSecondFilter(FilterOptions options, TextureMemory memory, Footprints footprints) {
        super(options, memory, footprints);
    }

    private Consumer<Samples> straddling(FootprintAxis axis, Taps taps) {
        return samples -> findShares(samples, axis, taps);
    }

    private Consumer<Samples> addressing(FootprintAxis axis, Taps taps) {
        return samples -> findAddresses(samples, axis, taps);
    }

    @Override
    void locate(Samples samples) {
        Apart.runAll(locating, samples);
    }

    /** Leaves the two texels' coordinates, at level 0, in place of their addresses. */
    private void findShares(Samples samples, FootprintAxis axis, Taps taps) {
        for (int i = 0; i < samples.count; i += LANES) {
            var shift = IntVector.broadcast(INTS, TILE_BITS)
                    .sub(IntVector.fromArray(INTS, samples.bank, i).and(Bank.ORDER_MASK));
            var texel = IntVector.broadcast(INTS, 1).lanewise(LSHL, shift);
            var magnified =
                    IntVector.fromArray(INTS, footprints.orders, i).sub(1).lanewise(ASHR, 31);
            var reach = IntVector.fromArray(INTS, axis.side, i)
                    .min(texel)
                    .lanewise(ASHR, 1)
                    .and(magnified.and(blends));
            var centre = IntVector.fromArray(INTS, axis.centre, i);
            var most = IntVector.fromArray(INTS, axis.most, i);
            var from = centre.sub(reach)
                    .max(IntVector.fromArray(INTS, axis.least, i))
                    .min(most.sub(1));
            var to = centre.add(reach).min(most);
            var first = from.lanewise(ASHR, shift);
            var over = to.sub(first.add(1).lanewise(LSHL, shift)).max(0);
            first.intoArray(taps.first, i);
            first.add(over.min(1)).intoArray(taps.second, i);
            var width = to.sub(from).max(1).add(ROUNDER_BITS).reinterpretAsFloats();
            over.add(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .mul((float) WHOLE)
                    .div(width.sub(ROUNDER))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .intoArray(taps.share, i);
        }
    }

    private void findAddresses(Samples samples, FootprintAxis axis, Taps taps) {
        int alongU = axis.index - 1;
        int bankShift = axis.index == 0 ? Bank.U_SHIFT : Bank.V_SHIFT;
        int bankMask = axis.index == 0 ? Bank.U_MASK : -1;
        int pitch = axis.index == 0 ? 1 : Bank.PITCH;
        for (int i = 0; i < samples.count; i += LANES) {
            var bank = IntVector.fromArray(INTS, samples.bank, i);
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

    @Override
    void blend(Samples samples) {
        Apart.run(blending, samples);
    }

    private void mixFour(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var across = IntVector.fromArray(INTS, columns.share, i);
            var down = IntVector.fromArray(INTS, rows.share, i);
            var both = across.mul(down).add(WHOLE / 2).lanewise(ASHR, 8);
            var right = across.sub(both);
            var below = down.sub(both);
            var own = IntVector.broadcast(INTS, WHOLE).sub(across).sub(below);
            var a = IntVector.fromArray(INTS, samples.texel, i);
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
            redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR)).intoArray(samples.texel, i);
        }
    }
}
