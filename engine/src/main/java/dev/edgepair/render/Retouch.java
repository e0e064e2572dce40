package dev.edgepair.render;

import java.util.List;

/**
 * Adds the sun and the sky's colour in the fog to a picture that a backend drew without them. It knows only each pixel's
 * nearest solid surface, so glass takes the light of what lies behind it.
 */
final class Retouch {
    private final FramePlan plan;
    private final Frame frame;
    private final PixelRays rays;
    private final PickMap picks;
    private final float[] depths;
    private final int[] pixels;

    /** {@code picks} is of the whole frame, and {@code pixels} are premultiplied. */
    Retouch(FramePlan plan, PickMap picks, float[] depths, int[] pixels) {
        this.plan = plan;
        this.frame = plan.frame();
        this.rays = new PixelRays(frame);
        this.picks = picks;
        this.depths = depths;
        this.pixels = pixels;
    }

    void apply(boolean sun, boolean fogIntoSky) {
        float[] x = new float[1];
        float[] y = new float[1];
        float[] depth = new float[1];
        List<float[]> gains = List.of(new float[] {1}, new float[] {1}, new float[] {1});
        var sunlight = new Sunlight(x, y, depth, gains);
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
                pixels[at] = relit(pixels[at], gains, foggy(column, row, depths[at]), skyShare);
            }
        }
    }

    private double foggy(int x, int y, float depth) {
        double distance = rays.start(x, y).fma(depth, rays.direction(x, y)).length();
        Fog fog = frame.fog();
        return Math.max(0, Math.min(1, (distance - fog.start()) / (fog.end() - fog.start())));
    }

    private int relit(int pixel, List<float[]> gains, double foggy, double skyShare) {
        int result = pixel & 0xFF000000;
        for (int channel = 0; channel < 3; channel++) {
            int shift = 16 - 8 * channel;
            int fog = frame.fog().rgb() >> shift & 0xFF;
            double clear = foggy == 1 ? 0 : ((pixel >> shift & 0xFF) - foggy * fog) / (255 * (1 - foggy));
            double lit = Sunlight.brighten((float) Math.max(0, Math.min(1, clear)), gains.get(channel)[0]);
            double haze = fog + skyShare * ((frame.sky().zenith() >> shift & 0xFF) - fog);
            result |= (int) Math.round(255 * lit * (1 - foggy) + haze * foggy) << shift;
        }
        return result;
    }
}
