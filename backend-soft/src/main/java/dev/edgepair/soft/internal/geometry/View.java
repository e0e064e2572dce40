package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;

/**
 * The projection of one frame, for points relative to the camera. Kernels serve both kinds of camera without a branch:
 * one of {@link #perspective} and {@link #parallel} is 1 and the other 0.
 */
public final class View {
    /** How far past the frame a corner may lie before its quad is clipped, in pixels. */
    static final int GUARD_BAND = 1024;

    public final FramePlan plan;
    public final Frame frame;
    public final boolean sunlit;
    public final float perspective;
    public final float parallel;
    public final float near;
    public final float far;
    public final float scale;
    public final Plane[] cuts;

    // Screen x and y, in pixels at w = 1, and depth, each for a step along a world axis.
    final float xFromX;
    final float xFromY;
    final float xFromZ;
    final float yFromX;
    final float yFromY;
    final float yFromZ;
    final float depthFromX;
    final float depthFromY;
    final float depthFromZ;

    public View(FramePlan plan) {
        this.plan = plan;
        sunlit = plan.shadows().isPresent();
        frame = plan.frame();
        parallel = frame.camera().isOrthographic() ? 1 : 0;
        perspective = 1 - parallel;
        near = (float) frame.camera().near();
        far = plan.far();
        scale = (float) frame.scale();
        cuts = plan.planes().toArray(new Plane[0]);
        Vec3 right = frame.camera().right();
        Vec3 up = frame.camera().up();
        Vec3 forward = frame.camera().forward();
        xFromX = (float) (right.x() * scale);
        xFromY = (float) (right.y() * scale);
        xFromZ = (float) (right.z() * scale);
        yFromX = (float) (-up.x() * scale);
        yFromY = (float) (-up.y() * scale);
        yFromZ = (float) (-up.z() * scale);
        depthFromX = (float) forward.x();
        depthFromY = (float) forward.y();
        depthFromZ = (float) forward.z();
    }

    /** The y of the camera's forward direction. */
    public float forwardRise() {
        return depthFromY;
    }

    /** The y of the camera's up direction. */
    public float upRise() {
        return -yFromY / scale;
    }

    /** The y of the camera's right direction, which only a roll lifts. */
    public float rightRise() {
        return xFromY / scale;
    }

    /** Where the view axis meets a tile. */
    public float centerX(ScreenTile tile) {
        return (float) (frame.centerX() - 0.5 - tile.left);
    }

    public float centerY(ScreenTile tile) {
        return (float) (frame.centerY() - 0.5 - tile.top);
    }

    /** Pixels right of the view axis, times w. */
    public double across(double x, double y, double z) {
        return x * xFromX + y * xFromY + z * xFromZ;
    }

    /** Pixels below the view axis, times w. */
    public double down(double x, double y, double z) {
        return x * yFromX + y * yFromY + z * yFromZ;
    }

    public double depth(double x, double y, double z) {
        return x * depthFromX + y * depthFromY + z * depthFromZ;
    }

    public double w(double depth) {
        return depth * perspective + parallel;
    }

    /** What the depth buffer holds: positive, greater when nearer, and linear across the screen. */
    public double nearness(double depth) {
        return parallel == 0 ? 1 / depth : far - depth;
    }

    /** A factor on nearness, by which each layer wins a tie with those before it. */
    public static double lift(Layer layer) {
        return 1 + layer.ordinal() * 0x1p-17;
    }

    /** The inverse of {@link #nearness}. */
    public float distance(float nearness) {
        return parallel == 0 ? 1 / nearness : far - nearness;
    }
}
