package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.picture.Shot;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where a picture is taken from, and when. */
public final class ViewOptions extends Options {
    /** A little past Minecraft's world border. */
    private static final double MAX_COORDINATE = 32_000_000;

    private static final double MAX_SECONDS = 1e12;

    private final Option<Size> size = option("--size", "WxH", Size::parse, "In pixels. Default: 1280x720.");

    private final Option<Camera> camera = option(
            "--camera",
            "x,y,z,yaw,pitch",
            ViewOptions::parseCamera,
            "As in Minecraft: y is up, yaw 0 faces +z and 90 faces -x, positive pitch looks down.");

    private final Option<Double> fov = option("--fov", "DEG", Numbers.reals(1, 179), "The vertical field of view.");

    private final Option<Double> time = option(
            "--time",
            "SECONDS",
            Numbers.reals(-MAX_SECONDS, MAX_SECONDS),
            "The clock of animations and of the day, which lasts 1200. Default: 0, mid-morning.");

    private final Option<Plane> planes = option(
                    "--section",
                    "a,b,c,d",
                    ViewOptions::parsePlane,
                    "Cut the view open, keeping points with ax + by + cz + d >= 0. Up to four times.")
            .repeatable();

    public ViewOptions() {
        super("View");
    }

    public Size size() {
        return size.or(Size.USUAL);
    }

    /** The camera given, with the field of view given. */
    public Optional<Camera> camera() {
        return camera.value().map(given -> given.withFov(fov().orElse(Camera.DEFAULT_FOV)));
    }

    public OptionalDouble fov() {
        return fov.isGiven() ? OptionalDouble.of(fov.get()) : OptionalDouble.empty();
    }

    public OptionalDouble time() {
        return time.isGiven() ? OptionalDouble.of(time.get()) : OptionalDouble.empty();
    }

    public List<Plane> planes() {
        require(
                planes.values().size() <= Frame.MAX_PLANES,
                "--section can be given at most " + Frame.MAX_PLANES + " times");
        return planes.values();
    }

    /** A shot with whichever of these options were given. */
    public Shot applyTo(Shot plain) {
        Shot shot = plain.withPlanes(planes());
        shot = camera.isGiven() ? shot.withCamera(camera.get()) : shot;
        shot = fov.isGiven() ? shot.withFov(fov.get()) : shot;
        return time.isGiven() ? shot.withTime(time.get()) : shot;
    }

    /** Reads {@code x,y,z,yaw,pitch}. */
    public static Camera parseCamera(String text) {
        double[] pose = Numbers.list(text, "x,y,z,yaw,pitch");
        for (double value : pose) {
            if (Math.abs(value) > MAX_COORDINATE) {
                throw Numbers.expected("values within " + Numbers.spell(MAX_COORDINATE) + " of 0", text);
            }
        }
        return Camera.at(pose[0], pose[1], pose[2], pose[3], pose[4]);
    }

    private static Plane parsePlane(String text) {
        double[] terms = Numbers.list(text, "a,b,c,d");
        double lengthSquared = terms[0] * terms[0] + terms[1] * terms[1] + terms[2] * terms[2];
        if (lengthSquared == 0 || Double.isInfinite(lengthSquared)) {
            throw Numbers.expected("a plane whose a, b and c give a direction", text);
        }
        return new Plane(terms[0], terms[1], terms[2], terms[3]);
    }
}
