package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Rounding;
import java.util.List;

/** The four channels that a texel is split into for filtering. Alpha is always the last. */
public enum Channels {
    /** Chroma is often smoother than luma, and can then be left alone. */
    YCBCRA(0, 1, 2, "brightness", "blueness", "redness", "opacity"),
    RGBA(1, 2, 0, "red", "green", "blue", "opacity");

    public static final int COUNT = 4;
    static final int ALPHA = 3;

    // The luma weights of BT.601, in 256ths.
    static final int RED_SHARE = 77;
    static final int GREEN_SHARE = 150;
    static final int BLUE_SHARE = 29;
    private static final float CB_SCALE = 0.564f;
    private static final float CR_SCALE = 0.713f;

    /** The channels that play the three parts of a {@link ColorSplit}. */
    final int lead;

    final int blue;
    final int red;

    /** What each colour gives to the lead. */
    final float redInLead;

    final float greenInLead;
    final float blueInLead;
    final float perGreenInLead;

    private final List<String> names;

    Channels(int lead, int blue, int red, String... names) {
        this.lead = lead;
        this.blue = blue;
        this.red = red;
        this.names = List.of(names);
        redInLead = lead == 0 ? RED_SHARE / 256f : 0;
        blueInLead = lead == 0 ? BLUE_SHARE / 256f : 0;
        greenInLead = 1 - redInLead - blueInLead;
        perGreenInLead = 1 / greenInLead;
    }

    float lead(float redValue, float greenValue, float blueValue) {
        return redValue * redInLead + greenValue * greenInLead + blueValue * blueInLead;
    }

    float green(float leadValue, float redValue, float blueValue) {
        return (leadValue - redValue * redInLead - blueValue * blueInLead) * perGreenInLead;
    }

    public String nameOf(int channel) {
        return names.get(channel);
    }

    static int luma(int argb) {
        // One multiplication weighs both red and blue.
        return ((argb & Colors.PAIR) * (BLUE_SHARE << 16 | RED_SHARE) >>> 16) + GREEN_SHARE * (argb >> 8 & 0xFF) + 128
                >> 8;
    }

    /** The values of some texels, by channel. */
    float[][] planes(int[] texels) {
        float[] first = new float[texels.length];
        float[] second = new float[texels.length];
        float[] third = new float[texels.length];
        float[] alpha = new float[texels.length];
        boolean plain = this == RGBA;
        for (int i = 0; i < texels.length; i++) {
            int argb = texels[i];
            int luma = luma(argb);
            first[i] = plain ? argb >> 16 & 0xFF : luma;
            second[i] = plain ? argb >> 8 & 0xFF : ((argb & 0xFF) - luma) * CB_SCALE;
            third[i] = plain ? argb & 0xFF : ((argb >> 16 & 0xFF) - luma) * CR_SCALE;
            alpha[i] = argb >>> 24;
        }
        return new float[][] {first, second, third, alpha};
    }

    /** A texel whose first three channels each come from their own sample, and whose alpha comes from a fourth. */
    int compose(int first, int second, int third, int fourth) {
        int alpha = fourth & Colors.OPAQUE;
        if (this == RGBA) {
            return alpha | (first & 0xFF0000) | (second & 0xFF00) | (third & 0xFF);
        }
        // Worked as changes to the second sample, so that equal samples give back exactly that texel.
        int brighter = luma(first) - luma(second);
        int redder = ((third >> 16 & 0xFF) - luma(third)) - ((second >> 16 & 0xFF) - luma(second));
        int greener = -(redder * RED_SHARE) / GREEN_SHARE;
        return alpha
                | Rounding.clamp((second >> 16 & 0xFF) + brighter + redder, 0, 0xFF) << 16
                | Rounding.clamp((second >> 8 & 0xFF) + brighter + greener, 0, 0xFF) << 8
                | Rounding.clamp((second & 0xFF) + brighter, 0, 0xFF);
    }
}
