package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.OPAQUE;
import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The filter in passes over a batch. Neighbours show different textures, so each signal becomes masks, not branches. */
final class VectorMipBoxFilter extends MipBoxFilter {
    private static final int FULL_BITS = ROUNDER_BITS + FULL;
    private static final int TAPS_SHIFT = 16;
    private static final int BOX_COUNT_BITS = 10;
    private static final int BOX_COUNT = (1 << BOX_COUNT_BITS) - 1;

    /** A nibble for each of 0 to 7. */
    private static final int BIT_COUNTS = 0x32212110;

    // By pixel: its level, where that starts in the memory, and its side less one.
    private final int[] levels = new int[Samples.LENGTH];
    final int[] corners = new int[Samples.LENGTH];
    final int[] masks = new int[Samples.LENGTH];

    /** The key of the control signal, and after dispatch the channels that need whole texels filtered. */
    final int[] signals = new int[Samples.LENGTH];

    /** The control signal, and after dispatch -1 where the luma windows serve it, else 0. */
    private final int[] answers = new int[Samples.LENGTH];

    /** From the low bits: where the box starts along its length, and across it, and a sign if it runs along v. */
    final int[] starts = new int[Samples.LENGTH];

    final int[] weights = new int[Samples.LENGTH];
    Samples batch = new Samples();

    /** The addresses of the box's two luma windows, or 0 if they are not needed; and then the windows. */
    private final int[] firstWindows = new int[Samples.LENGTH];

    private final int[] secondWindows = new int[Samples.LENGTH];

    // Sums for each lane, from the low bits: taps taken and taps of boxes; boxes of luma, of texels, and minified
    // pixels.
    private final int[] tapSums = new int[LANES];
    private final int[] boxSums = new int[LANES];

    private final VectorNearestFilter nearest;
    private final VectorTexelBoxes texelBoxes = new VectorTexelBoxes(this);
    private final Kernel centring = new Centring();
    private final Kernel signalling = new Signalling();
    private final Kernel placing = new Placing();
    private final Kernel dispatching = new Dispatching();
    private final Kernel movingLuma = new MovingLuma();
    private int wanted;

    private VectorMipBoxFilter(FilterOptions options, Patterns patterns) {
        super(options, patterns);
        nearest = new VectorNearestFilter(patterns.memory());
    }

    static Filter make(FilterOptions options, Patterns patterns) {
        return new VectorMipBoxFilter(options, patterns);
    }

    @Override
    public void apply(Samples samples, Counts counts) {
        int count = samples.count;
        if (!nearest.anyOverOne(samples.squaredPeriodU, count) && !nearest.anyOverOne(samples.squaredPeriodV, count)) {
            nearest.apply(samples, counts);
            return;
        }
        batch = samples;
        wanted = wanted(samples);
        centring.run(count);
        nearest.gather.replace(samples.texel, patterns.memory().texels(), count);
        signalling.run(count);
        placing.run(count);
        dispatching.run(count);
        int taps = takeSum(tapSums);
        int boxes = takeSum(boxSums);
        int lumaBoxes = boxes & BOX_COUNT;
        int texelBoxCount = boxes >> BOX_COUNT_BITS & BOX_COUNT;
        tally(counts, (char) taps, taps >>> TAPS_SHIFT, lumaBoxes, texelBoxCount, boxes >> 2 * BOX_COUNT_BITS);
        if (lumaBoxes > 0) {
            nearest.gather.replace(firstWindows, patterns.memory().lumaWindows(), count);
            nearest.gather.replace(secondWindows, patterns.memory().lumaWindows(), count);
            movingLuma.run(count);
        }
        if (texelBoxCount > 0) {
            texelBoxes.filter();
        }
    }

    private static int takeSum(int[] byLane) {
        int sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += byLane[lane];
            byLane[lane] = 0;
        }
        return sum;
    }

    /** Finds each pixel's key, its level, and the address of its nearest texel there. */
    private final class Centring extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Samples samples = batch;
            for (int i = 0; i < count; i += LANES) {
                var signedU =
                        FloatVector.fromArray(FLOATS, samples.squaredPeriodU, i).reinterpretAsInts();
                var signedV =
                        FloatVector.fromArray(FLOATS, samples.squaredPeriodV, i).reinterpretAsInts();
                var orderU = signedU.max(Controller.PERIOD_ORIGIN)
                        .sub(Controller.PERIOD_ORIGIN)
                        .lanewise(ASHR, 24);
                var orderV = signedV.max(Controller.PERIOD_ORIGIN)
                        .sub(Controller.PERIOD_ORIGIN)
                        .lanewise(ASHR, 24);
                IntVector.fromArray(INTS, samples.material, i)
                        .lanewise(LSHR, Samples.SLOT_SHIFT)
                        .lanewise(LSHL, Patterns.KEY_SLOT_SHIFT)
                        .or(orderU.min(Controller.MAX_PERIOD_ORDER).lanewise(LSHL, 4))
                        .or(orderV.min(Controller.MAX_PERIOD_ORDER))
                        .intoArray(signals, i);
                var periodU = signedU.and(Integer.MAX_VALUE);
                var periodV = signedV.and(Integer.MAX_VALUE);
                var bank = IntVector.fromArray(INTS, samples.bank, i);
                var order = bank.and(Bank.ORDER_MASK);
                var level = periodU.min(periodV)
                        .sub(NEAREST_LEVEL_ORIGIN)
                        .max(periodU.max(periodV).sub(FITTING_LEVEL_ORIGIN))
                        .lanewise(ASHR, 24)
                        .max(0)
                        .min(order);
                level.intoArray(levels, i);
                var side = IntVector.broadcast(INTS, 1).lanewise(LSHL, order.sub(level));
                var mask = side.sub(1);
                mask.intoArray(masks, i);
                var corner = bank.lanewise(ASHR, Bank.V_SHIFT)
                        .mul(Bank.PITCH)
                        .add(bank.lanewise(ASHR, Bank.U_SHIFT).and(Bank.U_MASK).or(side));
                corner.intoArray(corners, i);
                var u = FloatVector.fromArray(FLOATS, samples.u, i);
                var v = FloatVector.fromArray(FLOATS, samples.v, i);
                var nearU = u.add(ROUNDER);
                var nearV = v.add(ROUNDER);
                var column = u.sub(nearU.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearU.reinterpretAsInts())
                        .lanewise(ASHR, level)
                        .and(mask);
                v.sub(nearV.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearV.reinterpretAsInts())
                        .lanewise(ASHR, level)
                        .and(mask)
                        .mul(Bank.PITCH)
                        .add(column)
                        .add(corner)
                        .intoArray(samples.texel, i);
            }
        }
    }

    private final class Signalling extends Kernel {
        @Override
        protected void loop(int count) {
            byte[] table = patterns.signals();
            int[] keys = signals;
            for (int i = 0; i < count; i++) {
                answers[i] = table[keys[i]];
            }
        }
    }

    /** Finds each box's start and weights. */
    private final class Placing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            Samples samples = batch;
            for (int i = 0; i < count; i += LANES) {
                var periodU = FloatVector.fromArray(FLOATS, samples.squaredPeriodU, i)
                        .reinterpretAsInts()
                        .and(Integer.MAX_VALUE);
                var periodV = FloatVector.fromArray(FLOATS, samples.squaredPeriodV, i)
                        .reinterpretAsInts()
                        .and(Integer.MAX_VALUE);
                var turned = periodU.sub(periodV).lanewise(ASHR, 31);
                var u = FloatVector.fromArray(FLOATS, samples.u, i).reinterpretAsInts();
                var v = FloatVector.fromArray(FLOATS, samples.v, i).reinterpretAsInts();
                var swap = u.lanewise(XOR, v).and(turned);
                var scale = IntVector.broadcast(INTS, ONE_BITS)
                        .sub(IntVector.fromArray(INTS, levels, i).lanewise(LSHL, 23))
                        .reinterpretAsFloats();
                var length = periodU.max(periodV)
                        .reinterpretAsFloats()
                        .sqrt()
                        .mul(scale)
                        .reinterpretAsInts()
                        .max(MIN_WIDTH_BITS)
                        .min(MAX_LENGTH_BITS)
                        .reinterpretAsFloats();
                var width = periodU.min(periodV)
                        .reinterpretAsFloats()
                        .sqrt()
                        .mul(scale)
                        .reinterpretAsInts()
                        .max(MIN_WIDTH_BITS)
                        .min(ONE_BITS)
                        .reinterpretAsFloats();
                var startAlong =
                        u.lanewise(XOR, swap).reinterpretAsFloats().mul(scale).sub(length.mul(0.5f));
                var startAcross =
                        v.lanewise(XOR, swap).reinterpretAsFloats().mul(scale).sub(width.mul(0.5f));
                var nearAlong = startAlong.add(ROUNDER);
                var nearAcross = startAcross.add(ROUNDER);
                var along = startAlong
                        .sub(nearAlong.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearAlong.reinterpretAsInts());
                var across = startAcross
                        .sub(nearAcross.sub(ROUNDER))
                        .reinterpretAsInts()
                        .lanewise(ASHR, 31)
                        .add(nearAcross.reinterpretAsInts());
                along.and(Bank.U_MASK)
                        .or(across.and(Bank.U_MASK).lanewise(LSHL, Bank.U_BITS))
                        .or(turned.lanewise(LSHL, 31))
                        .intoArray(starts, i);
                var full = FloatVector.broadcast(FLOATS, (float) FULL);
                var perTap = full.div(length);
                var first = along.reinterpretAsFloats()
                        .sub(ROUNDER - 1)
                        .sub(startAlong)
                        .mul(perTap);
                var second = first.add(perTap);
                var third = second.add(perTap);
                var upper = across.reinterpretAsFloats()
                        .sub(ROUNDER - 1)
                        .sub(startAcross)
                        .mul(full.div(width));
                var a = first.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(FULL_BITS);
                var b = second.add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .min(FULL_BITS);
                var c = third.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(FULL_BITS);
                var d = upper.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(FULL_BITS);
                // A shift by 16 or more drops ROUNDER_BITS.
                var low = a.or(b.lanewise(LSHL, 8)).and(0xFFFF);
                low.or(c.lanewise(LSHL, 16)).or(d.lanewise(LSHL, 24)).intoArray(weights, i);
            }
        }
    }

    /** Sends each pixel to the luma windows, to whole texels or to neither, and counts the taps. */
    private final class Dispatching extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var inBatch =
                        IntVector.fromArray(INTS, INT_LANES, 0).add(i - count).lanewise(ASHR, 31);
                var minified = IntVector.fromArray(INTS, signals, i)
                        .and(0xFF)
                        .neg()
                        .and(inBatch)
                        .lanewise(ASHR, 31);
                var signal = IntVector.fromArray(INTS, answers, i);
                var aliasing = signal.or(signal.lanewise(ASHR, Channels.COUNT))
                        .and(wanted)
                        .and(minified);
                var byLuma = aliasing.lanewise(XOR, lumaAlone).sub(1).lanewise(ASHR, 31);
                var byTexels = aliasing.lanewise(AND_NOT, byLuma);
                byTexels.intoArray(signals, i);

                var start = IntVector.fromArray(INTS, starts, i);
                var mask = IntVector.fromArray(INTS, masks, i);
                var turned = start.lanewise(ASHR, 31);
                var swap = turned.and(Bank.PITCH ^ 1);
                var across = start.lanewise(ASHR, Bank.U_BITS);
                var perRow = swap.lanewise(XOR, Bank.PITCH);
                var line = start.and(mask).mul(swap.lanewise(XOR, 1)).add(IntVector.fromArray(INTS, corners, i));
                across.and(mask)
                        .mul(perRow)
                        .add(line)
                        .lanewise(LSHL, 1)
                        .sub(turned)
                        .and(byLuma)
                        .intoArray(firstWindows, i);
                across.add(1)
                        .and(mask)
                        .mul(perRow)
                        .add(line)
                        .lanewise(LSHL, 1)
                        .sub(turned)
                        .and(byLuma)
                        .intoArray(secondWindows, i);
                byLuma.intoArray(answers, i);

                var open = IntVector.fromArray(INTS, weights, i).not();
                var inRow = open.lanewise(LSHR, WEIGHT_BITS)
                        .and(0x010101)
                        .mul(0x010101)
                        .lanewise(LSHR, 16)
                        .and(3);
                var extra = inRow.add(inRow.add(1).and(open.lanewise(ASHR, 31))).and(minified);
                var channelCount = IntVector.broadcast(INTS, BIT_COUNTS)
                        .lanewise(LSHR, aliasing.and(7).lanewise(LSHL, 2))
                        .and(3)
                        .add(aliasing.lanewise(LSHR, 3));
                extra.mul(channelCount.or(1 << TAPS_SHIFT))
                        .add(IntVector.fromArray(INTS, tapSums, 0))
                        .intoArray(tapSums, 0);
                byTexels.min(1)
                        .lanewise(LSHL, BOX_COUNT_BITS)
                        .sub(byLuma)
                        .add(minified.and(1 << 2 * BOX_COUNT_BITS))
                        .add(IntVector.fromArray(INTS, boxSums, 0))
                        .intoArray(boxSums, 0);
            }
        }
    }

    /** As {@link ScalarMipBoxFilter#withBoxedLuma}. */
    private final class MovingLuma extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] texels = batch.texel;
            for (int i = 0; i < count; i += LANES) {
                var shares = IntVector.fromArray(INTS, weights, i);
                var first = IntVector.fromArray(INTS, firstWindows, i);
                var second = IntVector.fromArray(INTS, secondWindows, i);
                var firstShare = shares.lanewise(LSHR, 24);
                var secondShare = IntVector.broadcast(INTS, FULL).sub(firstShare);
                var even = first.and(PAIR).mul(firstShare).add(second.and(PAIR).mul(secondShare));
                var odd = first.lanewise(LSHR, 8)
                        .and(PAIR)
                        .mul(firstShare)
                        .add(second.lanewise(LSHR, 8).and(PAIR).mul(secondShare));
                var tap1 = odd.and(0xFFFF);
                var tap2 = even.lanewise(LSHR, 16);
                var tap3 = odd.lanewise(LSHR, 16);
                var boxLuma = even.and(0xFFFF)
                        .sub(tap1)
                        .mul(shares.and(0xFF))
                        .add(tap1.sub(tap2).mul(shares.lanewise(LSHR, 8).and(0xFF)))
                        .add(tap2.sub(tap3).mul(shares.lanewise(LSHR, 16).and(0xFF)))
                        .add(tap3.lanewise(LSHL, WEIGHT_BITS))
                        .add(FULL * FULL / 2)
                        .lanewise(ASHR, 2 * WEIGHT_BITS);
                var texel = IntVector.fromArray(INTS, texels, i);
                var red = texel.lanewise(LSHR, 16).and(0xFF);
                var green = texel.lanewise(LSHR, 8).and(0xFF);
                var blue = texel.and(0xFF);
                var luma = red.mul(Channels.RED_SHARE)
                        .add(green.mul(Channels.GREEN_SHARE))
                        .add(blue.mul(Channels.BLUE_SHARE));
                var change = boxLuma.sub(luma.add(128).lanewise(ASHR, 8)).and(IntVector.fromArray(INTS, answers, i));
                texel.and(OPAQUE)
                        .or(red.add(change).max(0).min(0xFF).lanewise(LSHL, 16))
                        .or(green.add(change).max(0).min(0xFF).lanewise(LSHL, 8))
                        .or(blue.add(change).max(0).min(0xFF))
                        .intoArray(texels, i);
            }
        }
    }
}
