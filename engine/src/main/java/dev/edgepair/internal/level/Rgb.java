package dev.edgepair.internal.level;

/** Arithmetic on {@code 0xRRGGBB} colours. */
public final class Rgb {
    static final int OPAQUE = 0xFF000000;

    private Rgb() {}

    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xFF;
            mixed |= (int) Math.round(start + ((to >> shift & 0xFF) - start) * share) << shift;
        }
        return mixed;
    }

    static int times(int color, int filter) {
        int product = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            product |= (color >> shift & 0xFF) * (filter >> shift & 0xFF) / 0xFF << shift;
        }
        return product;
    }

    static int withAlpha(int rgb, double alpha) {
        return (int) Math.round(255 * alpha) << 24 | rgb & 0xFFFFFF;
    }
}
