package dev.edgepair.internal.light;

/** How bright a light level looks. Colours are those of a quad's corner: {@code 0xSSRRGGBB}. */
public final class LightCurve {
    /** The light of a cave with no torch. */
    private static final double DARKEST = 0.11;

    private LightCurve() {}

    /**
     * @param level from 0 to 1
     * @param scale what shade and occlusion leave of the light
     * @param leastSky the share of the sky's light that reaches even a sealed room
     */
    public static int sky(double level, double scale, double leastSky) {
        return toByte(scale * (leastSky + (1 - leastSky) * brightness(level))) << 24;
    }

    /** Blue fades first and then green, which turns firelight warm. */
    public static int glow(double level, double scale) {
        double bright = brightness(level);
        double glow = Math.min(1, 1.12 * bright);
        return toByte(scale * lifted(glow)) << 16
                | toByte(scale * lifted(glow * (0.66 + 0.24 * bright))) << 8
                | toByte(scale * lifted(glow * (0.3 + 0.42 * bright * bright)));
    }

    /** Falls gently from full light, and slowly into the dark. */
    private static double brightness(double level) {
        return level * (0.45 + 0.55 * level);
    }

    private static double lifted(double glow) {
        return DARKEST + (1 - DARKEST) * glow;
    }

    private static int toByte(double share) {
        return (int) (share * 255 + 0.5);
    }
}
