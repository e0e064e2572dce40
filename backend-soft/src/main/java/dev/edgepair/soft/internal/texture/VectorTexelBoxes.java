package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.OPAQUE;
import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.texture.MipBoxFilter.FULL;
import static dev.edgepair.soft.internal.texture.MipBoxFilter.WEIGHT_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

/** The boxes over whole texels, for the few pixels of a batch in which more than luma aliases. They are packed first. */
final class VectorTexelBoxes {
    // The planes of the packed pixels. The taps of the second row follow those of the first.
    private static final int PLANE = Samples.LENGTH;
    private static final int PIXEL = 0;
    private static final int SIGNAL = PLANE;
    private static final int WEIGHTS = 2 * PLANE;
    private static final int POINT = 3 * PLANE;
    private static final int START = 4 * PLANE;
    private static final int MASK = 5 * PLANE;
    private static final int CORNER = 6 * PLANE;
    private static final int TAPS = 7 * PLANE;
    private static final int ROW = TextureMemory.WINDOW_TAPS * PLANE;

    /** Over 2¹⁶, and rounded up: exact as a factor on a difference of chroma. */
    private static final int RED_PER_GREEN = (Channels.RED_SHARE << 16) / Channels.GREEN_SHARE + 1;

    private final int[] packed = new int[TAPS + 2 * ROW];
    private final VectorMipBoxFilter filter;
    private final Kernel packing = new Packing();
    private final Gather gather = new Gather();
    private final Kernel locating = new Locating();
    private final Kernel summing = new Summing();
    private final Kernel composing = new Composing();
    private final Kernel unpacking = new Unpacking();
    private int packedCount;

    VectorTexelBoxes(VectorMipBoxFilter filter) {
        this.filter = filter;
    }

    void filter() {
        packing.run(filter.batch.count);
        locating.run(packedCount);
        for (int plane = TAPS; plane < packed.length; plane += PLANE) {
            gather.replace(packed, plane, filter.patterns.memory().texels(), packedCount);
        }
        summing.run(packedCount);
        if (filter.channels == Channels.YCBCRA) {
            composing.run(packedCount);
        }
        unpacking.run(packedCount);
    }

    private final class Packing extends Kernel {
        @Override
        protected void loop(int count) {
            int[] signals = filter.signals;
            int[] into = packed;
            int found = 0;
            for (int i = 0; i < count; i++) {
                into[PIXEL + found] = i;
                found += -signals[i] >>> 31;
            }
            packedCount = found;
            pack(signals, SIGNAL);
            pack(filter.weights, WEIGHTS);
            pack(filter.batch.texel, POINT);
            pack(filter.starts, START);
            pack(filter.masks, MASK);
            pack(filter.corners, CORNER);
        }

        private void pack(int[] byPixel, int plane) {
            System.arraycopy(packed, PIXEL, packed, plane, packedCount);
            gather.replace(packed, plane, byPixel, packedCount);
        }
    }

    private final class Locating extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = packed;
            for (int tap = 0; tap < TextureMemory.WINDOW_TAPS; tap = tap + 1 & Integer.MAX_VALUE) {
                for (int n = 0; n < count; n += LANES) {
                    var start = IntVector.fromArray(INTS, all, START + n);
                    var mask = IntVector.fromArray(INTS, all, MASK + n);
                    var swap = start.lanewise(ASHR, 31).and(Bank.PITCH ^ 1);
                    var across = start.lanewise(ASHR, Bank.U_BITS);
                    var perRow = swap.lanewise(XOR, Bank.PITCH);
                    var line = start.add(tap)
                            .and(mask)
                            .mul(swap.lanewise(XOR, 1))
                            .add(IntVector.fromArray(INTS, all, CORNER + n));
                    across.and(mask).mul(perRow).add(line).intoArray(all, TAPS + tap * PLANE + n);
                    across.add(1).and(mask).mul(perRow).add(line).intoArray(all, TAPS + ROW + tap * PLANE + n);
                }
            }
        }
    }

    /** Leaves each box in its first tap. Both rows, and both pairs of channels, are summed by the same few steps. */
    private final class Summing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = packed;
            for (int n = 0; n < count; n += LANES) {
                var shares = IntVector.fromArray(INTS, all, WEIGHTS + n);
                var upTo0 = shares.and(0xFF);
                var upTo1 = shares.lanewise(LSHR, 8).and(0xFF);
                var upTo2 = shares.lanewise(LSHR, 16).and(0xFF);
                var share1 = upTo1.sub(upTo0);
                var share2 = upTo2.sub(upTo1);
                var share3 = IntVector.broadcast(INTS, FULL).sub(upTo2);
                for (int at = TAPS + n; at < TAPS + 2 * ROW; at = at + ROW & Integer.MAX_VALUE) {
                    var tap0 = IntVector.fromArray(INTS, all, at);
                    var tap1 = IntVector.fromArray(INTS, all, at + PLANE);
                    var tap2 = IntVector.fromArray(INTS, all, at + 2 * PLANE);
                    var tap3 = IntVector.fromArray(INTS, all, at + 3 * PLANE);
                    tap0.and(PAIR)
                            .mul(upTo0)
                            .add(tap1.and(PAIR).mul(share1))
                            .add(tap2.and(PAIR).mul(share2))
                            .add(tap3.and(PAIR).mul(share3))
                            .add(PAIR_HALF >> 1)
                            .lanewise(LSHR, WEIGHT_BITS)
                            .and(PAIR)
                            .intoArray(all, at);
                    tap0.lanewise(LSHR, 8)
                            .and(PAIR)
                            .mul(upTo0)
                            .add(tap1.lanewise(LSHR, 8).and(PAIR).mul(share1))
                            .add(tap2.lanewise(LSHR, 8).and(PAIR).mul(share2))
                            .add(tap3.lanewise(LSHR, 8).and(PAIR).mul(share3))
                            .add(PAIR_HALF >> 1)
                            .lanewise(LSHR, WEIGHT_BITS)
                            .and(PAIR)
                            .intoArray(all, at + PLANE);
                }
                var first = shares.lanewise(LSHR, 24).lanewise(LSHL, 1);
                var second = IntVector.broadcast(INTS, Colors.WHOLE).sub(first);
                var redBlue = IntVector.fromArray(INTS, all, TAPS + n)
                        .mul(first)
                        .add(IntVector.fromArray(INTS, all, TAPS + ROW + n).mul(second))
                        .add(PAIR_HALF);
                var alphaGreen = IntVector.fromArray(INTS, all, TAPS + PLANE + n)
                        .mul(first)
                        .add(IntVector.fromArray(INTS, all, TAPS + ROW + PLANE + n)
                                .mul(second))
                        .add(PAIR_HALF);
                redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR)).intoArray(all, TAPS + n);
            }
        }
    }

    /** As {@link Channels#compose} for YCbCrA: changes to the sample that gives Cb. */
    private final class Composing extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            int[] all = packed;
            for (int n = 0; n < count; n += LANES) {
                var signal = IntVector.fromArray(INTS, all, SIGNAL + n);
                var point = IntVector.fromArray(INTS, all, POINT + n);
                var change = IntVector.fromArray(INTS, all, TAPS + n).lanewise(XOR, point);
                var own =
                        change.and(signal.lanewise(LSHL, 30).lanewise(ASHR, 31)).lanewise(XOR, point);
                var other = own.lanewise(XOR, change);
                var red = own.lanewise(LSHR, 16).and(0xFF);
                var green = own.lanewise(LSHR, 8).and(0xFF);
                var blue = own.and(0xFF);
                var otherRed = other.lanewise(LSHR, 16).and(0xFF);
                var moreLuma = otherRed.mul(Channels.RED_SHARE)
                        .add(other.lanewise(LSHR, 8).and(0xFF).mul(Channels.GREEN_SHARE))
                        .add(other.and(0xFF).mul(Channels.BLUE_SHARE))
                        .add(128)
                        .lanewise(ASHR, 8)
                        .sub(red.mul(Channels.RED_SHARE)
                                .add(green.mul(Channels.GREEN_SHARE))
                                .add(blue.mul(Channels.BLUE_SHARE))
                                .add(128)
                                .lanewise(ASHR, 8));
                var differs = signal.lanewise(XOR, signal.lanewise(LSHR, 1));
                var brighter = moreLuma.and(differs.lanewise(LSHL, 31).lanewise(ASHR, 31));
                var redder = otherRed.sub(red)
                        .sub(moreLuma)
                        .and(differs.lanewise(LSHL, 30).lanewise(ASHR, 31));
                var lessGreen = redder.mul(RED_PER_GREEN).lanewise(ASHR, 16).add(redder.lanewise(LSHR, 31));
                change.and(signal.lanewise(LSHL, 28).lanewise(ASHR, 31))
                        .lanewise(XOR, point)
                        .and(OPAQUE)
                        .or(red.add(brighter).add(redder).max(0).min(0xFF).lanewise(LSHL, 16))
                        .or(green.add(brighter).sub(lessGreen).max(0).min(0xFF).lanewise(LSHL, 8))
                        .or(blue.add(brighter).max(0).min(0xFF))
                        .intoArray(all, TAPS + n);
            }
        }
    }

    private final class Unpacking extends Kernel {
        @Override
        protected void loop(int count) {
            int[] texels = filter.batch.texel;
            int[] all = packed;
            boolean composed = filter.channels == Channels.YCBCRA;
            for (int n = 0; n < count; n++) {
                texels[all[PIXEL + n]] =
                        composed ? all[TAPS + n] : filter.compose(all[SIGNAL + n], all[POINT + n], all[TAPS + n]);
            }
        }
    }
}
