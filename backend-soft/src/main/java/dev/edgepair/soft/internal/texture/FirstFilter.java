package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE_BITS;
import static dev.edgepair.soft.internal.texture.SummedAreas.ENTRY;

import dev.edgepair.soft.internal.math.Kernel;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The area filter's boxes. A round places one box of every footprint of the batch in the {@link SummedAreas}, and
 * reads it for just those channels of those pixels whose plan names the round.
 */
class FirstFilter {
    /** The round of the one box. The boxes of the row are numbered from 0. */
    static final int WHOLE = -1;

    // Where each kind of value starts in the two arrays below. With an array for each, the reading loop would run out
    // of registers. The second of each pair, for v, is a further AXIS on.
    static final int AXIS = Samples.LENGTH;
    static final int NEAR = 0;
    static final int FAR = 2 * AXIS;
    static final int BORDERS = 4 * AXIS;
    static final int LENGTHS = 4 * AXIS;

    /** The box's edges, in floats from its table's start, and the whole tiles by which a far one was brought back. */
    final int[] places = new int[6 * AXIS];

    /** How far into its texel each edge lies, and the box's sides in texels. */
    final float[] measures = new float[6 * AXIS];

    /** By channel, the mean over each pixel's boxes; stale where the channel took none. */
    final float[][] means = new float[Channels.COUNT][Samples.LENGTH];

    final Footprints footprints;

    // What the kernels work on.
    Samples batch = new Samples();
    int round;
    private int channel;
    private int planBit;

    /** The pixel that the reading has come to. */
    private int next;

    private final Patterns patterns;
    private final Kernel reading = new Reading();
    private int boxesRead;

    /** The tables that this thread has asked for in this frame, by slot and channel. */
    private float[] @Nullable [] tables = {};

    private long tablesOfFrame;

    FirstFilter(Patterns patterns, Footprints footprints) {
        this.patterns = patterns;
        this.footprints = footprints;
    }

    /** Finds the {@link #means}, and returns how many boxes that took. */
    final int apply(Samples samples) {
        if (tablesOfFrame != patterns.framesShown()) {
            forgetTables();
        }
        batch = samples;
        boxesRead = 0;
        int anyPlan = any(footprints.plans, 0, samples.count);
        for (round = WHOLE; round < Footprints.MANY; round++) {
            int shift = round == WHOLE ? 0 : round < Footprints.FEW ? Footprints.FEW_SHIFT : Footprints.MANY_SHIFT;
            if ((anyPlan >> shift & Controller.ALL_CHANNELS) != 0) {
                place();
                read(anyPlan >> shift & Controller.ALL_CHANNELS, shift);
            }
        }
        return boxesRead;
    }

    private void forgetTables() {
        tablesOfFrame = patterns.framesShown();
        if (tables.length < patterns.slots() * Channels.COUNT) {
            tables = new float[patterns.slots() * Channels.COUNT][];
        }
        Arrays.fill(tables, null);
    }

    private static int any(int[] values, int from, int count) {
        int any = 0;
        for (int i = from; i < from + count; i++) {
            any |= values[i];
        }
        return any;
    }

    void place() {
        place(footprints.u);
        place(footprints.v);
    }

    private void place(FootprintAxis axis) {
        for (int i = 0, at = axis.index * AXIS; i < batch.count; i++, at++) {
            int side = round == WHOLE ? axis.side[i] : axis.partSide[i];
            int start = round == WHOLE ? axis.start[i] : axis.partStart[i] + round * axis.partStep[i];
            int near = Bank.address(Math.min(Math.max(start, axis.least[i]), axis.most[i] - side), TILE - 1, 0);
            int order = tableOrder(i);
            int shift = TILE_BITS - order;
            int borders = near + side - TILE >> shift < SummedAreas.MARGIN ? 0 : near + side >> TILE_BITS;
            int far = near + side - (borders << TILE_BITS);
            int stride = axis.index == 0 ? ENTRY : SummedAreas.pitch(order);
            places[NEAR + at] = (near >> shift) * stride;
            places[FAR + at] = (far >> shift) * stride;
            places[BORDERS + at] = borders;
            measures[NEAR + at] = (near << order & TILE - 1) * (1f / TILE);
            measures[FAR + at] = (far << order & TILE - 1) * (1f / TILE);
            measures[LENGTHS + at] = (side << order) * (1f / TILE);
        }
    }

    private int tableOrder(int i) {
        return Math.min(Bank.order(batch.bank[i]), SummedAreas.MAX_ORDER);
    }

    private void read(int channels, int planShift) {
        boolean anyLong = (any(places, BORDERS, batch.count) | any(places, BORDERS + AXIS, batch.count)) != 0;
        for (int due = channels; due != 0; due &= due - 1) {
            channel = Integer.numberOfTrailingZeros(due);
            planBit = 1 << planShift + channel;
            next = 0;
            reading.run(batch.count);
            while (next < batch.count) {
                tables[tableKey(next)] = patterns.area(batch.slot(next)).table(channel);
                reading.run(batch.count);
            }
            if (anyLong) {
                addBordersCrossed();
            }
        }
    }

    private int tableKey(int i) {
        return (footprints.plans[i] >>> Samples.SLOT_SHIFT) * Channels.COUNT + channel;
    }

    /** The share of the running mean that this round's box has. */
    private float share() {
        return 1f / (Math.max(round, 0) + 1);
    }

    /**
     * It stops at a pixel whose table is not yet at hand, so that the loop calls nothing. It is scalar even beside the
     * vector twins: the processor's own gather is no quicker.
     */
    private final class Reading extends Kernel {
        @Override
        protected void loop(int count) {
            float[] into = means[channel];
            float share = share();
            int read = 0;
            int i = next;
            for (; i < count; i++) {
                if ((footprints.plans[i] & planBit) == 0) {
                    continue;
                }
                float[] table = tables[tableKey(i)];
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

    /** Adds the whole tiles' widths and heights that were taken out of the long boxes. */
    private void addBordersCrossed() {
        for (int u = 0, v = AXIS; u < batch.count; u++, v++) {
            if ((places[BORDERS + u] | places[BORDERS + v]) == 0 || (footprints.plans[u] & planBit) == 0) {
                continue;
            }
            float[] table = Objects.requireNonNull(tables[tableKey(u)]);
            int width = ENTRY << tableOrder(u);
            int height = SummedAreas.pitch(tableOrder(u)) << tableOrder(u);
            int top = width + places[NEAR + v];
            int bottom = width + places[FAR + v];
            float rows = SummedAreas.strip(table, top, measures[NEAR + v], bottom, measures[FAR + v], 0);
            float columns = SummedAreas.strip(table, places[FAR + u], 0, height + places[FAR + u], 0, measures[FAR + u])
                    - SummedAreas.strip(table, places[NEAR + u], 0, height + places[NEAR + u], 0, measures[NEAR + u]);
            float sum = places[BORDERS + u] * rows
                    + places[BORDERS + v] * (columns + places[BORDERS + u] * table[height + width]);
            means[channel][u] += sum * share() / (measures[LENGTHS + u] * measures[LENGTHS + v]);
        }
    }
}
