package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.texture.Controller.ALL_CHANNELS;
import static dev.edgepair.soft.internal.texture.VectorBoxSides.AXIS;
import static dev.edgepair.soft.internal.texture.VectorBoxSides.KEY;
import static dev.edgepair.soft.internal.texture.VectorBoxSides.ONE;
import static dev.edgepair.soft.internal.texture.VectorBoxSides.ROW;
import static dev.edgepair.soft.internal.texture.VectorBoxSides.STEP;
import static dev.edgepair.soft.internal.texture.VectorFootprints.ROW_SHIFT;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;

/**
 * {@link FirstFilter} for a whole batch. Nearly every minified pixel takes a box of the lead channel, so the first of
 * those keeps its pixel's lane. All others are queued as the plans name them, so a skipped one takes no lane.
 */
final class VectorFirstFilter {
    private static final int MANTISSA_BITS = 23;

    private static final int WORDS = Samples.CAPACITY / Long.SIZE;

    // A bit for each pixel that takes a box in another channel than the lead, and for each whose lead takes a row.
    private final long[] others = new long[WORDS];
    private final long[] rows = new long[WORDS];

    /** The mean over each pixel's boxes, in a plane for each channel. */
    final float[] means = new float[Channels.COUNT * Samples.LENGTH];

    private final int lead;
    private final VectorFootprints footprints;
    private final VectorBoxSides sides;
    private final VectorBoxQueue queue;
    private final Kernel leading = new Leading();
    private final Kernel marking = new Marking();
    private final Kernel queueingOthers = new QueueingOthers();
    private final Kernel queueingRows = new QueueingRows();

    /** The union of the marks. */
    private int marked;

    private int queued;
    private int boxesRead;

    VectorFirstFilter(AreaTables tables, VectorFootprints footprints, int lead) {
        this.footprints = footprints;
        this.lead = lead;
        sides = new VectorBoxSides(footprints);
        queue = new VectorBoxQueue(tables, means);
    }

    /** Where a channel's plane of the {@link #means} starts. */
    static int plane(int channel) {
        return channel * Samples.LENGTH;
    }

    /** Finds the {@link #means}, and returns how many boxes that took. */
    int apply(Samples samples, boolean anyLeans) {
        marking.run(samples.count);
        sides.placeOne(samples);
        if (anyLeans) {
            sides.placeRow(samples);
        }
        if (marked != 0) {
            Arrays.fill(means, 0);
        }
        leading.run(samples.count);
        queue.drainInOrder(samples.count, plane(lead));
        queueAll(queueingOthers, others);
        queueAll(queueingRows, rows);
        drain();
        return boxesRead;
    }

    /** A queueing kernel takes the number of a word, and clears the marks that it has served. */
    private void queueAll(Kernel queueing, long[] marks) {
        for (int word = 0; word < WORDS; word++) {
            while (marks[word] != 0) {
                if (queued >= VectorBoxQueue.CAPACITY) {
                    drain();
                }
                queueing.run(word);
            }
        }
    }

    private void drain() {
        if (queued > 0) {
            queue.drain(queued);
            boxesRead += queued;
            queued = 0;
        }
    }

    private final class Marking extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int otherChannels = (ALL_CHANNELS - (1 << lead)) * (1 + (1 << ROW_SHIFT));
            int union = 0;
            for (int i = 0; i < count; i += LANES) {
                var lanes = IntVector.fromArray(INTS, INT_LANES, 0);
                var plan = IntVector.fromArray(INTS, footprints.plans, i)
                        .and(lanes.add(i - count).lanewise(ASHR, 31));
                var inRow = plan.lanewise(LSHR, ROW_SHIFT + lead).and(1).lanewise(LSHL, Short.SIZE);
                int marks = plan.and(otherChannels)
                        .min(1)
                        .or(inRow)
                        .lanewise(LSHL, lanes)
                        .reduceLanes(OR);
                others[i / Long.SIZE] |= (long) (marks & 0xFFFF) << i;
                rows[i / Long.SIZE] |= (long) (marks >>> Short.SIZE) << i;
                union |= marks;
            }
            marked = union;
        }
    }

    /** Fills the queue with each pixel's first box of the lead. */
    private final class Leading extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] from = sides.pixels;
            int[] into = queue.boxes;
            int taken = 0;
            for (int i = 0; i < count; i += LANES) {
                var plan = IntVector.fromArray(INTS, footprints.plans, i).lanewise(LSHL, 31 - ROW_SHIFT - lead);
                var inRow = plan.compare(LT, 0);
                var any = plan.or(plan.lanewise(LSHL, ROW_SHIFT)).lanewise(ASHR, 31);
                IntVector.fromArray(INTS, from, ONE + i)
                        .blend(IntVector.fromArray(INTS, from, ROW + i), inRow)
                        .intoArray(into, VectorBoxQueue.U + i);
                IntVector.fromArray(INTS, from, ONE + AXIS + i)
                        .blend(IntVector.fromArray(INTS, from, ROW + AXIS + i), inRow)
                        .intoArray(into, VectorBoxQueue.V + i);
                IntVector.fromArray(INTS, from, KEY + i).or(lead).or(any.not()).intoArray(into, VectorBoxQueue.KEY + i);
                // Half of 2 or 4 is also its logarithm.
                var halvings = IntVector.fromArray(INTS, footprints.boxes, i)
                        .lanewise(LSHR, 1)
                        .and(plan.lanewise(ASHR, 31));
                halvings.lanewise(LSHL, MANTISSA_BITS).neg().add(ONE_BITS).intoArray(into, VectorBoxQueue.SUM + i);
                taken += IntVector.fromArray(INTS, INT_LANES, 0)
                        .add(i - count)
                        .and(any)
                        .lanewise(LSHR, 31)
                        .reduceLanes(ADD);
            }
            boxesRead = taken;
        }
    }

    private final class QueueingOthers extends Kernel {
        @Override
        protected void loop(int word) {
            int[] from = sides.pixels;
            int[] into = queue.boxes;
            int otherChannels = ALL_CHANNELS - (1 << lead);
            int n = queued;
            long marks = others[word];
            for (; marks != 0 && n < VectorBoxQueue.CAPACITY; marks &= marks - 1) {
                int i = word * Long.SIZE + Long.numberOfTrailingZeros(marks);
                int plan = footprints.plans[i];
                for (int channels = plan & otherChannels; channels != 0; channels &= channels - 1) {
                    int channel = Integer.numberOfTrailingZeros(channels);
                    put(
                            into,
                            n++,
                            ONE_BITS | plane(channel) + i,
                            from[ONE + i],
                            from[ONE + AXIS + i],
                            from[KEY + i] | channel);
                }
                for (int channels = plan >> ROW_SHIFT & otherChannels; channels != 0; channels &= channels - 1) {
                    int boxes = footprints.boxes[i];
                    for (int box = 0; box < boxes; box = next(box)) {
                        putOfRow(into, n++, from, i, Integer.numberOfTrailingZeros(channels), box, boxes);
                    }
                }
            }
            others[word] = marks;
            queued = n;
        }
    }

    private final class QueueingRows extends Kernel {
        @Override
        protected void loop(int word) {
            int[] from = sides.pixels;
            int[] into = queue.boxes;
            int n = queued;
            long marks = rows[word];
            for (; marks != 0 && n < VectorBoxQueue.CAPACITY; marks &= marks - 1) {
                int i = word * Long.SIZE + Long.numberOfTrailingZeros(marks);
                int boxes = footprints.boxes[i];
                putOfRow(into, n++, from, i, lead, 1, boxes);
                if (boxes == PixelFootprint.MANY) {
                    putOfRow(into, n++, from, i, lead, 2, boxes);
                    putOfRow(into, n++, from, i, lead, 3, boxes);
                }
            }
            rows[word] = marks;
            queued = n;
        }
    }

    private static void putOfRow(int[] into, int n, int[] from, int i, int channel, int box, int boxes) {
        int v = box * from[STEP + AXIS + i] + from[ROW + AXIS + i];
        int key = from[KEY + i] | channel;
        int u = box * from[STEP + i] + from[ROW + i];
        put(into, n, ONE_BITS - (boxes >> 1 << MANTISSA_BITS) | plane(channel) + i, u, v, key);
    }

    private static void put(int[] into, int n, int sum, int u, int v, int key) {
        into[VectorBoxQueue.SUM + n] = sum;
        into[VectorBoxQueue.U + n] = u;
        into[VectorBoxQueue.V + n] = v;
        into[VectorBoxQueue.KEY + n] = key;
    }
}
