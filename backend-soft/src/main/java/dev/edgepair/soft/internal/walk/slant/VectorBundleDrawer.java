package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.walk.Visibility.DEPTH;
import static dev.edgepair.soft.internal.walk.slant.Bundle.ALONG;
import static dev.edgepair.soft.internal.walk.slant.Bundle.ALONG_PER_STEP;
import static dev.edgepair.soft.internal.walk.slant.Bundle.MAJOR;
import static dev.edgepair.soft.internal.walk.slant.Bundle.MINOR;
import static dev.edgepair.soft.internal.walk.slant.Bundle.PER_STEP;
import static dev.edgepair.soft.internal.walk.slant.Bundle.PER_W;
import static dev.edgepair.soft.internal.walk.slant.Bundle.SEGMENTS;
import static dev.edgepair.soft.internal.walk.slant.Bundle.TERMS;
import static dev.edgepair.soft.internal.walk.slant.Bundle.TWISTED;
import static dev.edgepair.soft.internal.walk.slant.Bundle.U;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.CELLS;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.DEPTHS;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.US;
import static dev.edgepair.soft.internal.walk.slant.VectorLaidDots.VS;
import static java.lang.Float.floatToRawIntBits;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The {@link BundleDrawer} with a lane for each segment while they are set up, and then for each dot. */
final class VectorBundleDrawer extends Kernel {
    // The planes of the segments, named as the twin's fields are.
    private static final int FIRST_MAJOR = 0;
    private static final int FIRST_MINOR = SEGMENTS;
    private static final int SLOPE = 2 * SEGMENTS;
    private static final int FROM = 3 * SEGMENTS;
    private static final int SPAN = 4 * SEGMENTS;
    private static final int LAST_DOT = 5 * SEGMENTS;

    // Those of a parabola.
    private static final int GRADIENT_STEP = 0;
    private static final int GRADIENT = SEGMENTS;
    private static final int FIRST = 2 * SEGMENTS;
    private static final int LINEAR = 3 * SEGMENTS;
    private static final int SQUARE = 4 * SEGMENTS;

    private final float[] planes = new float[LAST_DOT + SEGMENTS];

    /** For u and v. From one array HotSpot would load all their terms at once, and run out of registers. */
    private final float[][] parabolas = new float[2][SQUARE + SEGMENTS];

    private final int[] dots = new int[SEGMENTS];
    private final Bundle bundle;
    private final VectorLaidDots laid;
    private final Kernel placing = new Placing();
    private final Kernel fitting = new Fitting();
    private final Kernel laying = new Laying();

    /** A bit for each segment that has dots. */
    private int kept;

    private VectorBundleDrawer(Bundle bundle, Brush brush) {
        this.bundle = bundle;
        laid = new VectorLaidDots(brush);
    }

    static Kernel make(Bundle bundle, Brush brush) {
        return new VectorBundleDrawer(bundle, brush);
    }

    @Override
    protected void loop(int segments) {
        placing.run(segments);
        bundle.pieces = Integer.bitCount(kept);
        bundle.dots = 0;
        if (kept != 0) {
            fitting.run(Integer.SIZE - Integer.numberOfLeadingZeros(kept));
            laying.run(kept);
            bundle.dots = laid.count;
            laid.write();
        }
    }

    private final class Placing extends VectorKernel {
        @Override
        protected void loop(int segments) {
            if (segments == 0) {
                return;
            }
            Bundle of = bundle;
            float[] terms = of.terms;
            float[] into = planes;
            int found = 0;
            for (int n = 0; n < segments; n = n + LANES & Integer.MAX_VALUE) {
                var step = FloatVector.fromArray(FLOATS, COLUMNS, n);
                var one = FloatVector.broadcast(FLOATS, 1f);
                var start = step.mul(terms[MAJOR + PER_STEP]).add(terms[MAJOR]);
                var run = step.mul(terms[MAJOR + ALONG_PER_STEP]).add(terms[MAJOR + ALONG]);
                var perRun = one.div(run);
                var slope = step.mul(terms[MINOR + ALONG_PER_STEP])
                        .add(terms[MINOR + ALONG])
                        .mul(perRun)
                        .add(Bundle.LEAST_SLOPE);
                var atZero = step.mul(terms[MINOR + PER_STEP]).add(terms[MINOR]).sub(start.mul(slope));
                var perSlope = one.div(slope);
                var low = FloatVector.broadcast(FLOATS, of.firstLine - Bundle.PAST_CENTRE)
                        .sub(atZero)
                        .mul(perSlope)
                        .add(ROUNDER)
                        .reinterpretAsInts();
                var high = FloatVector.broadcast(FLOATS, of.endLine - 1 + Bundle.PAST_CENTRE)
                        .sub(atZero)
                        .mul(perSlope)
                        .add(ROUNDER)
                        .reinterpretAsInts();
                var first = low.min(high)
                        .max(start.add(of.before).add(ROUNDER).reinterpretAsInts())
                        .max(of.firstPixel + ROUNDER_BITS);
                var end = low.max(high)
                        .add(1)
                        .min(start.add(run).add(of.after).add(ROUNDER).reinterpretAsInts())
                        .min(of.endPixel + ROUNDER_BITS)
                        .max(first);
                var major = first.reinterpretAsFloats().sub(ROUNDER);
                var lastDot = end.reinterpretAsFloats().sub(ROUNDER + 1).sub(major);
                lastDot.intoArray(into, LAST_DOT + n);
                major.intoArray(into, FIRST_MAJOR + n);
                major.mul(slope).add(atZero).intoArray(into, FIRST_MINOR + n);
                slope.intoArray(into, SLOPE + n);
                major.sub(start).mul(perRun).intoArray(into, FROM + n);
                lastDot.mul(perRun).intoArray(into, SPAN + n);
                var count = end.sub(first);
                count.intoArray(dots, n);
                found |= count.min(1)
                                .lanewise(LSHL, IntVector.fromArray(INTS, INT_LANES, 0))
                                .reduceLanes(OR)
                        << n;
            }
            kept = found & (1 << segments) - 1;
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * (SEGMENTS - 1));
        }
    }

    private final class Fitting extends VectorKernel {
        @Override
        protected void loop(int segments) {
            if (segments == 0) {
                return;
            }
            Bundle of = bundle;
            float[] terms = of.terms;
            float[] all = planes;
            int least = floatToRawIntBits(of.leastPerW);
            for (int n = 0; n < segments; n = n + LANES & Integer.MAX_VALUE) {
                var step = FloatVector.fromArray(FLOATS, COLUMNS, n);
                var one = FloatVector.broadcast(FLOATS, 1f);
                var lastDot = FloatVector.fromArray(FLOATS, all, LAST_DOT + n);
                var major = FloatVector.fromArray(FLOATS, all, FIRST_MAJOR + n);
                var from = FloatVector.fromArray(FLOATS, all, FROM + n);
                var span = FloatVector.fromArray(FLOATS, all, SPAN + n);
                var deeper = step.mul(terms[PER_W + ALONG_PER_STEP]).add(terms[PER_W + ALONG]);
                var perW = step.mul(terms[PER_W + PER_STEP]).add(terms[PER_W]).add(from.mul(deeper));
                var deepening = span.mul(deeper);
                var firstW = one.div(perW.reinterpretAsInts().max(least).reinterpretAsFloats());
                var innerW = one.div(deepening
                        .mul(of.t)
                        .add(perW)
                        .reinterpretAsInts()
                        .max(least)
                        .reinterpretAsFloats());
                var lastW = one.div(
                        perW.add(deepening).reinterpretAsInts().max(least).reinterpretAsFloats());
                var perDot = one.div(lastDot.reinterpretAsInts().max(ONE_BITS).reinterpretAsFloats());
                for (int term = 0; term <= TERMS; term = term + TERMS & Integer.MAX_VALUE) {
                    float[] into = parabolas[term / TERMS];
                    float twist = terms[TWISTED + term + 1];
                    var along = step.mul(terms[U + term + ALONG_PER_STEP]).add(terms[U + term + ALONG]);
                    var overW = step.mul(terms[U + term + PER_STEP])
                            .add(terms[U + term])
                            .add(from.mul(along));
                    var change = span.mul(along);
                    var first = overW.mul(firstW);
                    var last = overW.add(change).mul(lastW);
                    var bend = last.mul(of.a1)
                            .add(first.mul(of.a2))
                            .sub(change.mul(of.t).add(overW).mul(innerW).mul(of.a3));
                    var leaning = major.mul(twist).add(terms[TWISTED + term]);
                    var gradient = leaning.mul(firstW).mul(firstW);
                    lastDot.mul(twist)
                            .add(leaning)
                            .mul(lastW)
                            .mul(lastW)
                            .sub(gradient)
                            .mul(perDot)
                            .intoArray(into, GRADIENT_STEP + n);
                    first.intoArray(into, FIRST + n);
                    last.sub(first).sub(bend).mul(perDot).intoArray(into, LINEAR + n);
                    bend.mul(perDot).mul(perDot).intoArray(into, SQUARE + n);
                    gradient.intoArray(into, GRADIENT + n);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * (SEGMENTS - 1));
        }
    }

    /** One flat loop over the segments that are kept, and their vectors. Each spills over the next. */
    private final class Laying extends VectorKernel {
        @Override
        protected void loop(int segments) {
            if (segments == 0) {
                return;
            }
            Bundle of = bundle;
            float[] from = planes;
            float[] u = parabolas[0];
            float[] v = parabolas[1];
            int[] into = laid.dots;
            int dot = 0;
            for (int left = segments, done = 0; left != 0; ) {
                int n = Integer.numberOfTrailingZeros(left) & SEGMENTS - 1;
                var steps = FloatVector.fromArray(FLOATS, COLUMNS, done);
                var across = steps.mul(from[SLOPE + n]).add(from[FIRST_MINOR + n]);
                var rounder = FloatVector.broadcast(FLOATS, ROUNDER);
                var centre = across.add(rounder)
                        .reinterpretAsInts()
                        .max(of.firstLine + ROUNDER_BITS)
                        .min(of.endLine - 1 + ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(rounder);
                var major = steps.add(from[FIRST_MAJOR + n]);
                major.mul(of.majorStride)
                        .add(ROUNDER + DEPTH)
                        .add(centre.mul(of.minorStride))
                        .reinterpretAsInts()
                        .sub(rounder.reinterpretAsInts())
                        .intoArray(into, CELLS + dot);
                major.mul(of.nearnessPerMajor)
                        .add(centre.mul(of.nearnessPerMinor))
                        .add(of.nearnessAtOrigin)
                        .reinterpretAsInts()
                        .max(0)
                        .min(of.nearest)
                        .intoArray(into, DEPTHS + dot);
                var offset = centre.sub(across);
                steps.mul(v[SQUARE + n])
                        .add(v[LINEAR + n])
                        .add(offset.mul(v[GRADIENT_STEP + n]))
                        .mul(steps)
                        .add(offset.mul(v[GRADIENT + n]).add(v[FIRST + n]))
                        .reinterpretAsInts()
                        .intoArray(into, VS + dot);
                steps.mul(u[SQUARE + n])
                        .add(u[LINEAR + n])
                        .add(offset.mul(u[GRADIENT_STEP + n]))
                        .mul(steps)
                        .add(offset.mul(u[GRADIENT + n]).add(u[FIRST + n]))
                        .reinterpretAsInts()
                        .intoArray(into, US + dot);
                int rest = dots[n] - done;
                int more = LANES - rest >> 31;
                dot += rest + (LANES - rest & more);
                done = done + LANES & more;
                left &= left - 1 | more;
            }
            laid.count = dot;
        }

        @Override
        public void rehearse(int round) {
            run(3);
        }
    }
}
