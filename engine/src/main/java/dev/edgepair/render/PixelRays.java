package dev.edgepair.render;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The rays through a frame's pixel centres, relative to the camera. A step along a ray's direction is a step of one
 * along the view axis.
 */
final class PixelRays {
    private final Vector3dc right;
    private final Vector3dc up;
    private final Vector3dc forward;
    private final boolean parallel;
    private final double scale;
    private final double centerX;
    private final double centerY;

    PixelRays(Frame frame) {
        right = vector(frame.camera().right());
        up = vector(frame.camera().up());
        forward = vector(frame.camera().forward());
        parallel = frame.camera().isOrthographic();
        scale = frame.scale();
        centerX = frame.centerX() - 0.5;
        centerY = frame.centerY() - 0.5;
    }

    static Vector3d vector(Vec3 v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }

    Vector3d start(int x, int y) {
        return parallel ? offAxis(x, y) : new Vector3d();
    }

    Vector3d direction(int x, int y) {
        return parallel ? new Vector3d(forward) : offAxis(x, y).add(forward);
    }

    private Vector3d offAxis(int x, int y) {
        return new Vector3d(right).mul((x - centerX) / scale).fma((centerY - y) / scale, up);
    }

    double depth(Vector3dc point) {
        return point.dot(forward);
    }

    /** A point as (x w, y w, w), where pixel centres lie at whole x and y. */
    Vector3d project(Vector3dc point) {
        double w = parallel ? 1 : depth(point);
        return new Vector3d(scale * point.dot(right) + centerX * w, centerY * w - scale * point.dot(up), w);
    }
}
