package dev.edgepair.internal.level;

import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;

/** Day and night. A day lasts 1200 s, and starts in mid-morning: noon is at 150 s, sunset at 450 and sunrise at 1050. */
public final class Atmosphere implements AutoCloseable {
    /** The share of the view distance that is free of fog. */
    private static final float CLEAR_SHARE = 0.66f;

    private static final int WATER_FOG = 0x1D5C9E;
    private static final int WATER_FILTER = 0xB4DCFF;
    private static final float WATER_SIGHT = 36;

    /** The sun moves a fraction of a pixel in one of these steps. */
    private static final double STEPS_A_SECOND = 5;

    private final ChangingMesh<TimeOfDay> heavens;
    private final Clouds clouds;

    public Atmosphere(Renderer renderer) {
        heavens = new ChangingMesh<>(renderer, new Heavens()::mesh);
        clouds = new Clouds(renderer);
    }

    /** Sets a frame's clock, sky and daylight, and fog that hides the edge of a world {@code distance} chunks away. */
    public static Frame apply(Frame frame, double seconds, int distance, boolean underWater) {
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
                .withFog(new Fog(sky.horizon() & 0xFFFFFF, CLEAR_SHARE * sight, sight));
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
