package dev.edgepair.render;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Sun}'s part in a pixel's colour, for a backend that shades on the processor. Each thread needs its own.
 *
 * <p>A quad catches c × (2 − c) of the sunlight, where c is the cosine between its normal and the sun; a two-sided quad
 * takes the side toward the sun, and at least {@link #THIN}. The {@link ShadowMap} lets a share of that by.
 *
 * <p>A torch fills the shade in. At each corner, let r be the greatest ratio of its own light to its daylight in any
 * channel. As r goes from {@link #FILL_START} to 1 the shade fades out, and from 1 to 2 so does the sunlight. Both shares
 * are interpolated, which leaves each pixel part sunny, part plain and the rest shaded. Its gain is that mix of {@link
 * Sun#sunlight}, 1 and {@link Sun#shade}, and {@link #brighten} applies it before fog.
 */
public final class Sunlight {
    /** Light comes through a leaf, so one that stands edge-on to the sun is not dark. */
    public static final float THIN = 0.6f;

    /** No shade is darker than this, so none falls below a corner's own light. */
    public static final float FILL_START = 0.55f;

    private static final int QUADS_KEPT = 1 << 10;

    private final float[] x;
    private final float[] y;
    private final float[] depth;
    private final float[] sunny;
    private final float[] plain;
    private final ShadowSampler sampler;
    private final @Nullable SunlitQuad[] quads = new SunlitQuad[QUADS_KEPT];
    private final double[] corners = new double[12];
    private @Nullable SunView view;

    /** How many quads were ever described, and how many of those for earlier plans. */
    private long described;

    private long outdated;

    /**
     * Works on the caller's arrays, which are of one length.
     *
     * @param x each pixel's column, and {@code y} its row
     * @param depth its distance along the view axis
     * @param sunny takes its share of {@link Sun#sunlight}, and {@code plain} the share that the sun leaves alone
     */
    public Sunlight(float[] x, float[] y, float[] depth, float[] sunny, float[] plain) {
        this.x = x;
        this.y = y;
        this.depth = depth;
        this.sunny = sunny;
        this.plain = plain;
        sampler = new ShadowSampler(x, y, depth);
    }

    /** One channel's gain, from that channel of {@link Sun#shade} and {@link Sun#sunlight}. */
    public static float gain(float shade, float sunlight, float sunny, float plain) {
        return shade + (sunlight - shade) * sunny + (1 - shade) * plain;
    }

    /** A channel from 0 to 1 after a gain. A gain over 1 eases off toward white, so that snow keeps its texture. */
    public static float brighten(float channel, float gain) {
        return channel * gain / (1 + channel * Math.max(gain - 1, 0));
    }

    /** Turns to a plan that has {@link FramePlan#shadows}. Columns and rows count from its pixel (left, top). */
    public void aim(FramePlan plan, int left, int top) {
        if (view == null || view.plan != plan) {
            view = new SunView(plan);
            outdated = described;
        }
        view.centerX = (float) (plan.frame().centerX() - 0.5 - left);
        view.centerY = (float) (plan.frame().centerY() - 0.5 - top);
    }

    /** Finds the shares of the pixels from {@code start} up to {@code end}, which all show one quad of one draw. */
    public void shine(int draw, int quad, int start, int end) {
        SunView now = view;
        if (now == null) {
            throw new IllegalStateException("aim at a plan first");
        }
        SunlitQuad surface = describe(now, draw, quad);
        if (surface.catches == 0 || now.levels.length == 0) {
            Arrays.fill(sunny, start, end, surface.catches);
        } else {
            sampler.sample(now, surface, start, end, sunny);
        }
        if (surface.kind == SunlitQuad.Kind.MIXED) {
            fillIn(now, surface.ownLight, start, end);
        } else {
            Arrays.fill(plain, start, end, surface.kind == SunlitQuad.Kind.UNTOUCHED ? 1 : 0);
        }
    }

    private SunlitQuad describe(SunView now, int draw, int quad) {
        int slot = (draw * 0x9E37 + quad) & QUADS_KEPT - 1;
        SunlitQuad surface = quads[slot];
        if (surface == null) {
            surface = new SunlitQuad();
            quads[slot] = surface;
        }
        long key = (long) draw << 32 | quad;
        if (surface.key != key || surface.serial <= outdated) {
            surface.key = key;
            surface.serial = ++described;
            surface.describe(now.plan.draws().get(draw), quad, now, corners);
        }
        return surface;
    }

    private void fillIn(SunView now, float[] by, int start, int end) {
        for (int i = start; i < end; i++) {
            float w = depth[i] * now.perspective + (1 - now.perspective);
            float across = (x[i] - now.centerX) * w;
            float down = (y[i] - now.centerY) * w;
            float s = share(across * by[0] + down * by[1] + depth[i] * by[2] + by[3]);
            float t = share(across * by[4] + down * by[5] + depth[i] * by[6] + by[7]);
            sunny[i] *= blend(by, SunlitQuad.REACHES, s, t);
            plain[i] = blend(by, SunlitQuad.FILLS, s, t) * (1 - sunny[i]);
        }
    }

    static float share(float value) {
        return value < 0 ? 0 : value < 1 ? value : 1;
    }

    private static float blend(float[] corners, int at, float s, float t) {
        float near = corners[at] + s * (corners[at + 1] - corners[at]);
        float far = corners[at + 3] + s * (corners[at + 2] - corners[at + 3]);
        return near + t * (far - near);
    }
}
