package dev.edgepair.render;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a picture but its meshes. Immutable: each {@code with} method returns a changed copy. Any thread may
 * use it.
 */
public final class Frame {
    /** The longest side that is drawn at once. {@link #crop} a larger picture into parts. */
    public static final int MAX_SIDE = 8192;

    public static final int MAX_PLANES = 4;

    private final int wholeWidth;
    private final int wholeHeight;
    private Camera camera;
    private int left;
    private int top;
    private int width;
    private int height;
    private Sky sky = Sky.DAY;
    private Fog fog = Fog.NONE;
    private boolean fogIntoSky;
    private @Nullable Sun sun;
    private int daylight = 0xFFFFFF;
    private double time;
    private List<Plane> planes = List.of();

    private Frame(Camera camera, int width, int height) {
        this.camera = Objects.requireNonNull(camera, "camera");
        this.wholeWidth = width;
        this.wholeHeight = height;
        this.width = width;
        this.height = height;
    }

    /** A frame at noon, with no fog and no cutting plane. */
    public static Frame of(Camera camera, int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a frame cannot be " + width + "x" + height);
        }
        return new Frame(camera, width, height);
    }

    private Frame copy() {
        var copy = new Frame(camera, wholeWidth, wholeHeight);
        copy.left = left;
        copy.top = top;
        copy.width = width;
        copy.height = height;
        copy.sky = sky;
        copy.fog = fog;
        copy.fogIntoSky = fogIntoSky;
        copy.sun = sun;
        copy.daylight = daylight;
        copy.time = time;
        copy.planes = planes;
        return copy;
    }

    /** One rectangle of the whole picture. */
    public Frame crop(int x, int y, int cropWidth, int cropHeight) {
        if (x < 0
                || y < 0
                || cropWidth < 1
                || cropHeight < 1
                || cropWidth > wholeWidth - x
                || cropHeight > wholeHeight - y) {
            throw new IllegalArgumentException(
                    "the crop must lie inside the " + wholeWidth + "x" + wholeHeight + " picture");
        }
        Frame copy = copy();
        copy.left = x;
        copy.top = y;
        copy.width = cropWidth;
        copy.height = cropHeight;
        return copy;
    }

    public Frame withCamera(Camera newCamera) {
        Frame copy = copy();
        copy.camera = Objects.requireNonNull(newCamera, "camera");
        return copy;
    }

    public Frame withSky(Sky newSky) {
        Frame copy = copy();
        copy.sky = Objects.requireNonNull(newSky, "sky");
        return copy;
    }

    public Frame withFog(Fog newFog) {
        Frame copy = copy();
        copy.fog = Objects.requireNonNull(newFog, "fog");
        return copy;
    }

    /**
     * Whether the fog's colour is mixed toward the sky's zenith, by the same share as the {@link Sky} at that pixel.
     * Fog of the horizon's colour then hides a mountain against any part of the sky.
     */
    public Frame withFogIntoSky(boolean intoSky) {
        Frame copy = copy();
        copy.fogIntoSky = intoSky;
        return copy;
    }

    /** Adds a sun and its shadows or, given null, takes them away. */
    public Frame withSun(@Nullable Sun newSun) {
        Frame copy = copy();
        copy.sun = newSun;
        return copy;
    }

    public Frame withDaylight(int rgb) {
        Frame copy = copy();
        copy.daylight = rgb & 0xFFFFFF;
        return copy;
    }

    public Frame withTime(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("the time must be finite");
        }
        Frame copy = copy();
        copy.time = seconds;
        return copy;
    }

    public Frame withPlanes(List<Plane> cuttingPlanes) {
        if (cuttingPlanes.size() > MAX_PLANES) {
            throw new IllegalArgumentException(
                    "at most " + MAX_PLANES + " cutting planes, not " + cuttingPlanes.size());
        }
        Frame copy = copy();
        copy.planes = List.copyOf(cuttingPlanes);
        return copy;
    }

    public Camera camera() {
        return camera;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Where a crop starts in the whole picture. */
    public int left() {
        return left;
    }

    /** Where a crop starts in the whole picture. */
    public int top() {
        return top;
    }

    /**
     * Pixels a block, at one block's depth if in perspective. A point p relative to the camera lands at {@code centerX +
     * scale * p·right / w} and {@code centerY - scale * p·up / w}, where w is p·forward, or 1 if orthographic.
     */
    public double scale() {
        return camera.isOrthographic()
                ? wholeHeight / camera.orthoHeight()
                : wholeHeight / (2 * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)));
    }

    /** Where the view axis meets this frame, in pixels from its left edge. */
    public double centerX() {
        return wholeWidth / 2.0 - left;
    }

    /** Where the view axis meets this frame, in pixels from its top edge. */
    public double centerY() {
        return wholeHeight / 2.0 - top;
    }

    public Sky sky() {
        return sky;
    }

    public Fog fog() {
        return fog;
    }

    /** See {@link #withFogIntoSky}. */
    public boolean isFogIntoSky() {
        return fogIntoSky;
    }

    public Optional<Sun> sun() {
        return Optional.ofNullable(sun);
    }

    /** The {@code 0xRRGGBB} light of the open sky. */
    public int daylight() {
        return daylight;
    }

    /** The clock of animated textures, in seconds. */
    public double time() {
        return time;
    }

    /** The cutting planes, in world coordinates. */
    public List<Plane> planes() {
        return planes;
    }

    void requirePixel(int x, int y) {
        if (x < 0 || y < 0 || x >= width || y >= height) {
            throw new IllegalArgumentException(
                    "pixel " + x + "," + y + " is outside the " + width + "x" + height + " frame");
        }
    }

    void requireFits(int length) {
        if (length != width * height) {
            throw new IllegalArgumentException(
                    "an array of " + length + " does not match the " + width + "x" + height + " frame");
        }
    }
}
