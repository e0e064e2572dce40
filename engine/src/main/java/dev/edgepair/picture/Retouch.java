package dev.edgepair.picture;

import dev.edgepair.image.Image;
import dev.edgepair.internal.level.Rgb;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Sky;

/**
 * What is done to a picture once it is averaged down, and so alike for every backend: its dark tones are brightened, and
 * it is laid on a backdrop. A picture with a backdrop is drawn over a transparent sky.
 */
final class Retouch {
    private static final int OPAQUE = 0xFF000000;
    private static final int NONE = 0;
    private static final int GAIN_BITS = 12;

    /** The backdrop runs from this far up the sky, at the top... */
    private static final double TOWARD_ZENITH = 0.62;

    /** ...to a warm white at the bottom, which is as dark as the horizon is. */
    private static final int FLOOR = 0xFFFAF6EC;

    private final Frame frame;
    private final int height;
    private final int topColor;
    private final int bottomColor;

    /** By a pixel's brightest channel, so that its hue stays and nothing clips; or empty. */
    private final int[] gains;

    Retouch(Frame staged, Shot shot, boolean standsAlone) {
        Sky sky = staged.sky();
        boolean opaque = !isSeeThrough(sky);
        boolean flat = sky.horizon() == sky.zenith();
        if (shot.background != null) {
            // A colour that was asked for is not brightened.
            topColor = opaque && flat && shot.brightening > 0 ? sky.horizon() : NONE;
            bottomColor = topColor;
        } else if (shot.backdrop && standsAlone && opaque && !flat && !hasFog(staged)) {
            topColor = mix(sky.horizon(), sky.zenith(), TOWARD_ZENITH);
            double light = brightest(sky.horizon()) / 255.0;
            bottomColor = mix(sky.horizon(), FLOOR, light * light * light * light);
        } else {
            topColor = NONE;
            bottomColor = NONE;
        }
        frame = topColor == NONE ? staged : staged.withSky(Sky.TRANSPARENT);
        height = shot.height();
        gains = new int[shot.brightening > 0 ? 256 : 0];
        for (int level = 0; level < gains.length; level++) {
            gains[level] = (int) ((1 << GAIN_BITS) * (1 + shot.brightening) / (1 + shot.brightening * level / 255));
        }
    }

    private static boolean hasFog(Frame frame) {
        return frame.fog().end() != Fog.NONE.end();
    }

    /** The frame to draw. */
    Frame frame() {
        return frame;
    }

    /** Whether the finished picture needs its alpha. */
    boolean isSeeThrough() {
        return topColor == NONE && isSeeThrough(frame.sky());
    }

    static boolean isSeeThrough(Sky sky) {
        return (sky.horizon() & sky.zenith()) >>> 24 != 0xFF;
    }

    /** Changes, and returns, the rows of the picture from {@code top} on. */
    Image applyTo(Image strip, int top) {
        for (int y = 0; y < strip.height(); y++) {
            int start = y * strip.width();
            if (gains.length > 0) {
                brighten(strip.pixels(), start, start + strip.width());
            }
            if (topColor != NONE) {
                int behind = mix(topColor, bottomColor, (top + y + 0.5) / height);
                layOn(behind, strip.pixels(), start, start + strip.width());
            }
        }
        return strip;
    }

    private void brighten(int[] pixels, int from, int end) {
        int half = 1 << GAIN_BITS - 1;
        for (int i = from; i < end; i++) {
            int pixel = pixels[i];
            if (pixel != 0) {
                int gain = gains[brightest(pixel)];
                pixels[i] = pixel & OPAQUE
                        | (pixel >> 16 & 0xFF) * gain + half >> GAIN_BITS << 16
                        | (pixel >> 8 & 0xFF) * gain + half >> GAIN_BITS << 8
                        | (pixel & 0xFF) * gain + half >> GAIN_BITS;
            }
        }
    }

    private static void layOn(int behind, int[] pixels, int from, int end) {
        for (int i = from; i < end; i++) {
            int alpha = pixels[i] >>> 24;
            if (alpha != 0xFF) {
                pixels[i] = alpha == 0 ? behind : mix(behind, pixels[i], alpha / 255.0);
            }
        }
    }

    private static int brightest(int rgb) {
        return Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
    }

    private static int mix(int from, int to, double share) {
        return OPAQUE | Rgb.mix(from, to, share);
    }
}
