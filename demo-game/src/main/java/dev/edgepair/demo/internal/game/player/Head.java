package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;

/** The way that the player looks. It follows the mouse every frame, without waiting for a tick. */
public final class Head {
    private static final double MAX_FOV = 179;

    private double yaw;
    private double pitch;

    public Head(double yaw, double pitch) {
        turn(yaw, pitch);
    }

    public void turn(double rightDegrees, double downDegrees) {
        yaw = Math.IEEEremainder(yaw + rightDegrees, 360);
        pitch = Math.max(-90, Math.min(90, pitch + downDegrees));
    }

    public double yaw() {
        return tidy(yaw);
    }

    double pitch() {
        return tidy(pitch);
    }

    public Camera cameraAt(Vec3 eye, double fov) {
        return Camera.at(tidy(eye.x()), tidy(eye.y()), tidy(eye.z()), yaw(), pitch())
                .withFov(Math.min(MAX_FOV, tidy(fov)));
    }

    /** Three decimals are finer than the eye can tell, and keep the command that reproduces a view short and exact. */
    public static double tidy(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
