package dev.edgepair.internal.pack.sprite;

/** Arithmetic on {@code 0xAARRGGBB} colours whose alpha is not premultiplied. */
public final class Argb {
    public static final int WHITE = 0xFFFFFFFF;

    private Argb() {}

    public static int multiply(int a, int b) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            product |= ((a >>> shift & 0xFF) * (b >>> shift & 0xFF) + 127) / 255 << shift;
        }
        return product;
    }

    public static int over(int top, int bottom) {
        int topWeight = (top >>> 24) * 255;
        int bottomWeight = (bottom >>> 24) * (255 - (top >>> 24));
        int total = topWeight + bottomWeight;
        int result = (total + 127) / 255 << 24;
        for (int shift = 0; total > 0 && shift < 24; shift += 8) {
            int sum = (top >>> shift & 0xFF) * topWeight + (bottom >>> shift & 0xFF) * bottomWeight;
            result |= (sum + total / 2) / total << shift;
        }
        return result;
    }

    /** The colour with {@code share} 256ths of its alpha. */
    public static int scaleAlpha(int argb, int share) {
        return (argb >>> 24) * share >> 8 << 24 | argb & 0xFFFFFF;
    }
}
