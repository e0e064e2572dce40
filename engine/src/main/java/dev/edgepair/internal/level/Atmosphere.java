package dev.edgepair.internal.level;

import dev.edgepair.internal.terrain.Noise;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Vec3;
import java.util.Optional;

/** Day and night. A day lasts 1200 s, and starts in mid-morning: noon is at 150 s, sunset at 450 and sunrise at 1050. */
public final class Atmosphere implements AutoCloseable {
    /** The share of the view distance that is free of fog. */
    private static final float CLEAR_SHARE = 0.66f;

    private static final int WATER_FOG = 0x1D5C9E;
    private static final int WATER_FILTER = 0xB4DCFF;
    private static final float WATER_SIGHT = 36;

    private static final int NETHER_FOG = 0x3A0C08;
    private static final int NETHER_LIGHT = 0xFFDCC4;
    private static final float NETHER_CLEAR_SHARE = 0.08f;
    private static final Sky END_SKY = new Sky(0xFF1E1529, 0xFF0A0710);
    private static final int END_LIGHT = 0xDCD4E4;

    /** Moving the sun draws every shadow again, so it casts them from steps of about two degrees. */
    private static final double SHADOW_STEP_SECONDS = 6;

    /** The sun moves a fraction of a pixel in one of these steps. */
    private static final double STEPS_A_SECOND = 5;

    private final ChangingMesh<TimeOfDay> heavens;
    private final Clouds clouds;

    public Atmosphere(Renderer renderer) {
        heavens = new ChangingMesh<>(renderer, new Heavens()::mesh);
        clouds = new Clouds(renderer);
    }

    /** Sets a frame's clock, sky and daylight, and fog that hides the edge of a world {@code distance} chunks away. */
    static Frame apply(Frame frame, double seconds, int distance, boolean underWater) {
        TimeOfDay time = TimeOfDay.at(seconds);
        float sight = 16f * distance;
        Frame timed = frame.withTime(seconds);
        if (underWater) {
            int murk = Rgb.times(WATER_FOG, time.daylight());
            return timed.withSky(Sky.flat(Rgb.OPAQUE | murk))
                    .withDaylight(Rgb.times(WATER_FILTER, time.daylight()))
                    .withFog(new Fog(murk, -6, Math.min(sight, WATER_SIGHT)));
        }
        Sky sky = time.sky();
        return timed.withSky(sky)
                .withDaylight(time.daylight())
                .withFog(new Fog(sky.horizon() & 0xFFFFFF, CLEAR_SHARE * sight, sight))
                .withFogIntoSky(true);
    }

    /** As {@link #apply(Frame, double, int, boolean)}, in any dimension. The Nether and the End have no day or night. */
    public static Frame apply(Frame frame, DimensionKind dimension, double seconds, int distance, boolean underWater) {
        if (dimension == DimensionKind.OVERWORLD) {
            return apply(frame, seconds, distance, underWater);
        }
        if (underWater) {
            return apply(frame, 0, distance, true).withTime(seconds);
        }
        boolean nether = dimension == DimensionKind.NETHER;
        Sky sky = nether ? Sky.opaque(NETHER_FOG) : END_SKY;
        float sight = 16f * distance;
        return frame.withTime(seconds)
                .withSky(sky)
                .withDaylight(nether ? NETHER_LIGHT : END_LIGHT)
                .withFog(new Fog(sky.horizon() & 0xFFFFFF, (nether ? NETHER_CLEAR_SHARE : CLEAR_SHARE) * sight, sight))
                .withFogIntoSky(!nether);
    }

    /** The share of the daylight that reaches even a sealed room. The Nether has a roof, and its air glows. */
    public static double leastSky(DimensionKind dimension) {
        return switch (dimension) {
            case OVERWORLD -> 0;
            case NETHER -> 0.62;
            case END -> 0.5;
        };
    }

    /** The sun that casts shadows at a time, or at night the moon. Its shadows fade as it nears the horizon. */
    public static Optional<Sun> sun(double seconds) {
        Vec3 toward = TimeOfDay.at(Math.floor(seconds / SHADOW_STEP_SECONDS) * SHADOW_STEP_SECONDS)
                .turn(1, 0, 0);
        double side = Math.signum(toward.y());
        double strength = Noise.ramp(Math.abs(toward.y()), 0.08, 0.3) * (side > 0 ? 1 : 0.5);
        if (strength == 0) {
            return Optional.empty();
        }
        double yaw = StrictMath.toDegrees(StrictMath.atan2(side * toward.x(), -side * toward.z()));
        return Optional.of(Sun.at(yaw, StrictMath.toDegrees(StrictMath.asin(Math.abs(toward.y()))))
                .withStrength(strength));
    }

    /** Adds the sun, moon, stars and clouds, but not to an orthographic view or a plain background, as under water. */
    public void addTo(DrawList list, Frame frame) {
        Camera eye = frame.camera();
        if (eye.isOrthographic() || frame.sky().horizon() == frame.sky().zenith()) {
            return;
        }
        TimeOfDay time = TimeOfDay.at(Math.floor(frame.time() * STEPS_A_SECOND) / STEPS_A_SECOND);
        list.addBackdrop(heavens.at(time), eye.x(), eye.y(), eye.z());
        clouds.addTo(list, frame);
    }

    @Override
    public void close() {
        heavens.close();
        clouds.close();
    }
}
