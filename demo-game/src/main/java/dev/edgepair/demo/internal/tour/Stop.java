package dev.edgepair.demo.internal.tour;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Vec3;
import java.util.Locale;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One place of the tour. It has a renderer of its own, so it can disturb nobody's meshes or switches. */
abstract class Stop implements AutoCloseable {
    /** How long the wipe lasts, and then the working. */
    static final double ACT_SECONDS = 12;

    private static final double ARRIVAL_SECONDS = 2;

    /** The shape that the places are framed for. */
    private static final double WIDE = 2.2;

    private static final double WIDEST_FOV = 110;

    /** A measurement, and the words that follow it. */
    record Figure(String value, String meaning) {
        static final Figure NONE = new Figure("", "");

        static String percent(double share) {
            return String.format(
                    Locale.ROOT, share < 0.001 ? "%.2f%%" : share < 0.095 ? "%.1f%%" : "%.0f%%", 100 * share);
        }

        static String count(long count) {
            return String.format(Locale.ROOT, "%,d", count);
        }
    }

    final Renderer renderer = Renderer.open("soft");

    private @Nullable Image held;

    Stop() {
        renderer.set("preset", "fine");
    }

    /** Draws one moment with the technique off and on, and returns the place to magnify. */
    abstract Spot contrast(Image off, Image on, double seconds);

    /** Measures what {@link #contrast} has just drawn. */
    abstract Figure measure(Image off, Image on, double seconds);

    /** Draws the technique at work. */
    abstract Figure explain(Board board, double seconds);

    /** Whether the working is a sequence, of which one picture would not tell. */
    boolean isStepped() {
        return true;
    }

    /** Screen pixels to a pixel of the picture, in the magnifier. */
    int magnification() {
        return 3;
    }

    final void draw(Frame frame, DrawList list, Image into) {
        renderer.draw(renderer.plan(frame, list));
        renderer.readColor(into.pixels());
        held = null;
    }

    /** Shows a picture that does not move. It is drawn only if the renderer no longer holds it, ready to be traced. */
    final void hold(Image shown, Consumer<Image> drawer) {
        Image still = held;
        if (still == null || sized(still, shown) != still) {
            still = new Image(shown.width(), shown.height());
            drawer.accept(still);
            held = still;
        }
        System.arraycopy(still.pixels(), 0, shown.pixels(), 0, still.pixels().length);
    }

    /** Draws with one switch changed, and then goes back to the preset. */
    final void drawWith(String name, String value, Frame frame, DrawList list, Image into) {
        String usual = renderer.switches().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
        renderer.set(name, value);
        draw(frame, list, into);
        renderer.set(name, usual);
    }

    final long counter(String name) {
        return renderer.counters().getOrDefault(name, 0L);
    }

    /** A scratch picture if it is still the size of another, and else a new one. */
    static Image sized(Image scratch, Image like) {
        boolean fits = scratch.width() == like.width() && scratch.height() == like.height();
        return fits ? scratch : new Image(like.width(), like.height());
    }

    /** Looks at a target from the south at bearing 0, and from the east at 90 degrees. */
    static Camera orbit(Vec3 target, double bearing, double distance, double height) {
        double angle = Math.toRadians(bearing);
        var centre = new Vector3d(target.x(), target.y(), target.z());
        var offset = new Vector3d(distance * StrictMath.sin(angle), height, distance * StrictMath.cos(angle));
        return Camera.lookingAt(offset.add(centre), centre).withFov(40);
    }

    /** Opens the lens for a narrow window, so that it shows as much from side to side as a wide one. */
    static Camera fitted(Camera camera, int width, int height) {
        double spread = StrictMath.tan(Math.toRadians(camera.fov() / 2)) * Math.max(WIDE * height / width, 1);
        return camera.withFov(Math.min(2 * Math.toDegrees(StrictMath.atan(spread)), WIDEST_FOV));
    }

    /** The share of its approach that the camera has yet to make: 1 at first, and soon 0. */
    static double approach(double seconds) {
        double left = Math.max(1 - seconds / ARRIVAL_SECONDS, 0);
        return left * left * left;
    }

    /** From 0 up to 1, down to −1 and back, once in an act. */
    static double sway(double seconds) {
        return StrictMath.sin(2 * Math.PI * seconds / ACT_SECONDS);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
