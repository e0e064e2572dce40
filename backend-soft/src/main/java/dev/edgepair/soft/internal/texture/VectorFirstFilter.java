package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

final class VectorFirstFilter extends FirstFilter {
    private static final int MANTISSA_BITS = 23;

    private final Kernel[] placing = {
        new Masking(footprints.u), new Masking(footprints.v), new Splitting(0), new Splitting(1)
    };

    VectorFirstFilter(Patterns patterns, Footprints footprints) {
        super(patterns, footprints);
    }

    @Override
    void place() {
        for (Kernel kernel : placing) {
            kernel.run(batch.count);
        }
    }

    /** Leaves the two edges in texels of the table, with {@code TILE_BITS} after the point. */
    private final class Masking extends VectorKernel {
        private final FootprintAxis axis;

        // For a box of the row, and for the one box.
        private final int[][] starts;
        private final int[][] sides;

        Masking(FootprintAxis axis) {
            this.axis = axis;
            starts = new int[][] {axis.partStart, axis.start};
            sides = new int[][] {axis.partSide, axis.side};
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int whole = round >>> 31;
            int[] firsts = starts[whole];
            int[] lengths = sides[whole];
            int at = axis.index * AXIS;
            for (int i = 0; i < count; i += LANES) {
                var side = IntVector.fromArray(INTS, lengths, i);
                var near = IntVector.fromArray(INTS, axis.partStep, i)
                        .mul(round + whole)
                        .add(IntVector.fromArray(INTS, firsts, i))
                        .max(IntVector.fromArray(INTS, axis.least, i))
                        .min(IntVector.fromArray(INTS, axis.most, i).sub(side))
                        .and(TILE - 1);
                var order = IntVector.fromArray(INTS, batch.bank, i)
                        .and(Bank.ORDER_MASK)
                        .min(SummedAreas.MAX_ORDER);
                var end = near.add(side);
                var within = end.sub(TILE)
                        .lanewise(LSHL, order)
                        .sub(SummedAreas.MARGIN * TILE)
                        .lanewise(ASHR, 31);
                var back = end.and(-TILE).and(within.not());
                back.lanewise(ASHR, TILE_BITS).intoArray(places, BORDERS + at + i);
                near.lanewise(LSHL, order).intoArray(places, NEAR + at + i);
                end.sub(back).lanewise(LSHL, order).intoArray(places, FAR + at + i);
                side.add(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .mul(order.lanewise(LSHL, MANTISSA_BITS)
                                .add(ONE_BITS - (TILE_BITS << MANTISSA_BITS))
                                .reinterpretAsFloats())
                        .intoArray(measures, LENGTHS + at + i);
            }
        }
    }

    /** Parts each edge into a place in the table and a fraction. */
    private final class Splitting extends VectorKernel {
        private final int axis;

        Splitting(int axis) {
            this.axis = axis;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int at = axis * AXIS;
            int perSide = SummedAreas.ENTRY * axis;
            for (int i = 0; i < count; i += LANES) {
                var order = IntVector.fromArray(INTS, batch.bank, i)
                        .and(Bank.ORDER_MASK)
                        .min(SummedAreas.MAX_ORDER);
                var stride = IntVector.broadcast(INTS, perSide)
                        .lanewise(LSHL, order)
                        .add(SummedAreas.ENTRY + perSide * SummedAreas.MARGIN);
                var near = IntVector.fromArray(INTS, places, NEAR + at + i);
                var far = IntVector.fromArray(INTS, places, FAR + at + i);
                near.lanewise(ASHR, TILE_BITS).mul(stride).intoArray(places, NEAR + at + i);
                far.lanewise(ASHR, TILE_BITS).mul(stride).intoArray(places, FAR + at + i);
                near.and(TILE - 1)
                        .lanewise(LSHL, MANTISSA_BITS - TILE_BITS)
                        .or(ONE_BITS)
                        .reinterpretAsFloats()
                        .sub(1f)
                        .intoArray(measures, NEAR + at + i);
                far.and(TILE - 1)
                        .lanewise(LSHL, MANTISSA_BITS - TILE_BITS)
                        .or(ONE_BITS)
                        .reinterpretAsFloats()
                        .sub(1f)
                        .intoArray(measures, FAR + at + i);
            }
        }
    }
}
