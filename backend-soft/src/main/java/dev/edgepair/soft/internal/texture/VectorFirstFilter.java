package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.texture.Controller.ALL_CHANNELS;
import static dev.edgepair.soft.internal.texture.VectorFootprints.ROW_SHIFT;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;

/** {@link FirstFilter} for a whole batch. It queues just the boxes that the plans name, so a skipped one takes no lane. */
final class VectorFirstFilter {
    private static final int MANTISSA_BITS = 23;

    // The planes of the pixels: the key of the first channel's table, the BoxSides of the one box or of the row's
    // first,
    // and the row's steps. That for v follows that for u.
    private static final int AXIS = Samples.LENGTH;
    private static final int KEY = 0;
    private static final int SIDE = AXIS;
    private static final int STEP = 3 * AXIS;

    /** The numbers of the pixels that take a row. */
    private static final int LEANING = 5 * AXIS;

    private final int[] pixels = new int[LEANING + AXIS];

    /** The mean over each pixel's boxes, in a plane for each channel. */
    final float[] means = new float[Channels.COUNT * Samples.LENGTH];

    private final VectorFootprints footprints;
    private final VectorBoxQueue queue;
    private final Kernel[] placingOne;
    private final Kernel[] placingRow;
    private final Kernel queueingOne = new QueueingOne();
    private final Kernel queueingRows = new QueueingRows();

    private Samples batch = new Samples();
    private int leaning;

    // Where a queueing kernel is to go on, and how many boxes it has queued.
    private int next;
    private int queued;
    private int drained;

    VectorFirstFilter(AreaTables tables, VectorFootprints footprints) {
        this.footprints = footprints;
        queue = new VectorBoxQueue(tables, means);
        FootprintAxis u = footprints.u;
        FootprintAxis v = footprints.v;
        placingOne = new Kernel[] {new Keying(), new Placing(u, u.start, u.side), new Placing(v, v.start, v.side)};
        placingRow = new Kernel[] {new Placing(u, u.partStart, u.partSide), new Placing(v, v.partStart, v.partSide)};
    }

    /** Where a channel's plane of the {@link #means} starts. */
    static int plane(int channel) {
        return channel * Samples.LENGTH;
    }

    /** Finds the {@link #means}, and returns how many boxes that took. */
    int apply(Samples samples) {
        batch = samples;
        leaning = 0;
        drained = 0;
        Arrays.fill(means, 0);
        queue(placingOne, queueingOne, samples.count);
        if (leaning > 0) {
            footprints.divide(samples);
            queue(placingRow, queueingRows, leaning);
        }
        drain();
        return drained;
    }

    private void queue(Kernel[] placing, Kernel queueing, int count) {
        for (Kernel kernel : placing) {
            kernel.run(batch.count);
        }
        next = 0;
        for (queueing.run(count); next < count; queueing.run(count)) {
            drain();
        }
    }

    private void drain() {
        queue.drain(queued);
        drained += queued;
        queued = 0;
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

        Placing(FootprintAxis axis, int[] starts, int[] sides) {
            this.axis = axis;
            this.starts = starts;
            this.sides = sides;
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
                        .intoArray(pixels, SIDE + at + i);
                IntVector.fromArray(INTS, axis.partStep, i)
                        .add(half)
                        .lanewise(ASHR, shift)
                        .lanewise(LSHL, BoxSide.START_SHIFT)
                        .intoArray(pixels, STEP + at + i);
            }
        }
    }

    /** It also lists the pixels that take a row. */
    private final class QueueingOne extends Kernel {
        @Override
        protected void loop(int count) {
            int[] plans = footprints.plans;
            int[] from = pixels;
            int[] into = queue.boxes;
            int listed = leaning;
            int n = queued;
            int i = next;
            for (; i < count && n < VectorBoxQueue.CAPACITY; i++) {
                int plan = plans[i];
                from[LEANING + listed] = i;
                listed += -(plan >> ROW_SHIFT) >>> 31;
                for (int channels = plan & ALL_CHANNELS; channels != 0; channels &= channels - 1, n++) {
                    int channel = Integer.numberOfTrailingZeros(channels);
                    into[VectorBoxQueue.SUM + n] = ONE_BITS | plane(channel) + i;
                    into[VectorBoxQueue.U + n] = from[SIDE + i];
                    into[VectorBoxQueue.V + n] = from[SIDE + AXIS + i];
                    into[VectorBoxQueue.KEY + n] = from[KEY + i] | channel;
                }
            }
            leaning = listed;
            queued = n;
            next = i;
        }
    }

    /** It writes the most boxes that a row can have, and keeps those that it has. */
    private final class QueueingRows extends Kernel {
        @Override
        protected void loop(int count) {
            int[] from = pixels;
            int[] into = queue.boxes;
            int n = queued;
            int place = next;
            for (; place < count && n < VectorBoxQueue.CAPACITY; place++) {
                int i = from[LEANING + place];
                int boxes = footprints.boxes[i];
                int share = ONE_BITS - (Integer.numberOfTrailingZeros(boxes) << MANTISSA_BITS);
                int vStep = from[STEP + AXIS + i];
                int key = from[KEY + i];
                int u = from[SIDE + i];
                int v = from[SIDE + AXIS + i];
                int uStep = from[STEP + i];
                for (int channels = footprints.plans[i] >> ROW_SHIFT; channels != 0; channels &= channels - 1) {
                    int channel = Integer.numberOfTrailingZeros(channels);
                    for (int box = 0; box < PixelFootprint.MANY; box++) {
                        into[VectorBoxQueue.SUM + n + box] = share | plane(channel) + i;
                        into[VectorBoxQueue.U + n + box] = u + box * uStep;
                        into[VectorBoxQueue.V + n + box] = v + box * vStep;
                        into[VectorBoxQueue.KEY + n + box] = key | channel;
                    }
                    n += boxes;
                }
            }
            queued = n;
            next = place;
        }
    }
}
