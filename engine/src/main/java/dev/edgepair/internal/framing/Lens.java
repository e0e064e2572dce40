package dev.edgepair.internal.framing;

import dev.edgepair.render.Camera;

/**
 * All of a camera but its position.
 *
 * @param aspect the picture's width over its height
 */
public record Lens(double yaw, double pitch, double fov, boolean orthographic, double aspect) {
    public Lens {
        if (!(aspect > 0) || Double.isInfinite(aspect)) {
            throw new IllegalArgumentException("a picture's aspect must be positive, not " + aspect);
        }
    }

    /** From above the south-east corner, and narrow enough that walls stay upright. */
    public static Lens perspective(double aspect) {
        return new Lens(145, 26, 32, false, aspect);
    }

    /** The projection of pixel art, whose level edges rise one in two. */
    public static Lens isometric(double aspect) {
        return new Lens(135, 30, Camera.DEFAULT_FOV, true, aspect);
    }

    public Lens turnedTo(double newYaw, double newPitch) {
        return new Lens(newYaw, newPitch, fov, orthographic, aspect);
    }

    public Lens withFov(double degrees) {
        return new Lens(yaw, pitch, degrees, orthographic, aspect);
    }
}
