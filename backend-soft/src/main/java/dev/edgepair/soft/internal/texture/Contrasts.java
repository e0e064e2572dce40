package dev.edgepair.soft.internal.texture;

/**
 * How much each channel of a tile differs from itself 1, 2, 4… texels on, along each axis. The area filter takes its
 * frequencies from these. It weighs a channel against the tile's whole contrast, not against a fixed tolerance, so that
 * pale snow is filtered as truly as brick. And it looks at every texel, not at aligned runs, since a hard edge needs a
 * box however long the runs beside it are.
 */
final class Contrasts {
    /** Of a larger tile, only this many lines are measured on each axis. */
    private static final int MAX_LINES = 64;

    /** A border may differ this many times as much as neighbouring lines do on average, and still pass unseen. */
    private static final double SEAM_RATIO = 6;

    /** Fewer lines than this cannot tell a seam from the pattern. */
    private static final int LEAST_TILING_ORDER = 3;

    /** Rounding texels to eight bits makes squared differences of about a sixth, and luma's rounding adds to them. */
    private static final double ROUNDING_NOISE = 0.6;

    private final int order;
    private final ColorSplit split;
    private final float[] means = new float[Channels.COUNT];

    /** Mean squared differences, by axis, log₂ of the distance, and channel. */
    private final double[][][] squares;

    /** By axis: the same for the colours on the two sides of the tile's border. */
    private final double[] seams = new double[2];

    Contrasts(int[] texels, int order, ColorSplit split) {
        this.order = order;
        this.split = split;
        squares = new double[2][order][Channels.COUNT];
        for (int channel = 0; channel < Channels.COUNT && order > 0; channel++) {
            float[] values = split.plane(texels, channel);
            means[channel] = meanOf(values);
            for (int axis = 0; axis < 2; axis++) {
                measure(values, axis, channel, split.weight(channel));
            }
        }
    }

    private static float meanOf(float[] values) {
        double total = 0;
        for (float value : values) {
            total += value;
        }
        return (float) (total / values.length);
    }

    private void measure(float[] values, int axis, int channel, float weight) {
        int side = 1 << order;
        int lines = Math.min(side, MAX_LINES);
        int along = axis == 0 ? 1 : side;
        for (int line = 0; line < lines; line++) {
            int first = line * (side / lines) * (axis == 0 ? side : 1);
            for (int distance = 0; distance < order; distance++) {
                float sum = 0;
                for (int i = 0; i < side; i++) {
                    float change = values[first + (i + (1 << distance) & side - 1) * along] - values[first + i * along];
                    sum += change * change;
                }
                squares[axis][distance][channel] += sum * weight / (lines * side);
            }
            float seam = values[first] - values[first + (side - 1) * along];
            seams[axis] += channel == Channels.ALPHA ? 0 : seam * seam * weight / lines;
        }
    }

    /** A channel's runs end at the first distance over which it holds more than this share of the contrast. */
    Frequencies above(double share) {
        return Frequencies.from((channel, axis) -> {
            for (int distance = 0; distance < order; distance++) {
                if (squares[axis][distance][channel] > share * (ofColors(0, distance) + ofColors(1, distance)) / 2) {
                    return distance;
                }
            }
            return Frequencies.FLAT;
        });
    }

    /** A channel's mean if it varies by no more than its rounding, and else 0. */
    float meanIfEven(int channel) {
        for (int distance = 0; distance < order; distance++) {
            if (Math.max(squares[0][distance][channel], squares[1][distance][channel])
                    > ROUNDING_NOISE * split.weight(channel)) {
                return 0;
            }
        }
        return means[channel];
    }

    /** Whether the pattern runs on over its border, as stone does and the side of a grass block does not. */
    boolean tiles(int axis) {
        return order >= LEAST_TILING_ORDER && seams[axis] <= SEAM_RATIO * ofColors(axis, 0);
    }

    private double ofColors(int axis, int distance) {
        double[] channels = squares[axis][distance];
        return channels[0] + channels[1] + channels[2];
    }
}
