package dev.edgepair.render;

/**
 * Fog that grows linearly with a pixel's straight-line distance from the camera, from none to all {@code rgb}. Any
 * thread may use it.
 */
public record Fog(int rgb, float start, float end) {
    public static final Fog NONE = new Fog(0, 1e30f, 2e30f);

    public Fog {
        if (!(start < end) || !Float.isFinite(end - start)) {
            throw new IllegalArgumentException("fog must start before it ends, not " + start + " to " + end);
        }
    }
}
