package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static java.lang.Float.floatToRawIntBits;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Colors;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorMipBoxFilter extends MipBoxFilter {
    private final int[] wholeU = new int[Samples.LENGTH];
    private final int[] wholeV = new int[Samples.LENGTH];
    private final int[] firstAcross = new int[Samples.LENGTH];
    private final float[] starts = new float[Samples.LENGTH];
    private final float[] sides = new float[Samples.LENGTH];
    private final int[] boxLuma = new int[Samples.LENGTH];

    private final List<Consumer<Samples>> placing = List.of(
            this::chooseLevels,
            samples -> VectorBanks.floor(samples.u, wholeU, samples.count),
            samples -> VectorBanks.floor(samples.v, wholeV, samples.count),
            samples -> locate(samples, centres),
            samples -> measure(samples, 0, MAX_LENGTH),
            samples -> VectorBanks.floor(starts, firstAlong, samples.count),
            samples -> weighTaps(samples.count),
            samples -> measure(samples, -1, 1),
            samples -> VectorBanks.floor(starts, firstAcross, samples.count),
            samples -> weighRows(samples.count),
            samples -> countTaps(samples.count),
            samples -> turn(0, samples.count),
            samples -> locate(samples, firstRows),
            samples -> turn(1, samples.count),
            samples -> locate(samples, secondRows));
    private final List<Consumer<Samples>> filtering = List.of(samples -> sumBoxes(samples.count), this::moveLuma);

    private final List<Consumer<Samples>> dispatching = List.of(this::takeStock, this::maskWindows);

    private VectorMipBoxFilter(FilterOptions options, Patterns patterns, NearestFilter nearest) {
        super(options, patterns, nearest);
    }

    static Filter make(FilterOptions options, Patterns patterns, NearestFilter nearest) {
        return new VectorMipBoxFilter(options, patterns, nearest);
    }

    @Override
    void placeBoxes(Samples samples) {
        Apart.runAll(placing, samples);
    }

    private void locate(Samples samples, int[] into) {
        VectorBanks.locate(samples.bank, levels, wholeU, wholeV, into, samples.count);
    }

    private void chooseLevels(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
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
                    .intoArray(keys, i);
            var periodU = signedU.and(Integer.MAX_VALUE);
            var periodV = signedV.and(Integer.MAX_VALUE);
            var level = periodU.min(periodV)
                    .sub(NEAREST_LEVEL_ORIGIN)
                    .max(periodU.max(periodV).sub(FITTING_LEVEL_ORIGIN));
            var order = IntVector.fromArray(INTS, samples.bank, i).and(Bank.ORDER_MASK);
            level.lanewise(ASHR, 24).max(0).min(order).intoArray(levels, i);
            periodU.sub(periodV).lanewise(ASHR, 31).intoArray(alongV, i);
        }
    }

    /** Finds the box's side and start on its major axis, or with {@code flip} of -1 on its minor one. */
    private void measure(Samples samples, int flip, float most) {
        for (int i = 0; i < samples.count; i += LANES) {
            var onV = IntVector.fromArray(INTS, alongV, i).lanewise(XOR, flip).compare(LT, 0);
            var squaredPeriod = FloatVector.fromArray(FLOATS, samples.squaredPeriodU, i)
                    .reinterpretAsInts()
                    .blend(
                            FloatVector.fromArray(FLOATS, samples.squaredPeriodV, i)
                                    .reinterpretAsInts(),
                            onV)
                    .and(Integer.MAX_VALUE)
                    .reinterpretAsFloats();
            var position = FloatVector.fromArray(FLOATS, samples.u, i)
                    .reinterpretAsInts()
                    .blend(FloatVector.fromArray(FLOATS, samples.v, i).reinterpretAsInts(), onV)
                    .reinterpretAsFloats();
            var level = IntVector.fromArray(INTS, levels, i);
            var scale = IntVector.broadcast(INTS, ONE_BITS)
                    .sub(level.lanewise(LSHL, 23))
                    .reinterpretAsFloats();
            var side = squaredPeriod
                    .sqrt()
                    .mul(scale)
                    .reinterpretAsInts()
                    .max(floatToRawIntBits(MIN_WIDTH))
                    .min(floatToRawIntBits(most))
                    .reinterpretAsFloats();
            side.intoArray(sides, i);
            position.mul(scale).sub(side.mul(0.5f)).intoArray(starts, i);
        }
    }

    private void weighTaps(int count) {
        for (int i = 0; i < count; i += LANES) {
            var perTap = FloatVector.broadcast(FLOATS, (float) FULL).div(FloatVector.fromArray(FLOATS, sides, i));
            var tapEnd = IntVector.fromArray(INTS, firstAlong, i)
                    .add(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER - 1);
            var first = tapEnd.sub(FloatVector.fromArray(FLOATS, starts, i)).mul(perTap);
            var second = first.add(perTap);
            var third = second.add(perTap);
            var a = first.add(ROUNDER)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .min(ROUNDER_BITS + FULL)
                    .and(0xFF);
            var b = second.add(ROUNDER)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .min(ROUNDER_BITS + FULL)
                    .and(0xFF);
            var c = third.add(ROUNDER)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .min(ROUNDER_BITS + FULL)
                    .and(0xFF);
            a.or(b.lanewise(LSHL, 8)).or(c.lanewise(LSHL, 16)).intoArray(weights, i);
        }
    }

    private void weighRows(int count) {
        for (int i = 0; i < count; i += LANES) {
            var perRow = FloatVector.broadcast(FLOATS, (float) FULL).div(FloatVector.fromArray(FLOATS, sides, i));
            var rowEnd = IntVector.fromArray(INTS, firstAcross, i)
                    .add(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER - 1);
            var share = rowEnd.sub(FloatVector.fromArray(FLOATS, starts, i)).mul(perRow);
            var rounded =
                    share.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(ROUNDER_BITS + FULL);
            IntVector.fromArray(INTS, weights, i).or(rounded.lanewise(LSHL, 24)).intoArray(weights, i);
        }
    }

    private void countTaps(int count) {
        for (int i = 0; i < count; i += LANES) {
            var open = IntVector.fromArray(INTS, weights, i).not();
            var bits = open.lanewise(LSHR, WEIGHT_BITS).and(0x010101);
            var inRow = bits.add(bits.lanewise(LSHR, 8))
                    .add(bits.lanewise(LSHR, 16))
                    .and(3);
            var minified = IntVector.fromArray(INTS, keys, i).and(0xFF).neg().lanewise(ASHR, 31);
            inRow.add(inRow.add(1).and(open.lanewise(ASHR, 31))).and(minified).intoArray(extras, i);
        }
    }

    /** Turns the start of one row of each box back into u and v. */
    private void turn(int row, int count) {
        for (int i = 0; i < count; i += LANES) {
            var turned = IntVector.fromArray(INTS, alongV, i).compare(LT, 0);
            var level = IntVector.fromArray(INTS, levels, i);
            var along = IntVector.fromArray(INTS, firstAlong, i).lanewise(LSHL, level);
            var across = IntVector.fromArray(INTS, firstAcross, i).add(row).lanewise(LSHL, level);
            along.blend(across, turned).intoArray(wholeU, i);
            across.blend(along, turned).intoArray(wholeV, i);
        }
    }

    @Override
    void dispatch(Samples samples) {
        Apart.runAll(dispatching, samples);
    }

    /** Each sum has half of an int, which a batch cannot fill. */
    private void takeStock(Samples samples) {
        int wanted = wanted(samples);
        int tapSums = 0;
        int dueSums = 0;
        for (int i = 0; i < samples.count; i += LANES) {
            var inBatch = IntVector.fromArray(INTS, INT_LANES, 0)
                    .add(i - samples.count)
                    .lanewise(ASHR, 31);
            var signal = IntVector.fromArray(INTS, signals, i);
            var aliasing =
                    signal.or(signal.lanewise(ASHR, Channels.COUNT)).and(wanted).and(inBatch);
            var due = aliasing.lanewise(XOR, lumaAlone).sub(1).lanewise(ASHR, 31);
            var whole = aliasing.and(due.not());
            due.intoArray(lumaDue, i);
            whole.intoArray(signals, i);
            var pairs = aliasing.sub(aliasing.lanewise(LSHR, 1).and(0b0101));
            var channelCount = pairs.and(0b11).add(pairs.lanewise(LSHR, 2));
            tapSums += IntVector.fromArray(INTS, extras, i)
                    .and(inBatch)
                    .mul(channelCount.or(1 << 16))
                    .reduceLanes(ADD);
            dueSums += whole.or(due.and(1 << 16)).reduceLanes(ADD);
        }
        tapsTaken = (char) tapSums;
        tapsOfBoxes = tapSums >>> 16;
        anyWholeDue = (char) dueSums != 0;
        anyLumaDue = dueSums >>> 16 != 0;
    }

    private void maskWindows(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var due = IntVector.fromArray(INTS, lumaDue, i);
            var turned = IntVector.fromArray(INTS, alongV, i);
            IntVector.fromArray(INTS, firstRows, i)
                    .lanewise(LSHL, 1)
                    .sub(turned)
                    .and(due)
                    .intoArray(firstWindows, i);
            IntVector.fromArray(INTS, secondRows, i)
                    .lanewise(LSHL, 1)
                    .sub(turned)
                    .and(due)
                    .intoArray(secondWindows, i);
        }
    }

    @Override
    void filterLuma(Samples samples) {
        Apart.runAll(filtering, samples);
    }

    private void moveLuma(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var texel = IntVector.fromArray(INTS, samples.texel, i);
            var red = texel.lanewise(LSHR, 16).and(0xFF);
            var green = texel.lanewise(LSHR, 8).and(0xFF);
            var blue = texel.and(0xFF);
            var luma = red.mul(Channels.RED_SHARE)
                    .add(green.mul(Channels.GREEN_SHARE))
                    .add(blue.mul(Channels.BLUE_SHARE));
            var change = IntVector.fromArray(INTS, boxLuma, i)
                    .sub(luma.add(128).lanewise(ASHR, 8))
                    .and(IntVector.fromArray(INTS, lumaDue, i));
            texel.and(Colors.OPAQUE)
                    .or(red.add(change).max(0).min(0xFF).lanewise(LSHL, 16))
                    .or(green.add(change).max(0).min(0xFF).lanewise(LSHL, 8))
                    .or(blue.add(change).max(0).min(0xFF))
                    .intoArray(samples.texel, i);
        }
    }

    private void sumBoxes(int count) {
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
            even.and(0xFFFF)
                    .sub(tap1)
                    .mul(shares.and(0xFF))
                    .add(tap1.sub(tap2).mul(shares.lanewise(LSHR, 8).and(0xFF)))
                    .add(tap2.sub(tap3).mul(shares.lanewise(LSHR, 16).and(0xFF)))
                    .add(tap3.lanewise(LSHL, WEIGHT_BITS))
                    .add(FULL * FULL / 2)
                    .lanewise(ASHR, 2 * WEIGHT_BITS)
                    .intoArray(boxLuma, i);
        }
    }
}
