package dev.edgepair.render;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Sun}'s part in a pixel's colour, for a backend that shades on the processor. Each thread needs its own.
 *
 * <p>A quad catches c × (2 − c) of the sunlight, where c is the cosine between its normal and the sun; a two-sided quad
 * takes the side toward the sun, and at least {@link #THIN}. That, times the share of the sun that the {@link
 * ShadowMap} lets by, mixes k from {@link Sun#shade} toward {@link Sun#sunlight}. Each channel's gain is then max(own,
 * k × day) / max(own, day), of its own light and its daylight. Before fog, {@link #brighten} applies it.
 */
public final class Sunlight {
    /** Light comes through a leaf, so one that stands edge-on to the sun is not dark. */
    public static final float THIN = 0.6f;

    private static final int QUADS_KEPT = 1 << 10;
    private static final int ALL_HIDDEN = 0xFFFF;

    /** The frame's constants. */
    static final class Setting {
        final FramePlan plan;
        final ShadowMap map;
        final Vec3 toward;
        final Vec3 right;
        final Vec3 up;
        final Vec3 forward;
        final float[] daylight;
        final float[] shade;
        final float[] sunlight;

        /** The map's u and v, for a step across, down and ahead. */
        final float[] u;

        final float[] v;
        final ShadowMap.Level[] levels;
        final int finest;
        final float perScale;
        final float perspective;

        Setting(FramePlan plan) {
            this.plan = plan;
            Frame frame = plan.frame();
            Sun sun = frame.sun().orElseThrow();
            map = plan.shadows().orElseThrow();
            toward = sun.toward();
            right = frame.camera().right();
            up = frame.camera().up();
            forward = frame.camera().forward();
            int day = frame.daylight();
            daylight = floats((day >> 16) / 255.0, (day >> 8 & 0xFF) / 255.0, (day & 0xFF) / 255.0);
            shade = floats(sun.shade().x(), sun.shade().y(), sun.shade().z());
            sunlight = floats(
                    sun.sunlight().x(), sun.sunlight().y(), sun.sunlight().z());
            u = floats(map.u().dot(right), -map.u().dot(up), map.u().dot(forward));
            v = floats(map.v().dot(right), -map.v().dot(up), map.v().dot(forward));
            levels = map.levels().toArray(new ShadowMap.Level[0]);
            finest = levels.length == 0 ? 0 : Math.getExponent(levels[0].texel());
            perScale = (float) (1 / frame.scale());
            perspective = frame.camera().isOrthographic() ? 0 : 1;
        }

        private static float[] floats(double first, double second, double third) {
            return new float[] {(float) first, (float) second, (float) third};
        }
    }

    private final float[] x;
    private final float[] y;
    private final float[] depth;
    private final List<float[]> gains;
    private final float[] lit;
    private final @Nullable SunlitQuad[] quads = new SunlitQuad[QUADS_KEPT];
    private @Nullable Setting setting;
    private int frames;
    private float centerX;
    private float centerY;

    /**
     * Works on the caller's arrays, which are of one length.
     *
     * @param x each pixel's column, and {@code y} its row
     * @param depth its distance along the view axis
     * @param gains take its gain in red, green and blue
     */
    public Sunlight(float[] x, float[] y, float[] depth, List<float[]> gains) {
        this.x = x;
        this.y = y;
        this.depth = depth;
        this.gains = List.copyOf(gains);
        lit = new float[x.length];
    }

    /** A channel from 0 to 1 after a gain. A gain over 1 eases off toward white, so that snow keeps its texture. */
    public static float brighten(float channel, float gain) {
        return channel * gain / (1 + channel * Math.max(gain - 1, 0));
    }

    /** Turns to a plan that has {@link FramePlan#shadows}. Columns and rows count from its pixel (left, top). */
    public void aim(FramePlan plan, int left, int top) {
        if (setting == null || setting.plan != plan) {
            setting = new Setting(plan);
            frames++;
        }
        centerX = (float) (plan.frame().centerX() - 0.5 - left);
        centerY = (float) (plan.frame().centerY() - 0.5 - top);
    }

    /** Finds the gains of the pixels from {@code start} up to {@code end}, which all show one quad of one draw. */
    public void shine(int draw, int quad, int start, int end) {
        Setting now = setting;
        if (now == null) {
            throw new IllegalStateException("aim at a plan first");
        }
        SunlitQuad surface = describe(now, draw, quad);
        if (surface.kind == SunlitQuad.Kind.UNTOUCHED) {
            for (int channel = 0; channel < 3; channel++) {
                Arrays.fill(gains.get(channel), start, end, 1);
            }
            return;
        }
        if (surface.catches == 0 || now.levels.length == 0) {
            Arrays.fill(lit, start, end, surface.catches);
        } else {
            findLit(now, surface, start, end);
        }
        mix(now, start, end);
        if (surface.kind == SunlitQuad.Kind.MIXED) {
            spareOwnLight(now, surface, start, end);
        }
    }

    private SunlitQuad describe(Setting now, int draw, int quad) {
        int slot = (draw * 0x9E37 + quad) & QUADS_KEPT - 1;
        SunlitQuad surface = quads[slot];
        if (surface == null) {
            surface = new SunlitQuad();
            quads[slot] = surface;
        }
        long key = (long) draw << 32 | quad;
        if (surface.key != key || surface.frame != frames) {
            surface.key = key;
            surface.frame = frames;
            surface.describe(now.plan.draws().get(draw), quad, now);
        }
        return surface;
    }

    /** Neighbours mostly fall among the same 16 texels, so which of those hide the sun is found once for them all. */
    private void findLit(Setting now, SunlitQuad surface, int start, int end) {
        ShadowMap.Level level = now.levels[0];
        int lastExponent = Integer.MIN_VALUE;
        int lastColumn = -1;
        int lastRow = -1;
        float perTexel = 0;
        int hidden = 0;
        for (int i = start; i < end; i++) {
            float w = depth[i] * now.perspective + (1 - now.perspective);
            float across = (x[i] - centerX) * w * now.perScale;
            float down = (y[i] - centerY) * w * now.perScale;
            float width = w * now.map.widthPerW();
            width = width > ShadowMap.LEAST_WIDTH ? width : ShadowMap.LEAST_WIDTH;
            int exponent = ShadowMap.exponentFor(width);
            if (exponent != lastExponent) {
                lastExponent = exponent;
                level = now.levels[Math.max(0, Math.min(exponent - now.finest, now.levels.length - 1))];
                perTexel = 1 / level.texel();
                lastColumn = -1;
            }
            // Of the first of the 4×4 texels. A point off the map is lit.
            float u = (across * now.u[0] + down * now.u[1] + depth[i] * now.u[2]) * perTexel + level.u() - 1.5f;
            float v = (across * now.v[0] + down * now.v[1] + depth[i] * now.v[2]) * perTexel + level.v() - 1.5f;
            int column = (int) u;
            int row = (int) v;
            if (column != lastColumn || row != lastRow) {
                lastColumn = column;
                lastRow = row;
                hidden = hidden(now, surface, level, column, row);
            }
            if (hidden == 0 || hidden == ALL_HIDDEN) {
                lit[i] = hidden == 0 ? surface.catches : 0;
            } else {
                float texels = width * perTexel;
                lit[i] = surface.catches * (1 - covered(hidden, u - column, v - row, texels < 3 ? texels : 3));
            }
        }
    }

    /** A bit for each of the 4×4 texels from one, set if it hides the sun. */
    private static int hidden(Setting now, SunlitQuad surface, ShadowMap.Level level, int column, int row) {
        int pageColumn = column / ShadowPage.STEP;
        int pageRow = row / ShadowPage.STEP;
        if ((column | row) < 0 || pageColumn >= level.columns() || pageRow >= level.rows()) {
            return 0;
        }
        ShadowPage page = level.pages().get(pageRow * level.columns() + pageColumn);
        if (page == null) {
            return 0;
        }
        float[] heights = page.heights();
        float perColumn = surface.perU * level.texel();
        float perRow = surface.perV * level.texel();
        float perHeight = surface.perHeight;
        float room = surface.offset
                + ShadowMap.BIAS * level.texel()
                + perHeight * now.map.cameraHeight()
                - perColumn * (column + 0.5f - level.u())
                - perRow * (row + 0.5f - level.v());
        int at = row % ShadowPage.STEP * ShadowPage.SIDE + column % ShadowPage.STEP;
        int hidden = 0;
        for (int line = 0; line < 16; line += 4) {
            hidden |= (sign(room - perHeight * heights[at])
                            | sign(room - perColumn - perHeight * heights[at + 1]) << 1
                            | sign(room - 2 * perColumn - perHeight * heights[at + 2]) << 2
                            | sign(room - 3 * perColumn - perHeight * heights[at + 3]) << 3)
                    << line;
            room -= perRow;
            at += ShadowPage.SIDE;
        }
        return hidden;
    }

    private static int sign(float value) {
        return Float.floatToRawIntBits(value) >>> 31;
    }

    /** The hidden share of a box that is {@code width} texels wide, and whose middle is at (u + 1.5, v + 1.5). */
    private static float covered(int hidden, float u, float v, float width) {
        float left = u + 1.5f - width / 2;
        float top = v + 1.5f - width / 2;
        float first = positive(1 - left);
        float last = positive(left + width - 3);
        float second = 2 - left - first - positive(2 - left - width);
        float third = width - first - second - last;
        float sum = 0;
        float above = 0;
        for (int line = 0; line < 4; line++) {
            float reached = width - positive(width - positive(line + 1 - top));
            int bits = hidden >> 4 * line;
            sum += (reached - above)
                    * ((bits & 1) * first
                            + (bits >> 1 & 1) * second
                            + (bits >> 2 & 1) * third
                            + (bits >> 3 & 1) * last);
            above = reached;
        }
        return sum / (width * width);
    }

    private static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    private void mix(Setting now, int start, int end) {
        float[] red = gains.get(0);
        float[] green = gains.get(1);
        float[] blue = gains.get(2);
        float[] shade = now.shade;
        float byRed = now.sunlight[0] - shade[0];
        float byGreen = now.sunlight[1] - shade[1];
        float byBlue = now.sunlight[2] - shade[2];
        for (int i = start; i < end; i++) {
            red[i] = shade[0] + byRed * lit[i];
            green[i] = shade[1] + byGreen * lit[i];
            blue[i] = shade[2] + byBlue * lit[i];
        }
    }

    private void spareOwnLight(Setting now, SunlitQuad surface, int start, int end) {
        float[] by = surface.shares;
        for (int i = start; i < end; i++) {
            float perPixel = (depth[i] * now.perspective + (1 - now.perspective)) * now.perScale;
            float across = (x[i] - centerX) * perPixel;
            float down = (y[i] - centerY) * perPixel;
            float s = 1 - positive(1 - positive(across * by[0] + down * by[1] + depth[i] * by[2] + by[3]));
            float t = 1 - positive(1 - positive(across * by[4] + down * by[5] + depth[i] * by[6] + by[7]));
            float sky = blend(surface.lights, 0, s, t);
            for (int channel = 0; channel < 3; channel++) {
                float own = blend(surface.lights, 4 + 4 * channel, s, t) + 1e-3f;
                float day = sky * now.daylight[channel];
                float[] gain = gains.get(channel);
                gain[i] = (own + positive(gain[i] * day - own)) / (own + positive(day - own));
            }
        }
    }

    private static float blend(float[] corners, int at, float s, float t) {
        float near = corners[at] + s * (corners[at + 1] - corners[at]);
        float far = corners[at + 3] + s * (corners[at + 2] - corners[at + 3]);
        return near + t * (far - near);
    }
}
