package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.texture.ColorSplit.SLOPE_BITS;
import static dev.edgepair.soft.internal.texture.ColorSplit.SLOPE_ONE;
import static dev.edgepair.soft.internal.texture.VectorFirstFilter.plane;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Takes a batch through one stage after another. */
final class VectorAreaFilter extends AreaFilter {
    private final float[] ownLeads = new float[Samples.LENGTH];
    private final int[] evens = new int[Samples.LENGTH];
    private final float[] slopes = new float[Samples.LENGTH];
    private final float[] rests = new float[Samples.LENGTH];
    private Samples batch = new Samples();
    private int wanted;
    private final Kernel controlling = new Controlling();

    /** Each leaves its finished values in its channel's means. */
    private final Kernel[] composing = {
        new Leading(),
        new Parting(16, AreaPattern.RED_SLOPE_SHIFT),
        new Following(channels.red, 16),
        new Parting(0, AreaPattern.BLUE_SLOPE_SHIFT),
        new Following(channels.blue, 0),
        new Packing()
    };

    private final VectorFootprints footprints;
    private final VectorFirstFilter first;
    private final VectorSecondFilter second;
    private final float[] means;

    private VectorAreaFilter(FilterOptions options, Patterns patterns) {
        super(options, patterns);
        footprints = new VectorFootprints(options, this);
        first = new VectorFirstFilter(tables, footprints, channels.lead);
        second = new VectorSecondFilter(footprints, blends);
        means = first.means;
    }

    static Filter make(FilterOptions options, Patterns patterns) {
        return new VectorAreaFilter(options, patterns);
    }

    @Override
    void filter(Samples samples, int wantedBits) {
        batch = samples;
        wanted = wantedBits;
        minified = footprints.findKeys(samples);
        controlling.run(samples.count);
        footprints.measure(samples);
        second.apply(samples, patterns.memory().texels(), minified < samples.covered);
        if (minified == 0) {
            return;
        }
        boxesOffered = footprints.plan(samples);
        boxesRead = first.apply(samples, boxesOffered > minified);
        for (int i = 0; i < composing.length && boxesRead > 0; i++) {
            composing[i].run(samples.count);
        }
    }

    /** Puts each pixel's control word in the place of its key. */
    private final class Controlling extends Kernel {
        @Override
        protected void loop(int count) {
            int[] words = patterns.controls();
            int[] keys = controls;
            int[] ofChroma = evens;
            int mask = wanted;
            for (int i = 0; i < count; i++) {
                int at = 2 * keys[i];
                ofChroma[i] = words[at + 1];
                keys[i] = words[at] & mask;
            }
        }
    }

    private final class Leading extends VectorKernel {

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int leads = plane(channels.lead);
            for (int i = 0; i < count; i += LANES) {
                var texel = IntVector.fromArray(INTS, batch.texel, i);
                var red = texel.lanewise(LSHR, 16).and(0xFF).or(ROUNDER_BITS).reinterpretAsFloats();
                var green = texel.lanewise(LSHR, 8).and(0xFF).or(ROUNDER_BITS).reinterpretAsFloats();
                var blue = texel.and(0xFF).or(ROUNDER_BITS).reinterpretAsFloats();
                var own = red.sub(ROUNDER)
                        .mul(channels.redInLead)
                        .add(green.sub(ROUNDER).mul(channels.greenInLead))
                        .add(blue.sub(ROUNDER).mul(channels.blueInLead));
                own.intoArray(ownLeads, i);
                var boxed = IntVector.fromArray(INTS, controls, i)
                        .lanewise(LSHL, 31 - channels.lead)
                        .compare(LT, 0);
                own.reinterpretAsInts()
                        .blend(FloatVector.fromArray(FLOATS, means, leads + i).reinterpretAsInts(), boxed)
                        .reinterpretAsFloats()
                        .intoArray(means, leads + i);
            }
        }
    }

    /** Finds the slope of red or blue, and the rest of it that the texel's own lead does not foretell. */
    private final class Parting extends VectorKernel {
        private final int texelShift;
        private final int slopeShift;

        Parting(int texelShift, int slopeShift) {
            this.texelShift = texelShift;
            this.slopeShift = slopeShift;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            for (int i = 0; i < count; i += LANES) {
                var slope = IntVector.fromArray(INTS, controls, i)
                        .lanewise(LSHL, Integer.SIZE - SLOPE_BITS - slopeShift)
                        .lanewise(ASHR, Integer.SIZE - SLOPE_BITS)
                        .add(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .mul(1f / SLOPE_ONE);
                slope.intoArray(slopes, i);
                IntVector.fromArray(INTS, batch.texel, i)
                        .lanewise(LSHR, texelShift)
                        .and(0xFF)
                        .or(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .sub(FloatVector.fromArray(FLOATS, ownLeads, i).mul(slope))
                        .intoArray(rests, i);
            }
        }
    }

    /** Red or blue: what the lead foretells of it, and the rest, from its boxes, its mean or the texel. */
    private final class Following extends VectorKernel {
        private final int channel;
        private final int evenShift;

        Following(int channel, int evenShift) {
            this.channel = channel;
            this.evenShift = evenShift;
        }

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int leads = plane(channels.lead);
            int values = plane(channel);
            for (int i = 0; i < count; i += LANES) {
                var even = IntVector.fromArray(INTS, evens, i)
                        .lanewise(LSHL, Short.SIZE - evenShift)
                        .lanewise(ASHR, Short.SIZE);
                var boxed = IntVector.fromArray(INTS, controls, i)
                        .lanewise(LSHL, 31 - channel)
                        .compare(LT, 0);
                even.add(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .mul(1f / AreaPattern.EVEN_ONE)
                        .reinterpretAsInts()
                        .blend(FloatVector.fromArray(FLOATS, rests, i).reinterpretAsInts(), even.compare(EQ, 0))
                        .blend(FloatVector.fromArray(FLOATS, means, values + i).reinterpretAsInts(), boxed)
                        .reinterpretAsFloats()
                        .add(FloatVector.fromArray(FLOATS, means, leads + i)
                                .mul(FloatVector.fromArray(FLOATS, slopes, i)))
                        .intoArray(means, values + i);
            }
        }
    }

    /** The low byte of {@code ROUNDER_BITS} is clear, and a shift by 16 or more drops the rest. */
    private final class Packing extends VectorKernel {

        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int leads = plane(channels.lead);
            int reds = plane(channels.red);
            int blues = plane(channels.blue);
            for (int i = 0; i < count; i += LANES) {
                var red = FloatVector.fromArray(FLOATS, means, reds + i);
                var blue = FloatVector.fromArray(FLOATS, means, blues + i);
                var green = FloatVector.fromArray(FLOATS, means, leads + i)
                        .sub(red.mul(channels.redInLead))
                        .sub(blue.mul(channels.blueInLead))
                        .mul(channels.perGreenInLead);
                var alphaBits = FloatVector.fromArray(FLOATS, means, plane(Channels.ALPHA) + i)
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .min(ROUNDER_BITS + 0xFF);
                var redBits =
                        red.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(ROUNDER_BITS + 0xFF);
                var greenBits =
                        green.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(ROUNDER_BITS + 0xFF);
                var blueBits =
                        blue.add(ROUNDER).reinterpretAsInts().max(ROUNDER_BITS).min(ROUNDER_BITS + 0xFF);
                var boxed = IntVector.fromArray(INTS, controls, i)
                        .lanewise(LSHL, 31 - Channels.ALPHA)
                        .compare(LT, 0);
                IntVector.fromArray(INTS, batch.texel, i)
                        .lanewise(LSHR, 24)
                        .blend(alphaBits, boxed)
                        .lanewise(LSHL, 24)
                        .or(redBits.lanewise(LSHL, 16))
                        .or(greenBits.and(0xFF).lanewise(LSHL, 8))
                        .or(blueBits.and(0xFF))
                        .intoArray(batch.texel, i);
            }
        }
    }
}
