package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.texture.PixelFootprint.ABOUT;
import static dev.edgepair.soft.internal.texture.PixelFootprint.FEW;
import static dev.edgepair.soft.internal.texture.PixelFootprint.FIXER;
import static dev.edgepair.soft.internal.texture.PixelFootprint.FIXER_BITS;
import static dev.edgepair.soft.internal.texture.PixelFootprint.LEAN_FOR_FEW;
import static dev.edgepair.soft.internal.texture.PixelFootprint.LEAN_FOR_MANY;
import static dev.edgepair.soft.internal.texture.PixelFootprint.LEAST_TILES_BITS;
import static dev.edgepair.soft.internal.texture.PixelFootprint.MANY;
import static dev.edgepair.soft.internal.texture.PixelFootprint.MAX_TILES_BITS;
import static dev.edgepair.soft.internal.texture.PixelFootprint.MOST_LEAN_OF_FEW;
import static dev.edgepair.soft.internal.texture.PixelFootprint.MOST_LEAN_OF_MANY;
import static dev.edgepair.soft.internal.texture.PixelFootprint.STEPS_OF_FEW;
import static dev.edgepair.soft.internal.texture.PixelFootprint.STEPS_OF_MANY;
import static java.lang.Float.floatToRawIntBits;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link PixelFootprint} for a whole batch. */
final class VectorFootprints {
    /** A plan, from the low bits: the channels that take the one box, and those that take the row. */
    static final int ROW_SHIFT = Channels.COUNT;

    final FootprintAxis u = new FootprintAxis(0);
    final FootprintAxis v = new FootprintAxis(1);
    final int[] plans = new int[Samples.LENGTH];

    // The filter's own.
    final int[] orders;
    private final int[] controls;
    final int[] boxes;

    private final int leastPeriod;

    private final float[] perTexel = new float[Samples.LENGTH];
    private final int[] centres = new int[Samples.LENGTH];
    private final float[] partShares = new float[Samples.LENGTH];

    /** Negative where the footprint leans backward. */
    private final int[] stepShares = new int[Samples.LENGTH];

    private Samples batch = new Samples();
    private int tally;

    private final Kernel keying = new Keying();
    private final Kernel[] measuring = {new Bounding(u), new Boxing(u), new Bounding(v), new Boxing(v)};
    private final Kernel leaning = new Leaning();
    private final Kernel[] dividing = {new Sharing(), new Parting(u), new Parting(v)};

    VectorFootprints(FilterOptions options, AreaFilter filter) {
        leastPeriod = PixelFootprint.leastPeriod(options);
        orders = filter.orders;
        controls = filter.controls;
        boxes = filter.boxes;
    }

    /** Finds the orders, and leaves each pixel's key in place of its control word. Returns how many are minified. */
    int findKeys(Samples samples) {
        batch = samples;
        keying.run(samples.count);
        return tally;
    }

    /** Finds each one box. It needs the control words. */
    void measure(Samples samples) {
        for (Kernel kernel : measuring) {
            kernel.run(samples.count);
        }
    }

    /** Finds the {@link #plans}, and returns how many boxes the footprints call for. */
    int plan(Samples samples) {
        leaning.run(samples.count);
        return tally;
    }

    /** Then finds each row of boxes. */
    void divide(Samples samples) {
        for (Kernel kernel : dividing) {
            kernel.run(samples.count);
        }
    }

    private final class Keying extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int minified = 0;
            for (int i = 0; i < count; i += LANES) {
                var alongV = FloatVector.fromArray(FLOATS, batch.squaredPeriodV, i);
                var order = FloatVector.fromArray(FLOATS, batch.squaredPeriodU, i)
                        .reinterpretAsInts()
                        .max(alongV.reinterpretAsInts())
                        .max(Controller.PERIOD_ORIGIN)
                        .sub(Controller.PERIOD_ORIGIN)
                        .lanewise(ASHR, 24)
                        .min(Controller.MAX_PERIOD_ORDER);
                order.intoArray(orders, i);
                minified += IntVector.fromArray(INTS, INT_LANES, 0)
                        .add(i - count)
                        .and(order.neg())
                        .lanewise(LSHR, 31)
                        .reduceLanes(ADD);
                IntVector.fromArray(INTS, batch.material, i)
                        .lanewise(LSHR, Samples.SLOT_SHIFT)
                        .lanewise(LSHL, Patterns.CONTROL_SLOT_SHIFT)
                        .or(order)
                        .intoArray(controls, i);
                var sideOrder = IntVector.fromArray(INTS, batch.bank, i).and(Bank.ORDER_MASK);
                IntVector.broadcast(INTS, ONE_BITS)
                        .sub(sideOrder.lanewise(LSHL, 23))
                        .reinterpretAsFloats()
                        .intoArray(perTexel, i);
            }
            tally = minified;
        }
    }

    /** Leaves the bounds as distances from the centre, plus {@code FIXER_BITS}. */
    private final class Bounding extends VectorKernel {
        private final FootprintAxis axis;

        Bounding(FootprintAxis axis) {
            this.axis = axis;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            float[] positions = axis.positions(batch);
            float[] squaredPeriods = axis.squaredPeriods(batch);
            float[] starts = axis.quadStarts(batch);
            float[] extents = axis.quadExtents(batch);
            int tilesToSign = 31 - AreaPattern.TILES_SHIFT - axis.index;
            for (int i = 0; i < count; i += LANES) {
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
                var level = IntVector.fromArray(INTS, batch.material, i)
                        .lanewise(LSHL, Integer.numberOfLeadingZeros(Samples.LEVEL));
                var unbounded = FloatVector.fromArray(FLOATS, squaredPeriods, i)
                        .reinterpretAsInts()
                        .min(extentBits)
                        .sub(1);
                var open = goesOn.and(level).or(unbounded).lanewise(ASHR, 31).and(MAX_TILES_BITS);
                var texels = FloatVector.fromArray(FLOATS, positions, i);
                var before =
                        texels.sub(FloatVector.fromArray(FLOATS, starts, i)).mul(scale);
                var back = before.reinterpretAsInts().max(open).min(MAX_TILES_BITS);
                back.reinterpretAsFloats().add(FIXER).reinterpretAsInts().intoArray(axis.least, i);
                var on = extent.sub(before).reinterpretAsInts().max(open).min(MAX_TILES_BITS);
                on.reinterpretAsFloats().add(FIXER).reinterpretAsInts().intoArray(axis.most, i);
                var position = texels.mul(scale);
                position.sub(position.add(ROUNDER).sub(ROUNDER))
                        .add(FIXER)
                        .reinterpretAsInts()
                        .intoArray(centres, i);
            }
        }
    }

    private final class Boxing extends VectorKernel {
        private final FootprintAxis axis;

        Boxing(FootprintAxis axis) {
            this.axis = axis;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            float[] squaredPeriods = axis.squaredPeriods(batch);
            for (int i = 0; i < count; i += LANES) {
                var period = FloatVector.fromArray(FLOATS, squaredPeriods, i)
                        .sqrt()
                        .reinterpretAsInts()
                        .max(leastPeriod)
                        .reinterpretAsFloats()
                        .mul(FloatVector.fromArray(FLOATS, perTexel, i))
                        .reinterpretAsInts()
                        .max(LEAST_TILES_BITS)
                        .min(MAX_TILES_BITS)
                        .reinterpretAsFloats();
                period.intoArray(axis.period, i);
                var reach =
                        period.add(FIXER).reinterpretAsInts().sub(FIXER_BITS).lanewise(ASHR, 1);
                var biased = IntVector.fromArray(INTS, centres, i);
                var centre = biased.sub(FIXER_BITS);
                var least = biased.sub(IntVector.fromArray(INTS, axis.least, i));
                var most =
                        IntVector.fromArray(INTS, axis.most, i).sub(FIXER_BITS).add(centre);
                var start = centre.sub(reach).max(least).min(most.sub(1));
                least.intoArray(axis.least, i);
                most.intoArray(axis.most, i);
                start.intoArray(axis.start, i);
                centre.add(reach).min(most).sub(start).max(1).intoArray(axis.side, i);
            }
        }
    }

    private final class Leaning extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int total = 0;
            for (int i = 0; i < count; i += LANES) {
                var scale = FloatVector.fromArray(FLOATS, perTexel, i);
                var signed = FloatVector.fromArray(FLOATS, batch.lean, i)
                        .mul(scale.mul(scale))
                        .div(FloatVector.fromArray(FLOATS, u.period, i).mul(FloatVector.fromArray(FLOATS, v.period, i)))
                        .reinterpretAsInts();
                var lean = signed.and(Integer.MAX_VALUE);
                var few = lean.neg().add(floatToRawIntBits(LEAN_FOR_FEW)).lanewise(ASHR, 31);
                var many = lean.neg().add(floatToRawIntBits(LEAN_FOR_MANY)).lanewise(ASHR, 31);
                var minified = IntVector.fromArray(INTS, orders, i).neg().lanewise(ASHR, 31);
                var offered = many.and(MANY - FEW).add(few.and(FEW - 1)).add(1).and(minified);
                offered.intoArray(boxes, i);
                total += IntVector.fromArray(INTS, INT_LANES, 0)
                        .add(i - count)
                        .lanewise(ASHR, 31)
                        .and(offered)
                        .reduceLanes(ADD);
                signed.intoArray(stepShares, i);
                var control = IntVector.fromArray(INTS, controls, i);
                var boxed = control.and(Controller.ALL_CHANNELS);
                var several = boxed.and(control.lanewise(ASHR, AreaPattern.SEVERAL_SHIFT))
                        .and(few);
                several.lanewise(LSHL, ROW_SHIFT).or(boxed.sub(several)).intoArray(plans, i);
            }
            tally = total;
        }
    }

    /** Turns each lean into the shares of the one box that a box of the row has, and that a step has. */
    private final class Sharing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var signed = IntVector.fromArray(INTS, stepShares, i);
                var many = IntVector.broadcast(INTS, FEW)
                        .sub(IntVector.fromArray(INTS, boxes, i))
                        .lanewise(ASHR, 31);
                var kept = many.and(floatToRawIntBits(MOST_LEAN_OF_MANY) - floatToRawIntBits(MOST_LEAN_OF_FEW))
                        .add(floatToRawIntBits(MOST_LEAN_OF_FEW))
                        .min(signed.and(Integer.MAX_VALUE))
                        .reinterpretAsFloats();
                FloatVector.broadcast(FLOATS, 1f).sub(kept).sqrt().intoArray(partShares, i);
                many.and(floatToRawIntBits(STEPS_OF_MANY) - floatToRawIntBits(STEPS_OF_FEW))
                        .add(floatToRawIntBits(STEPS_OF_FEW))
                        .reinterpretAsFloats()
                        .mul(kept)
                        .sqrt()
                        .reinterpretAsInts()
                        .or(signed.and(Integer.MIN_VALUE))
                        .intoArray(stepShares, i);
            }
        }
    }

    private final class Parting extends VectorKernel {
        private final FootprintAxis axis;

        Parting(FootprintAxis axis) {
            this.axis = axis;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int keptBits = Integer.MAX_VALUE | -axis.index;
            for (int i = 0; i < count; i += LANES) {
                var whole = IntVector.fromArray(INTS, axis.side, i);
                var tiles = whole.add(FIXER_BITS).reinterpretAsFloats().sub(FIXER);
                var side = tiles.mul(FloatVector.fromArray(FLOATS, partShares, i))
                        .add(FIXER)
                        .reinterpretAsInts()
                        .sub(FIXER_BITS)
                        .max(1);
                var step = IntVector.fromArray(INTS, stepShares, i)
                        .and(keptBits)
                        .reinterpretAsFloats()
                        .mul(tiles)
                        .add(FIXER)
                        .reinterpretAsInts()
                        .sub(FIXER_BITS);
                var steps = IntVector.fromArray(INTS, boxes, i).sub(1);
                var travel = steps.mul(step);
                var start = whole.sub(side).sub(travel).lanewise(ASHR, 1).add(IntVector.fromArray(INTS, axis.start, i));
                var least = IntVector.fromArray(INTS, axis.least, i);
                var most = IntVector.fromArray(INTS, axis.most, i).sub(side);
                var first = start.max(least).min(most);
                side.intoArray(axis.partSide, i);
                first.intoArray(axis.partStart, i);
                start.add(travel)
                        .max(least)
                        .min(most)
                        .sub(first)
                        .add(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .div(steps.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER))
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .sub(ROUNDER_BITS)
                        .intoArray(axis.partStep, i);
            }
        }
    }
}
