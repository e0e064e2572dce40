package dev.edgepair.internal.pack.art;

/**
 * A colour and a tone, which is a step along that colour's ramp from shadow to light.
 *
 * @param covers whether it replaces a pixel; if not, it only adds its tone to what is there
 */
record Ink(boolean covers, int color, double tone) {
    static final Ink CLEAR = new Ink(true, 0, 0);

    /** What one tone does to red, green and blue: light is a little warmer than shadow. */
    private static final double[] STEP = {1.066, 1.060, 1.050};

    /** Added before scaling and taken off after, so that near-black has a ramp too. */
    private static final int FLOOR = 12;

    private static final int MAX_TONES = 32;
    private static final double[] GAINS = gains();

    private static double[] gains() {
        double[] gains = new double[3 * (2 * MAX_TONES + 1)];
        for (int i = 0; i < gains.length; i++) {
            int tones = i / 3 - MAX_TONES;
            gains[i] = StrictMath.pow(STEP[i % 3], tones);
        }
        return gains;
    }

    static Ink shading(double tone) {
        return new Ink(false, 0, tone);
    }

    Ink lighter(double tones) {
        return new Ink(covers, color, tone + tones);
    }

    /** Tones are rounded, since a few distinct shades read as pixel art and a gradient reads as blur. */
    int argb() {
        int tones = (int) Math.max(-MAX_TONES, Math.min(MAX_TONES, Math.rint(tone)));
        int argb = color & 0xFF000000;
        for (int channel = 0; channel < 3; channel++) {
            int shift = 16 - 8 * channel;
            double value = ((color >> shift & 0xFF) + FLOOR) * GAINS[3 * (tones + MAX_TONES) + channel] - FLOOR;
            argb |= (int) Math.max(0, Math.min(0xFF, Math.round(value))) << shift;
        }
        return argb;
    }
}
