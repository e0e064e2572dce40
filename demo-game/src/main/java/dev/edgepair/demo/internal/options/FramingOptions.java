package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.picture.Shot;
import dev.edgepair.render.Sky;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a still picture is composed. */
public final class FramingOptions extends Options {
    private final Option<String> ortho =
            flag("--ortho", "Draw without perspective, as an isometric picture or a plan.");

    private final Option<Double> span = option(
            "--span",
            "BLOCKS",
            Numbers.reals(0.01, 100_000_000),
            "The blocks that the picture's height covers; implies --ortho. Default: enough for all.");

    private final Option<Angle> angle = option(
            "--angle",
            "yaw,pitch",
            Angle::parse,
            "Frame the source whole from this direction, in place of --camera. 180,90 gives a plan.");

    private final Option<Background> background = option(
            "--background", "sky|transparent|RRGGBB", Background::parse, "Default: sky, or a backdrop in a --photo.");

    private final Option<String> transparent = flag("--transparent", "Short for --background transparent.");

    private final Option<Double> fill = option(
            "--fill",
            "SHARE",
            Numbers.reals(0.1, 10),
            "How much of the picture's width or height a framed source spans. Default: 0.92.");

    public FramingOptions() {
        super("Framing");
    }

    public boolean isOrthographic() {
        return ortho.isGiven() || span.isGiven();
    }

    public boolean hasAngle() {
        return angle.isGiven();
    }

    /** A shot with whichever of these options were given. */
    public Shot applyTo(Shot plain) {
        Shot shot = ortho.isGiven() ? plain.orthographic() : plain;
        shot = span.isGiven() ? shot.withSpan(span.get()) : shot;
        shot = angle.isGiven() ? shot.withAngle(angle.get().yaw, angle.get().pitch) : shot;
        shot = fill.isGiven() ? shot.withFill(fill.get()) : shot;
        Sky sky = transparent.isGiven() ? Sky.TRANSPARENT : background.isGiven() ? background.get().sky : null;
        shot = background.isGiven() ? shot.withBackdrop(false) : shot;
        return sky == null ? shot : shot.withBackground(sky);
    }

    record Angle(double yaw, double pitch) {
        static Angle parse(String text) {
            double[] angles = Numbers.list(text, "yaw,pitch");
            return new Angle(angles[0] % 360, angles[1] % 360);
        }
    }

    /** @param sky null for the scene's own */
    record Background(@Nullable Sky sky) {
        static Background parse(String text) {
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
