package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Rounding;

/**
 * How the area filter parts one texture's colours into channels: a lead, and the blue and the red that the lead does
 * not foretell. With YCbCrA the lead is luma. Planks are one brown, lighter and darker, so once luma's share is taken
 * out of their chroma nothing is left to filter. With RGBA the lead is green, and foretells nothing.
 *
 * @param blueSlope how blue follows the lead, in units of 1/{@link #SLOPE_ONE}
 */
record ColorSplit(Channels channels, int blueSlope, int redSlope) {
    static final int SLOPE_BITS = 11;
    static final int SLOPE_ONE = 128;

    /** Draws the slopes of a texture with no contrast toward those of grey. */
    private static final double GREY_PRIOR = 0.01;

    /** Fits the slopes by least squares. */
    static ColorSplit of(int[] texels, Channels channels) {
        var plain = new ColorSplit(channels, 0, 0);
        if (channels == Channels.RGBA) {
            return plain;
        }
        double mean = 0;
        for (int texel : texels) {
            mean += plain.lead(texel);
        }
        mean /= texels.length;
        double variance = GREY_PRIOR * texels.length;
        double blue = variance;
        double red = variance;
        for (int texel : texels) {
            double lead = plain.lead(texel) - mean;
            variance += lead * lead;
            blue += lead * (texel & 0xFF);
            red += lead * (texel >> 16 & 0xFF);
        }
        return new ColorSplit(channels, slope(blue / variance), slope(red / variance));
    }

    private static int slope(double ratio) {
        int most = (1 << SLOPE_BITS - 1) - 1;
        return Rounding.clamp((int) Math.round(ratio * SLOPE_ONE), -most, most);
    }

    private float lead(int argb) {
        return channels.lead(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
    }

    float[] plane(int[] texels, int channel) {
        float[] values = new float[texels.length];
        boolean blue = channel == channels.blue;
        float slope = (float) (blue ? blueSlope : redSlope) / SLOPE_ONE;
        for (int i = 0; i < values.length; i++) {
            int texel = texels[i];
            if (channel == Channels.ALPHA) {
                values[i] = texel >>> 24;
            } else if (channel == channels.lead) {
                values[i] = lead(texel);
            } else {
                values[i] = ((blue ? texel : texel >> 16) & 0xFF) - lead(texel) * slope;
            }
        }
        return values;
    }

    /** The squared error in red, green and blue together that an error of 1 in a channel makes. */
    float weight(int channel) {
        if (channel == Channels.ALPHA) {
            return 1;
        }
        float lead = channel == channels.lead ? 1 : 0;
        float blue = (channel == channels.blue ? 1 : 0) + lead * blueSlope / SLOPE_ONE;
        float red = (channel == channels.red ? 1 : 0) + lead * redSlope / SLOPE_ONE;
        float green = channels.green(lead, red, blue);
        return red * red + green * green + blue * blue;
    }
}
