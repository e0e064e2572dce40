package dev.edgepair.picture;

import dev.edgepair.internal.framing.Silhouette;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Vec3;
import org.joml.Vector3d;

/** Turns a shot of a subject into a frame: camera, sky and sun. */
final class Staging {
    /** The sun stands this far round from behind the camera, so that one wall is lit and the next is not. */
    private static final double SUN_ASIDE = 62;

    private static final double SUN_PITCH = 44;

    /** The width of a shadow's edge, in pixels of the finished picture. */
    private static final double SHADOW_BLUR = 4;

    private Staging() {}

    /** The frame, {@code scale} times as large as the picture. */
    static Frame frame(Subject subject, Shot open, int scale) {
        Shot shot = subject.viewfinder().aim(open);
        Camera camera = shot.camera().orElseThrow();
        Frame frame = subject.frame(camera, shot.width() * scale, shot.height() * scale, shot.seconds)
                .withPlanes(shot.planes);
        frame = shot.background == null ? frame : frame.withSky(shot.background);
        if (!shot.isSunlit()) {
            return frame;
        }
        Sun sun =
                shot.sun != null ? shot.sun : subject.sun(camera, shot.seconds).orElse(null);
        return sun == null ? frame : frame.withSun(dressed(sun, subject.viewfinder(), shot, scale));
    }

    /** As much of an aimed shot's frame as decides what can be seen. */
    static Frame sketch(Shot shot) {
        return Frame.of(shot.camera().orElseThrow(), shot.width() * shot.supersample, shot.height() * shot.supersample)
                .withPlanes(shot.planes)
                .withSun(shot.shadows ? shot.sun : null);
    }

    static Sun overShoulder(Camera camera) {
        return Sun.at(camera.yaw() + SUN_ASIDE, SUN_PITCH);
    }

    private static Sun dressed(Sun plain, Viewfinder viewfinder, Shot shot, int scale) {
        Sun sun = scale == 1 ? plain : plain.withBlur(SHADOW_BLUR * scale);
        sun = (shot.warmLight ? sun.warm() : sun).withShadows(shot.shadows);
        if (shot.shadows && shot.groundShadow && viewfinder.standsAlone()) {
            Silhouette outline = viewfinder.silhouette(shot);
            return sun.withGround(vector(outline.min()), vector(outline.max()), shot.isSeeThrough());
        }
        return sun;
    }

    private static Vector3d vector(Vec3 vec) {
        return new Vector3d(vec.x(), vec.y(), vec.z());
    }
}
