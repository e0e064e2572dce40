package dev.edgepair.demo.internal.options;

import dev.edgepair.picture.Shot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** Photo mode, and the sun and shadows that are part of it. */
public final class SunOptions implements OptionGroup {
    @Option(
            names = "--photo",
            description = "A picture worth posting: --preset fine --supersample 2 --shadows --sunlight warm"
                    + " --ground-shadow --brighten 0.4 --fill 0.94, on a backdrop. Each of them can be overridden.")
    private boolean photo;

    @Option(names = "--shadows", description = "Let a sun shine and cast shadows.")
    private boolean shadows;

    @Option(names = "--no-shadows", description = "Leave the shadows out of a --photo.")
    private boolean noShadows;

    @Option(
            names = "--sun",
            paramLabel = "yaw,pitch",
            converter = Rays.Converter.class,
            description = "The way the sun shines, as a camera would look: yaw 90 is from the east, and pitch is its"
                    + " height. Implies --shadows. Default: by --time in a world, or else over the camera's shoulder.")
    private @Nullable Rays sun;

    @Option(
            names = "--sunlight",
            paramLabel = "white|warm",
            converter = Warmth.class,
            description = "warm is a bright sun against cool shade. Default: white.")
    private @Nullable String sunlight;

    @Option(names = "--ground-shadow", description = "Cast a soft shadow on an unseen floor. Implies --shadows.")
    private boolean groundShadow;

    @Option(names = "--no-ground-shadow", description = "Leave the floor's shadow out of a --photo.")
    private boolean noGroundShadow;

    @Option(
            names = "--brighten",
            paramLabel = "AMOUNT",
            converter = Brightening.class,
            description = "Make the darkest tones 1 + AMOUNT times as bright; white stays white. 0 (default) to 4.")
    private @Nullable Double brightening;

    public boolean isPhoto() {
        return photo;
    }

    /** A shot with whichever of these options were given. */
    public Shot applyTo(Shot plain) {
        Shot shot = photo ? plain.photo() : plain;
        shot = shadows || groundShadow ? shot.withShadows(true) : shot;
        shot = sun == null ? shot : shot.withSun(sun.yaw, sun.pitch);
        shot = sunlight == null ? shot : shot.withWarmLight(sunlight.equals("warm"));
        shot = groundShadow || noGroundShadow ? shot.withGroundShadow(!noGroundShadow) : shot;
        shot = brightening == null ? shot : shot.withBrightening(brightening);
        return noShadows ? shot.withShadows(false) : shot;
    }

    @Override
    public String heading() {
        return "Photo";
    }

    record Rays(double yaw, double pitch) {
        static final class Converter implements ITypeConverter<Rays> {
            @Override
            public Rays convert(String text) {
                double[] angles = Numbers.list(text, "yaw,pitch");
                if (angles[1] <= 0 || angles[1] > 90) {
                    throw Numbers.expected("yaw,pitch with a pitch above 0 and up to 90", text);
                }
                return new Rays(angles[0] % 360, angles[1]);
            }
        }
    }

    static final class Brightening implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0, Shot.MAX_BRIGHTENING);
        }
    }

    static final class Warmth implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.equals("white") && !text.equals("warm")) {
                throw Numbers.expected("white or warm", text);
            }
            return text;
        }
    }
}
