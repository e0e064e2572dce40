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

    // Where each field of a BoxSide starts in the two arrays below, for u; that for v is a further AXIS on. With an
    // array for each, the reading loop would run out of registers.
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
    private final Kernel[] masking;
    private final Kernel[] wrapping = {new Wrapping(0), new Wrapping(1)};
    private final Kernel[] splitting = {new Splitting(0), new Splitting(1)};
    private final Kernel listing = new Listing();
    private final Kernel reading = new Reading();
    private final BoxSide[] longSides = {new BoxSide(), new BoxSide()};

    // What the kernels work on.
    private Samples batch = new Samples();
    private int round;
    private int channel;
    private int planShift;

    /** The pixels that take the box in hand. */
    private final int[] due = new int[Samples.LENGTH];

    private int dueCount;

    /** How many of them have been read. */
    private int done;

    VectorFirstFilter(AreaTables tables, VectorFootprints footprints) {
        this.tables = tables;
        Arrays.fill(strides, 0, AXIS, SummedAreas.ENTRY);
        this.footprints = footprints;
        masking = new Kernel[] {new Masking(footprints.u), new Masking(footprints.v)};
    }

    /**
     * Finds the {@link #means}, and returns how many boxes that took.
     *
     * @param anyPlan the bits of all the batch's plans together
     * @param anyLong whether a box may run off its table
     */
    int apply(Samples samples, int anyPlan, boolean anyLong) {
        batch = samples;
        int boxes = 0;
        sizing.run(samples.count);
        for (round = WHOLE; round < PixelFootprint.MANY; round++) {
            int shift = round == WHOLE
                    ? 0
                    : round < PixelFootprint.FEW ? VectorFootprints.FEW_SHIFT : VectorFootprints.MANY_SHIFT;
            int channels = anyPlan >> shift & Controller.ALL_CHANNELS;
            if (channels != 0) {
                place(anyLong);
            }
            for (; channels != 0; channels &= channels - 1) {
                channel = Integer.numberOfTrailingZeros(channels);
                planShift = shift + channel;
                boxes += read(anyLong);
            }
        }
        return boxes;
    }

    private void place(boolean anyLong) {
        for (int axis = 0; axis < 2; axis++) {
            masking[axis].run(batch.count);
            if (anyLong) {
                wrapping[axis].run(batch.count);
            }
            splitting[axis].run(batch.count);
        }
    }

    private int read(boolean anyLong) {
        listing.run(batch.count);
        done = 0;
        reading.run(dueCount);
        while (done < dueCount) {
            tables.get(batch.slot(due[done]), channel);
            reading.run(dueCount);
        }
        if (anyLong) {
            addBordersCrossed();
        }
        return dueCount;
    }

    private float share() {
        return FirstFilter.share(Math.max(round, 0));
    }

    /** It has no branch: among leaves, which pixels are due cannot be foretold. */
    private final class Listing extends Kernel {
        @Override
        protected void loop(int count) {
            int[] plans = footprints.plans;
            int shift = planShift;
            int listed = 0;
            for (int i = 0; i < count; i++) {
                due[listed] = i;
                listed += plans[i] >> shift & 1;
            }
            dueCount = listed;
        }
    }

    /**
     * It stops at a pixel whose table is not yet at hand, so that the loop calls nothing. It is scalar, for the
     * processor's own gather is no quicker.
     */
    private final class Reading extends Kernel {
        @Override
        protected void loop(int count) {
            float[] @Nullable [] atHand = tables.atHand;
            float[] into = means[channel];
            int[] materials = batch.material;
            int ofChannel = channel;
            float share = share();
            int n = done;
            for (; n < count; n++) {
                int i = due[n];
                float[] table = atHand[AreaTables.key(materials[i] >>> Samples.SLOT_SHIFT, ofChannel)];
                if (table == null) {
                    break;
                }
                int bottom = places[FAR + AXIS + i];
                int left = places[NEAR + i];
                int top = places[NEAR + AXIS + i];
                int right = places[FAR + i];
                float height = measures[LENGTHS + AXIS + i];
                float intoLeft = measures[NEAR + i];
                float intoTop = measures[NEAR + AXIS + i];
                float intoBottom = measures[FAR + AXIS + i];
                float sum =
                        SummedAreas.strip(table, top + right, intoTop, bottom + right, intoBottom, measures[FAR + i])
                                - SummedAreas.strip(table, top + left, intoTop, bottom + left, intoBottom, intoLeft);
                float weight = share / (measures[LENGTHS + i] * height);
                into[i] = into[i] * (1 - share) + SummedAreas.mean(table) * share + sum * weight;
            }
            done = n;
        }
    }

    private void addBordersCrossed() {
        for (int n = 0; n < dueCount; n++) {
            int i = due[n];
            if ((places[BORDERS + i] | places[BORDERS + AXIS + i]) != 0) {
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
                var order = IntVector.fromArray(INTS, tableOrders, i);
                near.lanewise(LSHL, order).intoArray(places, NEAR + at + i);
                near.add(side).lanewise(LSHL, order).intoArray(places, FAR + at + i);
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

    /** Brings a far edge that lies past the table back by whole tiles. */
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
                var shift = IntVector.fromArray(INTS, tableOrders, i).add(TILE_BITS);
                var end = IntVector.fromArray(INTS, places, FAR + at + i);
                var past = IntVector.broadcast(INTS, 1)
                        .lanewise(LSHL, shift)
                        .add(SummedAreas.MARGIN * TILE - 1)
                        .sub(end)
                        .lanewise(ASHR, 31);
                var borders = end.lanewise(ASHR, shift).and(past);
                borders.intoArray(places, BORDERS + at + i);
                end.sub(borders.lanewise(LSHL, shift)).intoArray(places, FAR + at + i);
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
