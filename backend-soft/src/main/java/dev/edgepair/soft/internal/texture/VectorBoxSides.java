package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

/** Finds each pixel's table, and each {@link BoxSide} of its footprint there. */
final class VectorBoxSides {
    /** From a plane for u to the same for v. */
    static final int AXIS = Samples.LENGTH;

    // The planes: the key of the first channel's table, the one box, the first box of the row, and the row's step.
    static final int KEY = 0;
    static final int ONE = AXIS;
    static final int ROW = 3 * AXIS;
    static final int STEP = 5 * AXIS;

    final int[] pixels = new int[STEP + 2 * AXIS];

    private final VectorFootprints footprints;
    private final Kernel[] placingOne;
    private final Kernel[] placingRow;
    private Samples batch = new Samples();

    VectorBoxSides(VectorFootprints footprints) {
        this.footprints = footprints;
        FootprintAxis u = footprints.u;
        FootprintAxis v = footprints.v;
        placingOne =
                new Kernel[] {new Keying(), new Placing(u, u.start, u.side, ONE), new Placing(v, v.start, v.side, ONE)};
        placingRow =
                new Kernel[] {new Placing(u, u.partStart, u.partSide, ROW), new Placing(v, v.partStart, v.partSide, ROW)
                };
    }

    void placeOne(Samples samples) {
        batch = samples;
        for (Kernel kernel : placingOne) {
            kernel.run(samples.count);
        }
    }

    /** Follows {@link #placeOne}. */
    void placeRow(Samples samples) {
        footprints.divide(samples);
        for (Kernel kernel : placingRow) {
            kernel.run(samples.count);
        }
    }

    /** As {@link SummedAreas#order} and {@link AreaTables#key}. */
    private final class Keying extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var level = IntVector.fromArray(INTS, footprints.orders, i)
                        .sub(SummedAreas.BOX_ORDER)
                        .max(0);
                var order = IntVector.fromArray(INTS, batch.bank, i)
                        .and(Bank.ORDER_MASK)
                        .sub(level)
                        .max(0)
                        .min(SummedAreas.MAX_ORDER);
                IntVector.fromArray(INTS, batch.material, i)
                        .lanewise(LSHR, Samples.SLOT_SHIFT)
                        .lanewise(LSHL, AreaTables.SLOT_SHIFT)
                        .or(order.lanewise(LSHL, AreaTables.ORDER_SHIFT))
                        .intoArray(pixels, KEY + i);
            }
        }
    }

    /** As {@link BoxSide#of} and {@link BoxSide#step}. */
    private final class Placing extends VectorKernel {
        private final FootprintAxis axis;
        private final int[] starts;
        private final int[] sides;
        private final int plane;

        Placing(FootprintAxis axis, int[] starts, int[] sides, int plane) {
            this.axis = axis;
            this.starts = starts;
            this.sides = sides;
            this.plane = plane;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int at = axis.index * AXIS;
            for (int i = 0; i < count; i += LANES) {
                var shift = IntVector.broadcast(INTS, BoxSide.SPARE_BITS)
                        .sub(IntVector.fromArray(INTS, pixels, KEY + i)
                                .lanewise(LSHR, AreaTables.ORDER_SHIFT)
                                .and(Bank.ORDER_MASK));
                var half = IntVector.broadcast(INTS, 1).lanewise(LSHL, shift).lanewise(LSHR, 1);
                var start = IntVector.fromArray(INTS, starts, i);
                var side = IntVector.fromArray(INTS, sides, i);
                var first = side.lanewise(ASHR, 1).min(half).add(start).lanewise(ASHR, shift);
                start.add(side)
                        .add(half)
                        .lanewise(ASHR, shift)
                        .sub(first)
                        .max(1)
                        .min(BoxSide.MAX_LENGTH)
                        .or(first.lanewise(LSHL, BoxSide.START_SHIFT))
                        .intoArray(pixels, plane + at + i);
                IntVector.fromArray(INTS, axis.partStep, i)
                        .add(half)
                        .lanewise(ASHR, shift)
                        .lanewise(LSHL, BoxSide.START_SHIFT)
                        .intoArray(pixels, STEP + at + i);
            }
        }
    }
}
