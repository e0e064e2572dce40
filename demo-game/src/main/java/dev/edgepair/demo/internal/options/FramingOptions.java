package dev.edgepair.demo.internal.options;

import dev.edgepair.picture.Shot;
import dev.edgepair.render.Sky;
import java.util.Locale;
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
            description = "Default: sky, or a backdrop in a --photo.")
    private @Nullable Background background;

    @Option(names = "--transparent", description = "Short for --background transparent.")
    private boolean transparent;

    @Option(
            names = "--fill",
            paramLabel = "SHARE",
            converter = Fill.class,
            description = "How much of the picture's width or height a framed source spans. Default: 0.92.")
    private @Nullable Double fill;

    public boolean isOrthographic() {
        return ortho || span != null;
    }

    public boolean hasAngle() {
        return angle != null;
    }

    /** A shot with whichever of these options were given. */
    public Shot applyTo(Shot plain) {
        Shot shot = ortho ? plain.orthographic() : plain;
        shot = span == null ? shot : shot.withSpan(span);
        shot = angle == null ? shot : shot.withAngle(angle.yaw, angle.pitch);
        shot = fill == null ? shot : shot.withFill(fill);
        Sky sky = transparent ? Sky.TRANSPARENT : background == null ? null : background.sky;
        shot = background == null ? shot : shot.withBackdrop(false);
        return sky == null ? shot : shot.withBackground(sky);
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

    /** @param sky null for the scene's own */
    record Background(@Nullable Sky sky) {
        static final class Converter implements ITypeConverter<Background> {
            @Override
            public Background convert(String text) {
                String word = text.toLowerCase(Locale.ROOT);
                if (word.matches("#?\\p{XDigit}{6}")) {
                    int rgb = Integer.parseInt(word.replace("#", ""), 16);
                    return new Background(Sky.opaque(rgb));
                }
                return switch (word) {
                    case "sky" -> new Background(null);
                    case "transparent" -> new Background(Sky.TRANSPARENT);
                    default -> throw Numbers.expected("sky, transparent or a colour such as ffffff", text);
                };
            }
        }
    }

    static final class Fill implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0.1, 10);
        }
    }

    static final class Span implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0.01, 100_000_000);
        }
    }
}
