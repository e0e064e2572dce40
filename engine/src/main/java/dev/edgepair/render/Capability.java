package dev.edgepair.render;

/**
 * A part of the contract that a {@link Backend} may leave out. The {@link Renderer} then does that work itself, more
 * slowly, so an application never has to ask. Any thread may use it.
 */
public enum Capability {
    /** It takes its axes from the camera's {@code right}, {@code up} and {@code forward}, whatever the roll. */
    ROLL,
    /** It applies each draw's {@link Draw#transform}, {@link Draw#light} and {@link Draw#tint}. */
    TRANSFORMS,
    /** It implements {@link Backend#replaceTexture}. */
    REPLACEMENT,
    /** It implements {@link Backend#readQuads}. */
    PICKING,
    /** It implements {@link Backend#submit} and {@link Backend#collect}. */
    OVERLAP,
    /** It lights a frame by its {@link Frame#sun} and {@link FramePlan#shadows}, as {@link Sunlight} describes. */
    SUN,
    /** It heeds {@link Frame#isFogIntoSky}. */
    FOG_INTO_SKY
}
