package dev.edgepair.soft.internal.math;

/** Arithmetic on {@code 0xAARRGGBB}, two channels to a multiplication. */
public final class Colors {
    /** Red and blue; after a shift by 8, alpha and green. */
    public static final int PAIR = 0x00FF00FF;

    public static final int PAIR_HALF = 0x00800080;
    public static final int OPAQUE = 0xFF000000;

    /** The weight that {@link #mix} takes for all of its second colour. */
    public static final int WHOLE = 256;

    private Colors() {}

    public static int mix(int from, int to, int weight) {
        int rest = WHOLE - weight;
        int redBlue = (from & PAIR) * rest + (to & PAIR) * weight + PAIR_HALF;
        int alphaGreen = (from >>> 8 & PAIR) * rest + (to >>> 8 & PAIR) * weight + PAIR_HALF;
        return (redBlue >>> 8 & PAIR) | (alphaGreen & ~PAIR);
    }

    /** The product of two alphas, as a weight for {@link #mix}. */
    public static int weightOf(int alpha, int otherAlpha) {
        return alpha * otherAlpha * 258 + 0x8000 >> 16;
    }

    public static int premultiplied(int argb) {
        int alpha = argb >>> 24;
        return mix(0, argb | OPAQUE, alpha + (alpha >> 7)) & ~OPAQUE | (argb & OPAQUE);
    }
}
