package dev.edgepair.demo.internal.options;

import dev.edgepair.internal.framing.Lens;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Sky;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** How a still picture is composed. */
public final class FramingOptions implements OptionGroup {
    @Option(names = "--ortho", description = "Draw without perspective, as an isometric picture or a plan.")
    private boolean ortho;

    @Option(
            names = "--span",
            paramLabel = "BLOCKS",
            converter = Span.class,
            description = "The blocks that the picture's height covers; implies --ortho. Default: enough for all.")
    private @Nullable Double span;

    @Option(
            names = "--angle",
            paramLabel = "yaw,pitch",
            converter = Angle.Converter.class,
            description = "Frame the source whole from this direction, in place of --camera. 180,90 gives a plan.")
    private @Nullable Angle angle;

    @Option(
            names = "--background",
            paramLabel = "sky|transparent|RRGGBB",
            converter = Background.Converter.class,
            description = "Default: sky.")
    private Background background = new Background(Optional.empty());

    @Option(names = "--transparent", description = "Short for --background transparent.")
    private boolean transparent;

    public boolean isOrthographic() {
        return ortho || span != null;
    }

    public Optional<Double> span() {
        return Optional.ofNullable(span);
    }

    public boolean hasAngle() {
        return angle != null;
    }

    /** What replaces the scene's sky, if anything does. */
    public Optional<Sky> background() {
        return transparent ? Optional.of(Sky.TRANSPARENT) : background.sky;
    }

    /** The lens asked for. With no angle, it looks from the corner that {@code planes} have cut away. */
    public Lens lens(double aspect, List<Plane> planes) {
        Lens lens = isOrthographic() ? Lens.isometric(aspect) : Lens.perspective(aspect);
        if (angle != null) {
            return lens.turnedTo(angle.yaw, angle.pitch);
        }
        double yaw = planes.stream().anyMatch(plane -> plane.c() > 0) ? 180 - lens.yaw() : lens.yaw();
        return lens.turnedTo(planes.stream().anyMatch(plane -> plane.a() > 0) ? -yaw : yaw, lens.pitch());
    }

    @Override
    public String heading() {
        return "Framing";
    }

    record Angle(double yaw, double pitch) {
        static final class Converter implements ITypeConverter<Angle> {
            @Override
            public Angle convert(String text) {
                double[] angles = Numbers.list(text, "yaw,pitch");
                return new Angle(angles[0] % 360, angles[1] % 360);
            }
        }
    }

    record Background(Optional<Sky> sky) {
        static final class Converter implements ITypeConverter<Background> {
            @Override
            public Background convert(String text) {
                String word = text.toLowerCase(Locale.ROOT);
                if (word.matches("#?\\p{XDigit}{6}")) {
                    int rgb = Integer.parseInt(word.replace("#", ""), 16);
                    return new Background(Optional.of(Sky.flat(0xFF000000 | rgb)));
                }
                return switch (word) {
                    case "sky" -> new Background(Optional.empty());
                    case "transparent" -> new Background(Optional.of(Sky.TRANSPARENT));
                    default -> throw Numbers.expected("sky, transparent or a colour such as ffffff", text);
                };
            }
        }
    }

    static final class Span implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0.01, 100_000_000);
        }
    }
}
