package dev.edgepair.demo.internal.tour;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;

/** A place in a picture, in pixels. */
record Spot(double x, double y) {
    /** Where a point of the world lands, or the nearest place that is in the frame. */
    static Spot of(Frame frame, Vec3 point) {
        Camera camera = frame.camera();
        double x = point.x() - camera.x();
        double y = point.y() - camera.y();
        double z = point.z() - camera.z();
        double scale = frame.scale() / camera.forward().dot(x, y, z);
        return new Spot(
                Math.max(0, Math.min(frame.centerX() + scale * camera.right().dot(x, y, z), frame.width() - 1)),
                Math.max(0, Math.min(frame.centerY() - scale * camera.up().dot(x, y, z), frame.height() - 1)));
    }

    int column() {
        return (int) Math.floor(x);
    }

    int row() {
        return (int) Math.floor(y);
    }

    Spot toward(Spot other, double share) {
        return new Spot(x + share * (other.x - x), y + share * (other.y - y));
    }
}
