package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.texture.FootprintAxis.TILE;
import static java.lang.Float.floatToRawIntBits;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Apart;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorFootprints extends Footprints {
    private static final int FIXER_BITS = floatToRawIntBits(FIXER);
    private static final int MAX_TILES_BITS = floatToRawIntBits(MAX_TILES);

    private final float[] perTexel = new float[Samples.LENGTH];
    private final float[] partShares = new float[Samples.LENGTH];
    private final float[] stepShares = new float[Samples.LENGTH];

    /** The sign bit of each lean. */
    private final int[] signs = new int[Samples.LENGTH];

    private final Consumer<Samples> keying = this::findOrders;
    private final List<Consumer<Samples>> measuring = List.of(centring(u), centring(v), bounding(u), bounding(v));
    private final List<Consumer<Samples>> dividing = List.of(this::findLeans, parting(u), parting(v));

    VectorFootprints(FilterOptions options) {
        super(options);
    }

    // Both axes share each of these lambdas, and so its compiled code.
    private Consumer<Samples> centring(FootprintAxis axis) {
        return samples -> findCentres(samples, axis);
    }

    private Consumer<Samples> bounding(FootprintAxis axis) {
        return samples -> findBounds(samples, axis);
    }

    private Consumer<Samples> parting(FootprintAxis axis) {
        return samples -> findParts(samples.count, axis);
    }

    @Override
    void findKeys(Samples samples) {
        Apart.run(keying, samples);
    }

    private void findOrders(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var order = FloatVector.fromArray(FLOATS, samples.squaredPeriodU, i)
                    .reinterpretAsInts()
                    .max(FloatVector.fromArray(FLOATS, samples.squaredPeriodV, i)
                            .reinterpretAsInts())
                    .max(Controller.PERIOD_ORIGIN)
                    .sub(Controller.PERIOD_ORIGIN)
                    .lanewise(ASHR, 24)
                    .min(Controller.MAX_PERIOD_ORDER);
            order.intoArray(orders, i);
            IntVector.fromArray(INTS, samples.material, i)
                    .lanewise(LSHR, Samples.SLOT_SHIFT)
                    .lanewise(LSHL, Patterns.CONTROL_SLOT_SHIFT)
                    .or(order)
                    .intoArray(controls, i);
            var sideOrder = IntVector.fromArray(INTS, samples.bank, i).and(Bank.ORDER_MASK);
            IntVector.broadcast(INTS, ONE_BITS)
                    .sub(sideOrder.lanewise(LSHL, 23))
                    .reinterpretAsFloats()
                    .intoArray(perTexel, i);
        }
    }

    @Override
    void measure(Samples samples) {
        Apart.runAll(measuring, samples);
    }

    private void findCentres(Samples samples, FootprintAxis axis) {
        float[] positions = axis.positions(samples);
        float[] squaredPeriods = axis.squaredPeriods(samples);
        for (int i = 0; i < samples.count; i += LANES) {
            var scale = FloatVector.fromArray(FLOATS, perTexel, i);
            var period = FloatVector.fromArray(FLOATS, squaredPeriods, i)
                    .sqrt()
                    .reinterpretAsInts()
                    .max(leastPeriod)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .reinterpretAsInts()
                    .max(floatToRawIntBits(1f / TILE))
                    .min(MAX_TILES_BITS)
                    .reinterpretAsFloats();
            period.intoArray(axis.period, i);
            period.add(FIXER).reinterpretAsInts().sub(FIXER_BITS).intoArray(axis.side, i);
            var position = FloatVector.fromArray(FLOATS, positions, i).mul(scale);
            position.sub(position.add(ROUNDER).sub(ROUNDER))
                    .add(FIXER)
                    .reinterpretAsInts()
                    .and(TILE - 1)
                    .intoArray(axis.centre, i);
        }
    }

    private void findBounds(Samples samples, FootprintAxis axis) {
        float[] positions = axis.positions(samples);
        float[] squaredPeriods = axis.squaredPeriods(samples);
        float[] starts = axis.quadStarts(samples);
        float[] extents = axis.quadExtents(samples);
        int tilesToSign = Integer.SIZE - 1 - AreaPattern.TILES_SHIFT - axis.index;
        for (int i = 0; i < samples.count; i += LANES) {
            var scale = FloatVector.fromArray(FLOATS, perTexel, i);
            var extent = FloatVector.fromArray(FLOATS, extents, i).mul(scale);
            var extentBits = extent.reinterpretAsInts();
            // Each of these three is negative where it holds.
            var goesOn = IntVector.fromArray(INTS, controls, i)
                    .lanewise(LSHL, tilesToSign)
                    .lanewise(ASHR, 31)
                    .and(-2 * ABOUT)
                    .add(ONE_BITS + ABOUT)
                    .sub(extentBits);
            var level = IntVector.fromArray(INTS, samples.material, i)
                    .lanewise(LSHL, Integer.numberOfLeadingZeros(Samples.LEVEL));
            var unbounded = FloatVector.fromArray(FLOATS, squaredPeriods, i)
                    .reinterpretAsInts()
                    .min(extentBits)
                    .sub(1);
            var open = goesOn.and(level).or(unbounded).lanewise(ASHR, 31).and(MAX_TILES_BITS);
            var before = FloatVector.fromArray(FLOATS, positions, i)
                    .sub(FloatVector.fromArray(FLOATS, starts, i))
                    .mul(scale);
            var centre = IntVector.fromArray(INTS, axis.centre, i);
            centre.add(FIXER_BITS)
                    .sub(before.reinterpretAsInts()
                            .max(open)
                            .min(MAX_TILES_BITS)
                            .reinterpretAsFloats()
                            .add(FIXER)
                            .reinterpretAsInts())
                    .intoArray(axis.least, i);
            extent.sub(before)
                    .reinterpretAsInts()
                    .max(open)
                    .min(MAX_TILES_BITS)
                    .reinterpretAsFloats()
                    .add(FIXER)
                    .reinterpretAsInts()
                    .add(centre.sub(FIXER_BITS))
                    .intoArray(axis.most, i);
        }
    }

    @Override
    void divide(Samples samples) {
        Apart.runAll(dividing, samples);
    }

    private void findLeans(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var scale = FloatVector.fromArray(FLOATS, perTexel, i);
            var signed = FloatVector.fromArray(FLOATS, samples.lean, i)
                    .mul(scale.mul(scale))
                    .div(FloatVector.fromArray(FLOATS, u.period, i).mul(FloatVector.fromArray(FLOATS, v.period, i)))
                    .reinterpretAsInts();
            signed.and(Integer.MIN_VALUE).intoArray(signs, i);
            var lean = signed.and(Integer.MAX_VALUE);
            var two = lean.neg().add(floatToRawIntBits(LEAN_FOR_TWO)).lanewise(LSHR, 31);
            var four = lean.neg().add(floatToRawIntBits(LEAN_FOR_FOUR)).lanewise(ASHR, 31);
            four.and(2).add(two).add(1).intoArray(boxes, i);
            var kept = four.and(floatToRawIntBits(MOST_LEAN_OF_FOUR) - floatToRawIntBits(MOST_LEAN_OF_TWO))
                    .add(floatToRawIntBits(MOST_LEAN_OF_TWO))
                    .min(lean)
                    .reinterpretAsFloats();
            FloatVector.broadcast(FLOATS, 1f).sub(kept).sqrt().intoArray(partShares, i);
            four.and(floatToRawIntBits(STEPS_OF_FOUR) - floatToRawIntBits(STEPS_OF_TWO))
                    .add(floatToRawIntBits(STEPS_OF_TWO))
                    .reinterpretAsFloats()
                    .mul(kept)
                    .sqrt()
                    .intoArray(stepShares, i);
        }
    }

    private void findParts(int count, FootprintAxis axis) {
        for (int i = 0; i < count; i += LANES) {
            var period = FloatVector.fromArray(FLOATS, axis.period, i);
            period.mul(FloatVector.fromArray(FLOATS, partShares, i))
                    .add(FIXER)
                    .reinterpretAsInts()
                    .sub(FIXER_BITS)
                    .intoArray(axis.part, i);
            period.mul(FloatVector.fromArray(FLOATS, stepShares, i))
                    .reinterpretAsInts()
                    .or(IntVector.fromArray(INTS, signs, i).and(-axis.index))
                    .reinterpretAsFloats()
                    .add(FIXER)
                    .reinterpretAsInts()
                    .sub(FIXER_BITS)
                    .intoArray(axis.step, i);
        }
    }
}
