package dev.edgepair.render;

/** How a quad meets what lies behind it. Any thread may use it. */
public enum Layer {
    /** Hides it. Alpha is ignored. */
    SOLID,
    /** Hides it where the texel's alpha is at least a half, and is absent elsewhere. */
    CUTOUT,
    /** As {@link #CUTOUT}, but pixel (x, y) of the whole picture reads texel (x, y), and uv is ignored. */
    HATCHED,
    /** Blends over it by the texel's alpha times the tint's, and writes no depth. */
    TRANSLUCENT
}
