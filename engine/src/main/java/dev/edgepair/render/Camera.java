package dev.edgepair.render;

import org.joml.Vector3dc;

/**
 * A viewpoint, with angles in degrees as in Minecraft: yaw 0 faces +z and 90 faces −x; positive pitch looks down.
 * Any thread may use it.
 *
 * @param fov the vertical field of view, unless orthographic
 * @param orthoHeight the blocks that the picture's height spans if orthographic, and 0 for perspective
 * @param near the distance along the view axis within which nothing is drawn; there is no far limit
 * @param roll about the view axis; positive leans the camera to its right
 */
public record Camera(
        double x,
        double y,
        double z,
        double yaw,
        double pitch,
        double fov,
        double orthoHeight,
        double near,
        double roll) {
    public static final double DEFAULT_FOV = 70;
    private static final double DEFAULT_NEAR = 0.05;

    public Camera {
        if (!Double.isFinite(x + y + z + yaw + pitch + orthoHeight + near + roll)) {
            throw new IllegalArgumentException("the camera's position and angles must be finite");
        }
        if (!(fov > 0 && fov < 180)) {
            throw new IllegalArgumentException("the field of view must lie between 0 and 180 degrees, not " + fov);
        }
        if (orthoHeight < 0 || near <= 0) {
            throw new IllegalArgumentException("the camera's height and near distance must be positive");
        }
    }

    /** A camera with no roll. */
    public Camera(double x, double y, double z, double yaw, double pitch, double fov, double orthoHeight, double near) {
        this(x, y, z, yaw, pitch, fov, orthoHeight, near, 0);
    }

    /** A camera at {@code eye} with {@code target} in the middle of its view. Straight down, it has north at the top. */
    public static Camera lookingAt(Vector3dc eye, Vector3dc target) {
        double east = target.x() - eye.x();
        double down = eye.y() - target.y();
        double south = target.z() - eye.z();
        double level = StrictMath.hypot(east, south);
        if (level == 0 && down == 0) {
            throw new IllegalArgumentException("a camera cannot look at the point where it stands");
        }
        double yaw = level == 0 ? 180 : StrictMath.toDegrees(StrictMath.atan2(0 - east, south));
        return at(eye.x(), eye.y(), eye.z(), yaw, StrictMath.toDegrees(StrictMath.atan2(down, level)));
    }

    public static Camera at(double x, double y, double z, double yaw, double pitch) {
        return new Camera(x, y, z, yaw, pitch, DEFAULT_FOV, 0, DEFAULT_NEAR);
    }

    public Camera withFov(double degrees) {
        return new Camera(x, y, z, yaw, pitch, degrees, 0, near, roll);
    }

    public Camera orthographic(double height) {
        if (!(height > 0)) {
            throw new IllegalArgumentException("an orthographic camera's height must be positive, not " + height);
        }
        return new Camera(x, y, z, yaw, pitch, fov, height, near, roll);
    }

    public Camera withNear(double distance) {
        return new Camera(x, y, z, yaw, pitch, fov, orthoHeight, distance, roll);
    }

    public Camera withRoll(double degrees) {
        return new Camera(x, y, z, yaw, pitch, fov, orthoHeight, near, degrees);
    }

    public boolean isOrthographic() {
        return orthoHeight > 0;
    }

    public Vec3 forward() {
        return new Vec3(-sin(yaw) * cos(pitch), -sin(pitch), cos(yaw) * cos(pitch));
    }

    public Vec3 right() {
        return roll == 0
                ? levelRight()
                : new Vec3(0, 0, 0).plus(levelRight(), cos(roll)).plus(levelUp(), -sin(roll));
    }

    public Vec3 up() {
        return roll == 0
                ? levelUp()
                : new Vec3(0, 0, 0).plus(levelUp(), cos(roll)).plus(levelRight(), sin(roll));
    }

    private Vec3 levelRight() {
        return new Vec3(-cos(yaw), 0, -sin(yaw));
    }

    private Vec3 levelUp() {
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
