package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.texture.BoxSide.FRACTION_BITS;
import static dev.edgepair.soft.internal.texture.BoxSide.FRACTION_MASK;
import static dev.edgepair.soft.internal.texture.BoxSide.LENGTH_MASK;
import static dev.edgepair.soft.internal.texture.BoxSide.START_SHIFT;
import static dev.edgepair.soft.internal.texture.SummedAreas.LINE_BITS;
import static dev.edgepair.soft.internal.texture.SummedAreas.LINE_MASK;
import static dev.edgepair.soft.internal.texture.SummedAreas.VALUE_BITS;
import static dev.edgepair.soft.internal.texture.SummedAreas.VALUE_MASK;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/** {@link SummedAreas#mean} with a lane for each box, whatever its pixel and channel. */
final class VectorBoxQueue {
    /** It is full from this many on, and then still has room for all the boxes of one pixel. */
    static final int CAPACITY = Samples.CAPACITY;

    private static final int PLANE = CAPACITY + Channels.COUNT * PixelFootprint.MANY + Lanes.SLACK;

    // The planes that describe a box: its two BoxSides, its table's key or else -1, and where its mean is to be added.
    static final int U = 0;
    static final int V = PLANE;
    static final int KEY = 2 * PLANE;
    static final int SUM = 3 * PLANE;

    // Those of its corners hold their places in the table, and then the low halves of their words.
    private static final int TOP_LEFT = 4 * PLANE;
    private static final int TOP_RIGHT = 5 * PLANE;
    private static final int BOTTOM_LEFT = 6 * PLANE;
    private static final int BOTTOM_RIGHT = 7 * PLANE;
    private static final int SCALE = 8 * PLANE;

    /** From the low half of a word to its high half. */
    private static final int HIGH = 5 * PLANE;

    private static final int WHOLE_ROWS = KEY;

    /** Above these bits, the plane {@link #SUM} holds those of a float: the box's share, which is a power of two. */
    private static final int SUM_MASK = 0xFFFF;

    /** One array leaves the scalar loops enough registers. */
    final int[] boxes = new int[SCALE + HIGH + PLANE];

    private final float[] means = new float[PLANE];
    private final AreaTables tables;
    private final float[] sums;
    private final Kernel locating = new Locating();
    private final Kernel reading = new Reading();
    private final Kernel[] finishing = {
        new SummingWholeRows(), new SummingRow(TOP_LEFT), new SummingRow(BOTTOM_LEFT), new Summing(), new Averaging()
    };
    private final Kernel adding = new Adding();

    /** How many boxes have been read. */
    private int done;

    VectorBoxQueue(AreaTables tables, float[] sums) {
        this.tables = tables;
        this.sums = sums;
    }

    /** Adds the mean of each of so many boxes to its sum. */
    void drain(int count) {
        average(count);
        adding.run(count);
    }

    /** Puts the means of so many boxes in the place of as many sums, from {@code first} on. */
    void drainInOrder(int count, int first) {
        average(count);
        System.arraycopy(means, 0, sums, first, count);
    }

    private void average(int count) {
        locating.run(count);
        done = 0;
        for (reading.run(count); done < count; reading.run(count)) {
            tables.get(boxes[KEY + done]);
        }
        for (Kernel kernel : finishing) {
            kernel.run(count);
        }
    }

    private final class Locating extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = boxes;
            for (int n = 0; n < count; n += LANES) {
                var order = IntVector.fromArray(INTS, all, KEY + n)
                        .lanewise(LSHR, AreaTables.ORDER_SHIFT)
                        .and(Bank.ORDER_MASK);
                var side = IntVector.broadcast(INTS, 1).lanewise(LSHL, order);
                var mask = side.lanewise(LSHL, FRACTION_BITS).sub(1);
                var pitch = side.add(SummedAreas.MARGIN);
                var u = IntVector.fromArray(INTS, all, U + n);
                var v = IntVector.fromArray(INTS, all, V + n);
                var left = u.lanewise(LSHR, START_SHIFT).and(mask);
                var top = v.lanewise(LSHR, START_SHIFT).and(mask);
                var first = left.lanewise(LSHR, FRACTION_BITS).add(SummedAreas.FIRST_TEXEL);
                var last = left.add(u.and(LENGTH_MASK))
                        .lanewise(LSHR, FRACTION_BITS)
                        .add(SummedAreas.FIRST_TEXEL);
                var upper = top.lanewise(LSHR, FRACTION_BITS).mul(pitch);
                var lower = top.add(v.and(LENGTH_MASK))
                        .lanewise(LSHR, FRACTION_BITS)
                        .mul(pitch);
                upper.add(first).intoArray(all, TOP_LEFT + n);
                upper.add(last).intoArray(all, TOP_RIGHT + n);
                lower.add(first).intoArray(all, BOTTOM_LEFT + n);
                lower.add(last).intoArray(all, BOTTOM_RIGHT + n);
            }
        }
    }

    /**
     * It stops at a box whose table is not yet at hand, so that the loop calls nothing. It is scalar, for the processor's
     * own gather is slower.
     */
    private final class Reading extends Kernel {
        @Override
        protected void loop(int count) {
            long[] @Nullable [] atHand = tables.atHand;
            int[] all = boxes;
            int n = done;
            for (; n < count; n++) {
                int key = all[KEY + n];
                if (key < 0) {
                    continue;
                }
                long[] table = atHand[key];
                if (table == null) {
                    break;
                }
                put(all, SCALE + n, table[SummedAreas.SCALE]);
                put(all, TOP_LEFT + n, table[all[TOP_LEFT + n]]);
                put(all, TOP_RIGHT + n, table[all[TOP_RIGHT + n]]);
                put(all, BOTTOM_LEFT + n, table[all[BOTTOM_LEFT + n]]);
                put(all, BOTTOM_RIGHT + n, table[all[BOTTOM_RIGHT + n]]);
            }
            done = n;
        }

        private static void put(int[] all, int at, long word) {
            all[at + HIGH] = (int) (word >> Integer.SIZE);
            all[at] = (int) word;
        }
    }

    private final class SummingWholeRows extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = boxes;
            for (int n = 0; n < count; n += LANES) {
                var area = IntVector.fromArray(INTS, all, BOTTOM_RIGHT + n)
                        .or(VALUE_MASK)
                        .sub(IntVector.fromArray(INTS, all, BOTTOM_LEFT + n).or(VALUE_MASK))
                        .sub(IntVector.fromArray(INTS, all, TOP_RIGHT + n).or(VALUE_MASK))
                        .add(IntVector.fromArray(INTS, all, TOP_LEFT + n).or(VALUE_MASK))
                        .lanewise(LSHR, VALUE_BITS);
                var leftColumn = IntVector.fromArray(INTS, all, BOTTOM_LEFT + HIGH + n)
                        .sub(IntVector.fromArray(INTS, all, TOP_LEFT + HIGH + n))
                        .and(LINE_MASK);
                var rightColumn = IntVector.fromArray(INTS, all, BOTTOM_RIGHT + HIGH + n)
                        .sub(IntVector.fromArray(INTS, all, TOP_RIGHT + HIGH + n))
                        .and(LINE_MASK);
                var u = IntVector.fromArray(INTS, all, U + n);
                var left = u.lanewise(LSHR, START_SHIFT);
                var edges =
                        rightColumn.mul(left.add(u).and(FRACTION_MASK)).sub(leftColumn.mul(left.and(FRACTION_MASK)));
                area.lanewise(LSHL, FRACTION_BITS).add(edges).intoArray(all, WHOLE_ROWS + n);
            }
        }
    }

    /** Leaves the sum along the box's first or last row in the place of that row's left corner. */
    private final class SummingRow extends VectorKernel {
        private final int corner;

        SummingRow(int corner) {
            this.corner = corner;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = boxes;
            for (int n = 0; n < count; n += LANES) {
                var whole = IntVector.fromArray(INTS, all, corner + PLANE + HIGH + n)
                        .or(LINE_MASK)
                        .sub(IntVector.fromArray(INTS, all, corner + HIGH + n).or(LINE_MASK))
                        .lanewise(LSHR, LINE_BITS - FRACTION_BITS);
                var u = IntVector.fromArray(INTS, all, U + n);
                var left = u.lanewise(LSHR, START_SHIFT);
                IntVector.fromArray(INTS, all, corner + PLANE + n)
                        .and(VALUE_MASK)
                        .mul(left.add(u).and(FRACTION_MASK))
                        .sub(IntVector.fromArray(INTS, all, corner + n)
                                .and(VALUE_MASK)
                                .mul(left.and(FRACTION_MASK)))
                        .add(whole)
                        .intoArray(all, corner + n);
            }
        }
    }

    /** A sum has 37 bits. It is found in two parts, each exact as a float, and so rounds as the twin's long does. */
    private final class Summing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = boxes;
            for (int n = 0; n < count; n += LANES) {
                var v = IntVector.fromArray(INTS, all, V + n);
                var top = v.lanewise(LSHR, START_SHIFT);
                var above = IntVector.fromArray(INTS, all, TOP_LEFT + n).mul(top.and(FRACTION_MASK));
                var below = IntVector.fromArray(INTS, all, BOTTOM_LEFT + n)
                        .mul(top.add(v).and(FRACTION_MASK));
                var wholeRows = IntVector.fromArray(INTS, all, WHOLE_ROWS + n);
                wholeRows
                        .lanewise(LSHR, Short.SIZE - FRACTION_BITS)
                        .add(below.lanewise(LSHR, Short.SIZE))
                        .sub(above.lanewise(LSHR, Short.SIZE))
                        .add(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .mul(0x1p16f)
                        .add(wholeRows
                                .lanewise(LSHL, FRACTION_BITS)
                                .and(0xFFFF)
                                .add(below.and(0xFFFF))
                                .sub(above.and(0xFFFF))
                                .add(ROUNDER_BITS)
                                .reinterpretAsFloats()
                                .sub(ROUNDER))
                        .intoArray(means, n);
            }
        }
    }

    private final class Averaging extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = boxes;
            for (int n = 0; n < count; n += LANES) {
                var width =
                        IntVector.fromArray(INTS, all, U + n).and(LENGTH_MASK).or(ROUNDER_BITS);
                var height =
                        IntVector.fromArray(INTS, all, V + n).and(LENGTH_MASK).or(ROUNDER_BITS);
                FloatVector.fromArray(FLOATS, means, n)
                        .div(width.reinterpretAsFloats()
                                .sub(ROUNDER)
                                .mul(height.reinterpretAsFloats().sub(ROUNDER)))
                        .mul(IntVector.fromArray(INTS, all, SCALE + n).reinterpretAsFloats())
                        .add(IntVector.fromArray(INTS, all, SCALE + HIGH + n).reinterpretAsFloats())
                        .mul(IntVector.fromArray(INTS, all, SUM + n)
                                .and(~SUM_MASK)
                                .reinterpretAsFloats())
                        .intoArray(means, n);
            }
        }
    }

    private final class Adding extends Kernel {
        @Override
        protected void loop(int count) {
            int[] all = boxes;
            float[] from = means;
            float[] into = sums;
            for (int n = 0; n < count; n++) {
                into[all[SUM + n] & SUM_MASK] += from[n];
            }
        }
    }
}
