package dev.edgepair.render;

/**
 * The background, as two {@code 0xAARRGGBB} colours. A pixel whose unit view ray rises by y shows {@code horizon} mixed
 * toward {@code zenith} by {@code clamp((y - GRADIENT_START) * GRADIENT_RATE, 0, 1)}, with premultiplied alpha. In an
 * orthographic view every ray is the camera's forward direction. Any thread may use it.
 */
public record Sky(int horizon, int zenith) {
    public static final float GRADIENT_START = 0.08f;
    public static final float GRADIENT_RATE = 1.6f;
    public static final Sky DAY = new Sky(0xFFC3DCF7, 0xFF5E9BF0);
    public static final Sky TRANSPARENT = flat(0);

    /** One {@code 0xAARRGGBB}. A plain {@code 0xRRGGBB} has alpha 0 and is transparent: see {@link #opaque}. */
    public static Sky flat(int argb) {
        return new Sky(argb, argb);
    }

    /** One opaque {@code 0xRRGGBB}, whatever the top byte holds. */
    public static Sky opaque(int rgb) {
        return flat(0xFF000000 | rgb);
    }
}
