package dev.edgepair.render;

import java.util.Objects;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A sun that casts shadows: see {@link Frame#withSun}. Immutable, so any thread may use it.
 *
 * <p>It multiplies the daylight at each point by {@link #shade} where it does not reach, and by {@link #sunlight} where
 * it falls square on. A corner's own light is not shadowed, and fills in the shade. Every quad casts a shadow but the translucent, and
 * backdrops neither cast nor take one.
 *
 * <p>Shadows are kept from frame to frame, and drawn again only where a mesh changed. Moving the sun draws them all
 * again, so a game should move it in steps.
 */
public final class Sun {
    /** The floor that {@link #withGround} lays, and the box of what stands on it. */
    record Ground(Vec3 min, Vec3 max, boolean fadesAtBorder) {}

    private static final Vec3 WHITE = new Vec3(1, 1, 1);
    private static final Vec3 PLAIN_SUNLIGHT = new Vec3(1.06, 1.06, 1.06);
    private static final Vec3 PLAIN_SHADE = new Vec3(0.64, 0.65, 0.68);
    private static final Vec3 WARM_SUNLIGHT = new Vec3(2.15, 1.83, 1.35);
    private static final Vec3 COOL_SHADE = new Vec3(0.56, 0.65, 0.86);
    private static final double DEFAULT_BLUR = 4;
    private static final double MAX_BLUR = 64;

    private final double yaw;
    private final double pitch;
    private final boolean warm;
    private final boolean shadows;
    private final double strength;
    private final double blur;
    private final @Nullable Ground ground;

    private Sun(
            double yaw,
            double pitch,
            boolean warm,
            boolean shadows,
            double strength,
            double blur,
            @Nullable Ground ground) {
        this.yaw = yaw;
        this.pitch = pitch;
        this.warm = warm;
        this.shadows = shadows;
        this.strength = strength;
        this.blur = blur;
        this.ground = ground;
    }

    /**
     * A white sun that shines the way a {@link Camera} with these angles looks. Yaw 90 shines from the east.
     *
     * @param pitch its height above the horizon: more than 0, and at most 90 degrees
     */
    public static Sun at(double yaw, double pitch) {
        if (!Double.isFinite(yaw) || !(pitch > 0 && pitch <= 90)) {
            throw new IllegalArgumentException(
                    "the sun needs a finite yaw, and a pitch above 0 and up to 90 degrees, not " + yaw + "," + pitch);
        }
        return new Sun(yaw, pitch, false, true, 1, DEFAULT_BLUR, null);
    }

    /** The light of a photograph: a bright warm sun against cool shade. */
    public Sun warm() {
        return new Sun(yaw, pitch, true, shadows, strength, blur, ground);
    }

    /** Without shadows, the sun still lights each face by the way that it faces. */
    public Sun withShadows(boolean cast) {
        return new Sun(yaw, pitch, warm, cast, strength, blur, ground);
    }

    /** Fades the sun's effect, from 1 to 0, at which the picture is as without a sun: for dusk, or a moon. */
    public Sun withStrength(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the sun's strength must be from 0 to 1, not " + share);
        }
        return new Sun(yaw, pitch, warm, shadows, share, blur, ground);
    }

    /** Sets the least width of a shadow's edge, which is 4 pixels at first. Twice the width is a quarter of the map. */
    public Sun withBlur(double pixels) {
        if (!(pixels >= 1 && pixels <= MAX_BLUR)) {
            throw new IllegalArgumentException("a shadow's blur must be from 1 to 64 pixels, not " + pixels);
        }
        return new Sun(yaw, pitch, warm, shadows, strength, pixels, ground);
    }

    /**
     * Lays an unseen floor under a box, on which what is in the box casts a soft shadow. The shadow darkens the sky
     * there, and over a transparent sky it is translucent.
     *
     * @param fadesAtBorder for a picture that stays transparent, whose border would show where it cut the shadow off
     */
    public Sun withGround(Vector3dc min, Vector3dc max, boolean fadesAtBorder) {
        if (!(min.isFinite() && max.isFinite() && min.x() < max.x() && min.y() <= max.y() && min.z() < max.z())) {
            throw new IllegalArgumentException("the ground needs a finite box, from its least corner to its greatest");
        }
        var box = new Ground(new Vec3(min.x(), min.y(), min.z()), new Vec3(max.x(), max.y(), max.z()), fadesAtBorder);
        return new Sun(yaw, pitch, warm, shadows, strength, blur, box);
    }

    public double yaw() {
        return yaw;
    }

    public double pitch() {
        return pitch;
    }

    /** The unit vector that points at the sun. */
    public Vec3 toward() {
        return new Vec3(0, 0, 0).plus(view().forward(), -1);
    }

    /** The factors on red, green and blue where the sun falls square on. They may exceed 1. */
    public Vec3 sunlight() {
        return faded(warm ? WARM_SUNLIGHT : PLAIN_SUNLIGHT);
    }

    /** The factors on red, green and blue where the sun does not reach. */
    public Vec3 shade() {
        return faded(warm ? COOL_SHADE : PLAIN_SHADE);
    }

    private Vec3 faded(Vec3 color) {
        return WHITE.plus(color.plus(WHITE, -1), strength);
    }

    Camera view() {
        return Camera.at(0, 0, 0, yaw, pitch);
    }

    boolean castsShadows() {
        return shadows && strength > 0;
    }

    double strength() {
        return strength;
    }

    double blur() {
        return blur;
    }

    @Nullable
    Ground ground() {
        return ground;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sun sun
                && Double.compare(yaw, sun.yaw) == 0
                && Double.compare(pitch, sun.pitch) == 0
                && warm == sun.warm
                && shadows == sun.shadows
                && Double.compare(strength, sun.strength) == 0
                && Double.compare(blur, sun.blur) == 0
                && Objects.equals(ground, sun.ground);
    }

    @Override
    public int hashCode() {
        return Objects.hash(yaw, pitch, warm, shadows, strength, blur, ground);
    }
}
