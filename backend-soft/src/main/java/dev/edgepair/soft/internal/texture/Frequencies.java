package dev.edgepair.soft.internal.texture;

import java.util.function.IntBinaryOperator;

/**
 * The spatial frequency of each channel on each axis. Each is held as a run order k: the channel stays much the same
 * over runs of 2ᵏ texels, so f = 1 / 2ᵏ⁺¹.
 *
 * @param orders four bits each: the channels along u, and then along v
 */
public record Frequencies(int orders) {
    /** The order of a channel that does not vary at all, whose frequency is 0. */
    static final int FLAT = 15;

    /** Every channel changes from texel to texel. */
    static final Frequencies HIGHEST = new Frequencies(0);

    /** The RMS change, out of 255, that averaging a run may make. */
    private static final float TOLERANCE = 3;

    int order(int channel, int axis) {
        return orders >>> 4 * (axis * Channels.COUNT + channel) & FLAT;
    }

    /** In cycles a texel; axis 0 is u. */
    public double of(int channel, int axis) {
        return order(channel, axis) == FLAT ? 0 : 0.5 / (1 << order(channel, axis));
    }

    static Frequencies from(IntBinaryOperator orderOfChannelAndAxis) {
        int orders = 0;
        for (int i = 0; i < 2 * Channels.COUNT; i++) {
            orders |= orderOfChannelAndAxis.applyAsInt(i % Channels.COUNT, i / Channels.COUNT) << 4 * i;
        }
        return new Frequencies(orders);
    }

    Frequencies orHigher(Frequencies other) {
        return from((channel, axis) -> Math.min(order(channel, axis), other.order(channel, axis)));
    }

    /** From cycles a texel: along u and then v, for each channel in turn. Rounded up to a power of two. */
    static Frequencies supplied(float[] cycles) {
        return from((channel, axis) -> Math.min(Math.getExponent(0.5f / cycles[2 * channel + axis]), FLAT));
    }

    /** Finds the longest run that can be averaged within the tolerance. An FFT would see a square wave's harmonics. */
    static Frequencies measured(int[] texels, int side, Channels channels) {
        float[][] planes = channels.planes(texels);
        float[] values = new float[texels.length];
        return from((channel, axis) -> {
            copyLines(planes[channel], side, axis, values);
            double squaredError = 0;
            for (int order = 0; 1 << order < side; order++) {
                // Merging two runs adds the spread of their means to the error that each already has.
                for (int pair = 0; pair < values.length >> order + 1; pair++) {
                    double half = (values[2 * pair] - values[2 * pair + 1]) / 2;
                    squaredError += half * half * (2 << order);
                    values[pair] = (values[2 * pair] + values[2 * pair + 1]) / 2;
                }
                if (squaredError >= TOLERANCE * TOLERANCE * values.length) {
                    return order;
                }
            }
            return FLAT;
        });
    }

    /** Takes each channel's ratio under lossy run-length coding as the length of its runs. */
    static Frequencies fromCompression(int[] texels, int side, Channels channels) {
        float[][] planes = channels.planes(texels);
        float[] values = new float[texels.length];
        return from((channel, axis) -> {
            copyLines(planes[channel], side, axis, values);
            int runs = 0;
            float held = 0;
            for (int i = 0; i < values.length; i++) {
                if (i % side == 0 || Math.abs(values[i] - held) > 2 * TOLERANCE) {
                    held = values[i];
                    runs++;
                }
            }
            return runs == side ? FLAT : Math.getExponent((float) values.length / runs);
        });
    }

    /** Copies one channel, as lines that run along an axis. */
    private static void copyLines(float[] plane, int side, int axis, float[] lines) {
        if (axis == 0) {
            System.arraycopy(plane, 0, lines, 0, plane.length);
            return;
        }
        for (int u = 0, to = 0; u < side; u++) {
            for (int from = u; from < plane.length; from += side) {
                lines[to++] = plane[from];
            }
        }
    }
}
