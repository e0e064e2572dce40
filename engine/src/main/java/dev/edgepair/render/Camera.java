package dev.edgepair.render;

/**
 * A viewpoint, with angles in degrees as in Minecraft: yaw 0 faces +z and 90 faces −x; positive pitch looks down.
 *
 * @param fov the vertical field of view, unless orthographic
 * @param orthoHeight the blocks that the picture's height spans if orthographic, and 0 for perspective
 * @param near the distance along the view axis within which nothing is drawn; there is no far limit
 */
public record Camera(
        double x, double y, double z, double yaw, double pitch, double fov, double orthoHeight, double near) {
    public static final double DEFAULT_FOV = 70;
    private static final double DEFAULT_NEAR = 0.05;

    public Camera {
        if (!Double.isFinite(x + y + z + yaw + pitch + orthoHeight + near)) {
            throw new IllegalArgumentException("the camera's position and angles must be finite");
        }
        if (!(fov > 0 && fov < 180)) {
            throw new IllegalArgumentException("the field of view must lie between 0 and 180 degrees, not " + fov);
        }
        if (orthoHeight < 0 || near <= 0) {
            throw new IllegalArgumentException("the camera's height and near distance must be positive");
        }
    }

    public static Camera at(double x, double y, double z, double yaw, double pitch) {
        return new Camera(x, y, z, yaw, pitch, DEFAULT_FOV, 0, DEFAULT_NEAR);
    }

    public Camera withFov(double degrees) {
        return new Camera(x, y, z, yaw, pitch, degrees, 0, near);
    }

    public Camera orthographic(double height) {
        if (!(height > 0)) {
            throw new IllegalArgumentException("an orthographic camera's height must be positive, not " + height);
        }
        return new Camera(x, y, z, yaw, pitch, fov, height, near);
    }

    public Camera withNear(double distance) {
        return new Camera(x, y, z, yaw, pitch, fov, orthoHeight, distance);
    }

    public boolean isOrthographic() {
        return orthoHeight > 0;
    }

    public Vec3 forward() {
        return new Vec3(-sin(yaw) * cos(pitch), -sin(pitch), cos(yaw) * cos(pitch));
    }

    public Vec3 right() {
        return new Vec3(-cos(yaw), 0, -sin(yaw));
    }

    public Vec3 up() {
        return new Vec3(-sin(yaw) * sin(pitch), cos(pitch), cos(yaw) * sin(pitch));
    }

    // StrictMath gives the same bits on every JDK.
    private static double sin(double degrees) {
        return StrictMath.sin(StrictMath.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return StrictMath.cos(StrictMath.toRadians(degrees));
    }
}
