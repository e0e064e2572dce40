package dev.edgepair.internal.level;

import dev.edgepair.render.Sky;
import dev.edgepair.render.Vec3;

/**
 * Where the sun stands, and the colours that follow from its height.
 *
 * @param angle radians along the sun's path, from 0 at sunrise
 */
record TimeOfDay(double angle) {
    private static final double DAY_SECONDS = 1200;
    private static final double SUNRISE_SECONDS = -150;

    /** The sun's path leans to the south. */
    private static final double LEAN = 0.4;

    /** The heights of the sun, as sines, at which the colours below hold. */
    private static final double[] HEIGHTS = {-0.3, -0.12, 0, 0.12, 0.35};

    private static final int[] HORIZON = {0x141C38, 0x6B4668, 0xF5935C, 0xF2CFA8, Sky.DAY.horizon()};
    private static final int[] ZENITH = {0x04071A, 0x161F4C, 0x44549C, 0x5A86D0, Sky.DAY.zenith()};
    private static final int[] DAYLIGHT = {0x3F4B78, 0x625A80, 0xD09678, 0xFFD9AE, 0xFFFFFF};
    private static final int[] CLOUD = {0x232A44, 0x70506E, 0xFFB296, 0xFFE8D2, 0xFFFFFF};
    private static final int[] SUN = {0xFF8040, 0xFF8040, 0xFFD890, 0xFFF2C8, 0xFFFFFF};

    static TimeOfDay at(double seconds) {
        return new TimeOfDay(2 * Math.PI * ((seconds - SUNRISE_SECONDS) % DAY_SECONDS) / DAY_SECONDS);
    }

    /** Turns a direction of the sky at sunrise, when the sun is due east, to where it points now. */
    Vec3 turn(double x, double y, double z) {
        double sin = StrictMath.sin(angle);
        double cos = StrictMath.cos(angle);
        double up = x * sin + y * cos;
        double upright = Math.sqrt(1 - LEAN * LEAN);
        return new Vec3(x * cos - y * sin, up * upright - z * LEAN, up * LEAN + z * upright);
    }

    double sunHeight() {
        return turn(1, 0, 0).y();
    }

    Sky sky() {
        return new Sky(Rgb.OPAQUE | color(HORIZON), Rgb.OPAQUE | color(ZENITH));
    }

    int daylight() {
        return color(DAYLIGHT);
    }

    int cloudColor() {
        return color(CLOUD);
    }

    int sunColor() {
        return color(SUN);
    }

    private int color(int[] colors) {
        double height = Math.max(HEIGHTS[0], Math.min(HEIGHTS[HEIGHTS.length - 1], sunHeight()));
        int below = 0;
        while (height > HEIGHTS[below + 1]) {
            below++;
        }
        return Rgb.mix(
                colors[below], colors[below + 1], (height - HEIGHTS[below]) / (HEIGHTS[below + 1] - HEIGHTS[below]));
    }
}
