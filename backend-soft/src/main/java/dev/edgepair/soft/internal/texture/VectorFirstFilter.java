package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.texture.PixelFootprint.TILE;
import static dev.edgepair.soft.internal.texture.PixelFootprint.TILE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * {@link FirstFilter} for a whole batch. A round places one box of every footprint of the batch in the {@link SummedAreas}, and
 * reads it for just those channels of those pixels whose plan names the round.
 */
final class VectorFirstFilter {
    /** The round of the one box. The boxes of the row are numbered from 0. */
    private static final int WHOLE = -1;

    private static final int MANTISSA_BITS = 23;

    // Where each kind of value of a {@link BoxSide} starts in the two arrays below. With an array for each, the reading
    // loop would run out
    // of registers. The second of each pair, for v, is a further AXIS on.
    private static final int AXIS = Samples.LENGTH;
    private static final int NEAR = 0;
    private static final int FAR = 2 * AXIS;
    private static final int BORDERS = 4 * AXIS;
    private static final int LENGTHS = 4 * AXIS;

    /** The box's edges, in floats from its table's start, and the whole tiles by which a far one was brought back. */
    private final int[] places = new int[6 * AXIS];

    /** How far into its texel each edge lies, and the box's sides in texels. */
    private final float[] measures = new float[6 * AXIS];

    /** By channel, the mean over each pixel's boxes; stale where the channel took none. */
    final float[][] means = new float[Channels.COUNT][Samples.LENGTH];

    private final int[] tableOrders = new int[Samples.LENGTH];

    /** Floats from one texel of each pixel's table to the next, along u and then along v. */
    private final int[] strides = new int[2 * AXIS];

    private final VectorFootprints footprints;
    private final Kernel sizing = new Sizing();
    private final AreaTables tables;
    private final Kernel[] placing;
    private final Kernel reading = new Reading();
    private final BoxSide[] longSides = {new BoxSide(), new BoxSide()};

    // What the kernels work on.
    private Samples batch = new Samples();
    private int round;
    private int channel;
    private int planBit;

    /** The pixel that the reading has come to. */
    private int next;

    private int boxesRead;

    VectorFirstFilter(AreaTables tables, VectorFootprints footprints) {
        this.tables = tables;
        Arrays.fill(strides, 0, AXIS, SummedAreas.ENTRY);
        this.footprints = footprints;
        placing = new Kernel[] {
            new Masking(footprints.u),
            new Masking(footprints.v),
            new Wrapping(0),
            new Wrapping(1),
            new Splitting(0),
            new Splitting(1)
        };
    }

    /** Finds the {@link #means}, and returns how many boxes that took. */
    int apply(Samples samples) {
        batch = samples;
        boxesRead = 0;
        sizing.run(samples.count);
        int anyPlan = any(footprints.plans, 0, samples.count);
        for (round = WHOLE; round < PixelFootprint.MANY; round++) {
            int shift = round == WHOLE
                    ? 0
                    : round < PixelFootprint.FEW ? VectorFootprints.FEW_SHIFT : VectorFootprints.MANY_SHIFT;
            if ((anyPlan >> shift & Controller.ALL_CHANNELS) != 0) {
                for (Kernel kernel : placing) {
                    kernel.run(samples.count);
                }
                read(anyPlan >> shift & Controller.ALL_CHANNELS, shift);
            }
        }
        return boxesRead;
    }

    private static int any(int[] values, int from, int count) {
        int any = 0;
        for (int i = from; i < from + count; i++) {
            any |= values[i];
        }
        return any;
    }

    private void read(int channels, int planShift) {
        boolean anyLong = (any(places, BORDERS, batch.count) | any(places, BORDERS + AXIS, batch.count)) != 0;
        for (int due = channels; due != 0; due &= due - 1) {
            channel = Integer.numberOfTrailingZeros(due);
            planBit = 1 << planShift + channel;
            next = 0;
            reading.run(batch.count);
            while (next < batch.count) {
                tables.get(batch.slot(next), channel);
                reading.run(batch.count);
            }
            if (anyLong) {
                addBordersCrossed();
            }
        }
    }

    private int tableKey(int i) {
        return AreaTables.key(footprints.plans[i] >>> Samples.SLOT_SHIFT, channel);
    }

    private float share() {
        return FirstFilter.share(Math.max(round, 0));
    }

    /**
     * It stops at a pixel whose table is not yet at hand, so that the loop calls nothing. It is scalar, for
     * the processor's own gather is no quicker.
     */
    private final class Reading extends Kernel {
        @Override
        protected void loop(int count) {
            float[] @Nullable [] atHand = tables.atHand;
            float[] into = means[channel];
            float share = share();
            int read = 0;
            int i = next;
            for (; i < count; i++) {
                if ((footprints.plans[i] & planBit) == 0) {
                    continue;
                }
                float[] table = atHand[tableKey(i)];
                if (table == null) {
                    break;
                }
                int top = places[NEAR + AXIS + i];
                int bottom = places[FAR + AXIS + i];
                float intoTop = measures[NEAR + AXIS + i];
                float intoBottom = measures[FAR + AXIS + i];
                int left = places[NEAR + i];
                int right = places[FAR + i];
                float sum = SummedAreas.strip(
                                table, top + right, intoTop, bottom + right, intoBottom, measures[FAR + i])
                        - SummedAreas.strip(table, top + left, intoTop, bottom + left, intoBottom, measures[NEAR + i]);
                float weight = share / (measures[LENGTHS + i] * measures[LENGTHS + AXIS + i]);
                into[i] = into[i] * (1 - share) + SummedAreas.mean(table) * share + sum * weight;
                read++;
            }
            next = i;
            boxesRead += read;
        }
    }

    private void addBordersCrossed() {
        for (int i = 0; i < batch.count; i++) {
            if ((places[BORDERS + i] | places[BORDERS + AXIS + i]) != 0 && (footprints.plans[i] & planBit) != 0) {
                BoxSide u = side(0, i);
                BoxSide v = side(1, i);
                float sum =
                        SummedAreas.crossed(tables.get(batch.slot(i), channel), SummedAreas.order(batch.bank[i]), u, v);
                means[channel][i] += sum * share() / (u.length * v.length);
            }
        }
    }

    private BoxSide side(int axis, int i) {
        BoxSide side = longSides[axis];
        int at = axis * AXIS + i;
        side.near = places[NEAR + at];
        side.far = places[FAR + at];
        side.borders = places[BORDERS + at];
        side.intoNear = measures[NEAR + at];
        side.intoFar = measures[FAR + at];
        side.length = measures[LENGTHS + at];
        return side;
    }

    private final class Sizing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var order = IntVector.fromArray(INTS, batch.bank, i)
                        .and(Bank.ORDER_MASK)
                        .min(SummedAreas.MAX_ORDER);
                order.intoArray(tableOrders, i);
                IntVector.broadcast(INTS, SummedAreas.ENTRY)
                        .lanewise(LSHL, order)
                        .add(SummedAreas.pitch(0) - SummedAreas.ENTRY)
                        .intoArray(strides, AXIS + i);
            }
        }
    }

    /** Leaves the near edge in texels of the table, with {@code TILE_BITS} after the point, and the far one in tiles. */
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
                var order = IntVector.fromArray(INTS, tableOrders, i);
                near.lanewise(LSHL, order).intoArray(places, NEAR + at + i);
                near.add(side).intoArray(places, FAR + at + i);
                side.add(PixelFootprint.FIXER_BITS)
                        .reinterpretAsFloats()
                        .sub(PixelFootprint.FIXER)
                        .reinterpretAsInts()
                        .add(order.lanewise(LSHL, MANTISSA_BITS))
                        .reinterpretAsFloats()
                        .intoArray(measures, LENGTHS + at + i);
            }
        }
    }

    /** Brings a far edge that lies past the table back by whole tiles, and leaves it in texels. */
    private final class Wrapping extends VectorKernel {
        private final int at;

        Wrapping(int axis) {
            at = axis * AXIS;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var order = IntVector.fromArray(INTS, tableOrders, i);
                var end = IntVector.fromArray(INTS, places, FAR + at + i);
                var past = IntVector.broadcast(INTS, SummedAreas.MARGIN * TILE - 1)
                        .sub(end.sub(TILE).lanewise(LSHL, order))
                        .lanewise(ASHR, 31);
                var back = end.and(-TILE).and(past);
                back.lanewise(ASHR, TILE_BITS).intoArray(places, BORDERS + at + i);
                end.sub(back).lanewise(LSHL, order).intoArray(places, FAR + at + i);
            }
        }
    }

    /** Parts each edge into a place in the table and a fraction. */
    private final class Splitting extends VectorKernel {
        private final int at;

        Splitting(int axis) {
            at = axis * AXIS;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var stride = IntVector.fromArray(INTS, strides, at + i);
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
