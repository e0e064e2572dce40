package dev.edgepair.demo.internal.options;

import dev.edgepair.picture.Shot;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a picture is taken from, and when. */
public final class ViewOptions implements OptionGroup {
    /** A little past Minecraft's world border. */
    private static final double MAX_COORDINATE = 32_000_000;

    private static final double MAX_SECONDS = 1e12;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            converter = Size.Converter.class,
            description = "In pixels. Default: ${DEFAULT-VALUE}.")
    private Size size = new Size(1280, 720);

    @Option(
            names = "--camera",
            paramLabel = "x,y,z,yaw,pitch",
            converter = CameraConverter.class,
            description = "As in Minecraft: y is up, yaw 0 faces +z and 90 faces -x, positive pitch looks down.")
    private @Nullable Camera camera;

    @Option(names = "--fov", paramLabel = "DEG", converter = Fov.class, description = "The vertical field of view.")
    private @Nullable Double fov;

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            converter = Clock.class,
            description = "The clock of animations and of the day, which lasts 1200. Default: 0, mid-morning.")
    private @Nullable Double time;

    @Option(
            names = "--section",
            paramLabel = "a,b,c,d",
            converter = Cut.class,
            description = "Cut the view open, keeping points with ax + by + cz + d >= 0. Up to four times.")
    private List<Plane> planes = new ArrayList<>();

    public Size size() {
        return size;
    }

    /** The camera given, with the field of view given. */
    public Optional<Camera> camera() {
        return Optional.ofNullable(camera).map(given -> given.withFov(fov().orElse(Camera.DEFAULT_FOV)));
    }

    public OptionalDouble fov() {
        return fov == null ? OptionalDouble.empty() : OptionalDouble.of(fov);
    }

    public OptionalDouble time() {
        return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
    }

    public List<Plane> planes() {
        if (planes.size() > Frame.MAX_PLANES) {
            throw new ParameterException(
                    command.commandLine(), "--section can be given at most " + Frame.MAX_PLANES + " times");
        }
        return List.copyOf(planes);
    }

    /** A shot with whichever of these options were given. */
    public Shot applyTo(Shot plain) {
        Shot shot = plain.withPlanes(planes());
        shot = camera == null ? shot : shot.withCamera(camera);
        shot = fov == null ? shot : shot.withFov(fov);
        return time == null ? shot : shot.withTime(time);
    }

    @Override
    public String heading() {
        return "View";
    }

    /** Reads {@code x,y,z,yaw,pitch}. */
    public static final class CameraConverter implements ITypeConverter<Camera> {
        @Override
        public Camera convert(String text) {
            double[] pose = Numbers.list(text, "x,y,z,yaw,pitch");
            for (double value : pose) {
                if (Math.abs(value) > MAX_COORDINATE) {
                    throw Numbers.expected("values within " + Numbers.spell(MAX_COORDINATE) + " of 0", text);
                }
            }
            return Camera.at(pose[0], pose[1], pose[2], pose[3], pose[4]);
        }
    }

    static final class Fov implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 1, 179);
        }
    }

    static final class Clock implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, -MAX_SECONDS, MAX_SECONDS);
        }
    }

    static final class Cut implements ITypeConverter<Plane> {
        @Override
        public Plane convert(String text) {
            double[] terms = Numbers.list(text, "a,b,c,d");
            double lengthSquared = terms[0] * terms[0] + terms[1] * terms[1] + terms[2] * terms[2];
            if (lengthSquared == 0 || Double.isInfinite(lengthSquared)) {
                throw Numbers.expected("a plane whose a, b and c give a direction", text);
            }
            return new Plane(terms[0], terms[1], terms[2], terms[3]);
        }
    }
}
