package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.picture.Shot;

/** Photo mode, and the sun and shadows that are part of it. */
public final class SunOptions extends Options {
    private final Option<String> photo = flag(
            "--photo",
            "A picture worth posting: --preset fine --supersample 2 --shadows --sunlight warm"
                    + " --ground-shadow --brighten 0.4 --fill 0.94, on a backdrop. Each of them can be overridden.");

    private final Option<String> shadows = flag("--shadows", "Let a sun shine and cast shadows.");

    private final Option<String> noShadows = flag("--no-shadows", "Leave the shadows out of a --photo.");

    private final Option<Rays> sun = option(
            "--sun",
            "yaw,pitch",
            Rays::parse,
            "The way the sun shines, as a camera would look: yaw 90 is from the east, and pitch is its"
                    + " height. Implies --shadows. Default: by --time in a world, or else over the camera's shoulder.");

    private final Option<String> sunlight = option(
            "--sunlight",
            "white|warm",
            SunOptions::parseSunlight,
            "warm is a bright sun against cool shade. Default: white.");

    private final Option<String> groundShadow =
            flag("--ground-shadow", "Cast a soft shadow on an unseen floor. Implies --shadows.");

    private final Option<String> noGroundShadow =
            flag("--no-ground-shadow", "Leave the floor's shadow out of a --photo.");

    private final Option<Double> brightening = option(
            "--brighten",
            "AMOUNT",
            Numbers.reals(0, Shot.MAX_BRIGHTENING),
            "Make the darkest tones 1 + AMOUNT times as bright; white stays white. 0 (default) to 4.");

    public SunOptions() {
        super("Photo");
    }

    public boolean isPhoto() {
        return photo.isGiven();
    }

    /** A shot with whichever of these options were given. */
    public Shot applyTo(Shot plain) {
        Shot shot = photo.isGiven() ? plain.photo() : plain;
        shot = shadows.isGiven() || groundShadow.isGiven() ? shot.withShadows(true) : shot;
        shot = sun.isGiven() ? shot.withSun(sun.get().yaw, sun.get().pitch) : shot;
        shot = sunlight.isGiven() ? shot.withWarmLight(sunlight.get().equals("warm")) : shot;
        shot = groundShadow.isGiven() ? shot.withGroundShadow(true) : shot;
        shot = noGroundShadow.isGiven() ? shot.withGroundShadow(false) : shot;
        shot = brightening.isGiven() ? shot.withBrightening(brightening.get()) : shot;
        return noShadows.isGiven() ? shot.withShadows(false) : shot;
    }

    record Rays(double yaw, double pitch) {
        static Rays parse(String text) {
            double[] angles = Numbers.list(text, "yaw,pitch");
            if (angles[1] <= 0 || angles[1] > 90) {
                throw Numbers.expected("yaw,pitch with a pitch above 0 and up to 90", text);
            }
            return new Rays(angles[0] % 360, angles[1]);
        }
    }

    private static String parseSunlight(String text) {
        if (!text.equals("white") && !text.equals("warm")) {
            throw Numbers.expected("white or warm", text);
        }
        return text;
    }
}
