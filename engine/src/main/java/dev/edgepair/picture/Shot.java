package dev.edgepair.picture;

import dev.edgepair.internal.framing.Framing;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Sun;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a picture is to be taken. What it leaves open is chosen to suit the {@link Subject}. Immutable, so any thread may
 * use it: each method that returns a shot returns a changed copy.
 *
 * <pre>{@code
 * Shot plan = Shot.of(1024, 1024).withAngle(180, 90).orthographic().withBackground(Sky.TRANSPARENT);
 * }</pre>
 */
public final class Shot {
    public static final int MAX_SIDE = 16384;
    public static final int MAX_SUPERSAMPLE = 16;
    public static final int MAX_BRIGHTENING = 4;

    private static final double PHOTO_FILL = 0.94;
    private static final int PHOTO_SUPERSAMPLE = 2;
    private static final double PHOTO_BRIGHTENING = 0.4;

    /** A direction, as a {@link Camera}'s. */
    record Heading(double yaw, double pitch) {}

    @Nullable
    Camera camera;

    @Nullable
    Heading angle;

    @Nullable
    Double fov;

    @Nullable
    Double span;

    @Nullable
    Sky background;

    @Nullable
    Sun sun;

    boolean orthographic;
    double fill = Framing.FILL;
    double seconds;
    List<Plane> planes = List.of();
    int supersample = 1;
    boolean shadows;
    boolean warmLight;
    boolean groundShadow;
    boolean backdrop;
    double brightening;
    Map<String, String> switches = Map.of();

    private final int width;
    private final int height;

    private Shot(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** A plain picture, of at most {@link #MAX_SIDE} pixels a side. */
    public static Shot of(int width, int height) {
        require(
                Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE,
                "a picture's side must be from 1 to " + MAX_SIDE + " pixels");
        return new Shot(width, height);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private Shot copy() {
        var copy = new Shot(width, height);
        copy.camera = camera;
        copy.angle = angle;
        copy.fov = fov;
        copy.span = span;
        copy.background = background;
        copy.sun = sun;
        copy.orthographic = orthographic;
        copy.fill = fill;
        copy.seconds = seconds;
        copy.planes = planes;
        copy.supersample = supersample;
        copy.shadows = shadows;
        copy.warmLight = warmLight;
        copy.groundShadow = groundShadow;
        copy.backdrop = backdrop;
        copy.brightening = brightening;
        copy.switches = switches;
        return copy;
    }

    /**
     * A picture worth posting: the preset {@code fine}, smooth edges, a warm sun with shadows, a shadow on the ground,
     * brighter dark tones, a backdrop and close framing. Later calls override each part.
     */
    public Shot photo() {
        return withSwitches(Map.of("preset", "fine"))
                .withSupersample(PHOTO_SUPERSAMPLE)
                .withShadows(true)
                .withWarmLight(true)
                .withGroundShadow(true)
                .withBrightening(PHOTO_BRIGHTENING)
                .withBackdrop(true)
                .withFill(PHOTO_FILL);
    }

    /** Stands at a place, and frames nothing. It replaces an {@linkplain #withAngle angle}. */
    public Shot withCamera(Camera newCamera) {
        Shot copy = copy();
        copy.camera = Objects.requireNonNull(newCamera, "camera");
        copy.angle = null;
        return copy;
    }

    /** Frames the subject whole, looking the way that a {@link Camera} with these angles does. It replaces a camera. */
    public Shot withAngle(double yaw, double pitch) {
        require(Double.isFinite(yaw + pitch), "the angles must be finite");
        Shot copy = copy();
        copy.angle = new Heading(yaw, pitch);
        copy.camera = null;
        return copy;
    }

    /** The vertical field of view, in place of the camera's own. */
    public Shot withFov(double degrees) {
        require(degrees > 0 && degrees < 180, "the field of view must lie between 0 and 180 degrees");
        Shot copy = copy();
        copy.fov = degrees;
        return copy;
    }

    /** With no perspective: an isometric picture, unless an angle or a camera says otherwise. */
    public Shot orthographic() {
        Shot copy = copy();
        copy.orthographic = true;
        return copy;
    }

    /** Orthographic, and to scale: the picture's height covers this many blocks. */
    public Shot withSpan(double blocks) {
        require(blocks > 0 && Double.isFinite(blocks), "the span must be positive");
        Shot copy = orthographic();
        copy.span = blocks;
        return copy;
    }

    /** The share of the picture's width or height that a framed subject spans. It is 0.92 at first. */
    public Shot withFill(double share) {
        require(share > 0 && Double.isFinite(share), "the fill must be positive");
        Shot copy = copy();
        copy.fill = share;
        return copy;
    }

    /** The clock of animations and of the day. It is 0 at first, so that pictures repeat exactly. */
    public Shot withTime(double newSeconds) {
        require(Double.isFinite(newSeconds), "the time must be finite");
        Shot copy = copy();
        copy.seconds = newSeconds;
        return copy;
    }

    /** Cuts the subject open. What is left is framed, from the side that was cut away. */
    public Shot withPlanes(List<Plane> cuttingPlanes) {
        require(cuttingPlanes.size() <= Frame.MAX_PLANES, "at most " + Frame.MAX_PLANES + " cutting planes");
        Shot copy = copy();
        copy.planes = List.copyOf(cuttingPlanes);
        return copy;
    }

    /** In place of the subject's sky: {@link Sky#TRANSPARENT}, say, or {@link Sky#opaque}. */
    public Shot withBackground(Sky sky) {
        Shot copy = copy();
        copy.background = Objects.requireNonNull(sky, "sky");
        return copy;
    }

    /** Draws {@code factor} times larger, up to {@link #MAX_SUPERSAMPLE}, and averages down. */
    public Shot withSupersample(int factor) {
        require(factor >= 1 && factor <= MAX_SUPERSAMPLE, "supersampling is by 1 to " + MAX_SUPERSAMPLE);
        Shot copy = copy();
        copy.supersample = factor;
        return copy;
    }

    /**
     * Whether a sun shines and casts shadows. It stands over the camera's shoulder if the subject is framed whole, and is
     * otherwise the subject's own.
     */
    public Shot withShadows(boolean on) {
        Shot copy = copy();
        copy.shadows = on;
        return copy;
    }

    /** Turns shadows on, under a sun at the angles that {@link Sun#at} takes. */
    public Shot withSun(double yaw, double pitch) {
        Shot copy = withShadows(true);
        copy.sun = Sun.at(yaw, pitch);
        return copy;
    }

    /** Whether a bright warm sun shines, against cool shade. */
    public Shot withWarmLight(boolean on) {
        Shot copy = copy();
        copy.warmLight = on;
        return copy;
    }

    /** Whether shadows, if there are any, also fall softly on an unseen floor under a subject that is shown whole. */
    public Shot withGroundShadow(boolean on) {
        Shot copy = copy();
        copy.groundShadow = on;
        return copy;
    }

    /** Makes the darkest tones {@code 1 + amount} times as bright, and lighter ones less so. It is 0 at first. */
    public Shot withBrightening(double amount) {
        require(amount >= 0 && amount <= MAX_BRIGHTENING, "brightening is by 0 to " + MAX_BRIGHTENING);
        Shot copy = copy();
        copy.brightening = amount;
        return copy;
    }

    /**
     * Whether a subject that is shown whole stands before a sweep from its sky's colour down to a pale floor, in place of
     * the sky itself. A {@linkplain #withBackground background} wins over it.
     */
    public Shot withBackdrop(boolean on) {
        Shot copy = copy();
        copy.backdrop = on;
        return copy;
    }

    /** Sets the backend's switches for this picture alone, in the map's order. Those that it lacks are passed over. */
    public Shot withSwitches(Map<String, String> values) {
        Shot copy = copy();
        copy.switches = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        return copy;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int supersample() {
        return supersample;
    }

    /** Whether it is drawn as one frame at its own size, whose pixels the renderer can then inspect or pick. */
    public boolean isOneFrame() {
        return supersample == 1 && Tiling.isOneTile(width, height);
    }

    /** The camera that was given, if any. {@link Viewfinder#aim} gives a shot one. */
    public Optional<Camera> camera() {
        return Optional.ofNullable(camera);
    }

    boolean isSeeThrough() {
        return background != null && Retouch.isSeeThrough(background);
    }

    boolean isSunlit() {
        return shadows || warmLight;
    }

    double aspect() {
        return (double) width / height;
    }
}
