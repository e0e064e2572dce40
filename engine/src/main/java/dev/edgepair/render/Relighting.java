package dev.edgepair.render;

import java.util.Optional;

/**
 * Adds the sun and the sky's colour in the fog to a picture that a backend drew without them. It knows only each pixel's
 * nearest solid surface, so glass takes the light of what lies behind it.
 */
final class Relighting {
    private final FramePlan plan;
    private final Frame frame;
    private final PixelRays rays;
    private final PickMap picks;
    private final float[] depths;
    private final int[] pixels;
    private final float[] shade;
    private final float[] bright;

    // The pixel in hand, as Sunlight describes it.
    private final float[] sunny = {0};
    private final float[] plain = {1};

    /** {@code picks} is of the whole frame, and {@code pixels} are premultiplied. */
    Relighting(FramePlan plan, PickMap picks, float[] depths, int[] pixels) {
        this.plan = plan;
        this.frame = plan.frame();
        this.rays = new PixelRays(frame);
        this.picks = picks;
        this.depths = depths;
        this.pixels = pixels;
        shade = channels(frame.sun().map(Sun::shade));
        bright = channels(frame.sun().map(Sun::sunlight));
    }

    private static float[] channels(Optional<Vec3> ofSun) {
        Vec3 color = ofSun.orElse(new Vec3(1, 1, 1));
        return new float[] {(float) color.x(), (float) color.y(), (float) color.z()};
    }

    void apply(boolean sun, boolean fogIntoSky) {
        float[] x = new float[1];
        float[] y = new float[1];
        float[] depth = new float[1];
        var sunlight = new Sunlight(x, y, depth, sunny, plain);
        if (sun) {
            sunlight.aim(plan, 0, 0);
        }
        for (int at = 0; at < pixels.length; at++) {
            if (picks.draws[at] >= 0 && !plan.draws().get(picks.draws[at]).isBackdrop()) {
                int column = at % frame.width();
                int row = at / frame.width();
                x[0] = column;
                y[0] = row;
                depth[0] = depths[at];
                if (sun) {
                    sunlight.shine(picks.draws[at], picks.quads[at], 0, 1);
                }
                double skyShare = fogIntoSky ? Compositing.zenithShare(rays, column, row) : 0;
                pixels[at] = relit(pixels[at], foggy(column, row, depths[at]), skyShare);
            }
        }
    }

    private double foggy(int x, int y, float depth) {
        double distance = rays.start(x, y).fma(depth, rays.direction(x, y)).length();
        Fog fog = frame.fog();
        return Math.max(0, Math.min(1, (distance - fog.start()) / (fog.end() - fog.start())));
    }

    private int relit(int pixel, double foggy, double skyShare) {
        int result = pixel & 0xFF000000;
        for (int channel = 0; channel < 3; channel++) {
            int shift = 16 - 8 * channel;
            int fog = frame.fog().rgb() >> shift & 0xFF;
            double clear = foggy == 1 ? 0 : ((pixel >> shift & 0xFF) - foggy * fog) / (255 * (1 - foggy));
            float gain = Sunlight.gain(shade[channel], bright[channel], sunny[0], plain[0]);
            double lit = Sunlight.brighten((float) Math.max(0, Math.min(1, clear)), gain);
            double haze = fog + skyShare * ((frame.sky().zenith() >> shift & 0xFF) - fog);
            result |= (int) Math.round(255 * lit * (1 - foggy) + haze * foggy) << shift;
        }
        return result;
    }
}
