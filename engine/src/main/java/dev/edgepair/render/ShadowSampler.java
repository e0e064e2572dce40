package dev.edgepair.render;

/** Reads a {@link ShadowMap} for a frame's pixels, as that class describes. One thread uses it. */
final class ShadowSampler {
    private static final int ALL_HIDDEN = 0xFFFF;
    private static final int KEPT_SIDE = 32;

    private final float[] x;
    private final float[] y;
    private final float[] depth;

    // Neighbours mostly fall among the same 16 texels, so which of those hide the sun is kept, by quad and place.
    private final long[] keptQuads = new long[KEPT_SIDE * KEPT_SIDE];
    private final long[] keptPlaces = new long[KEPT_SIDE * KEPT_SIDE];
    private final char[] kept = new char[KEPT_SIDE * KEPT_SIDE];

    ShadowSampler(float[] x, float[] y, float[] depth) {
        this.x = x;
        this.y = y;
        this.depth = depth;
    }

    /** Finds the share of the sunlight that each pixel of a run catches. */
    void sample(SunView view, SunlitQuad surface, int start, int end, float[] lit) {
        // The quick compiler would fetch each of these again for every pixel.
        float[] xs = x;
        float[] ys = y;
        float[] depths = depth;
        float perspective = view.perspective;
        float widthPerW = view.widthPerW;
        long serial = surface.serial;
        int lastExponent = Integer.MIN_VALUE;
        ShadowMap.Level level = view.levels[0];
        float perTexel = 0;
        for (int i = start; i < end; i++) {
            float ahead = depths[i];
            float w = ahead * perspective + (1 - perspective);
            float across = (xs[i] - view.centerX) * w;
            float down = (ys[i] - view.centerY) * w;
            float width = w * widthPerW;
            width = width > ShadowMap.LEAST_WIDTH ? width : ShadowMap.LEAST_WIDTH;
            int exponent = ShadowMap.exponentFor(width);
            if (exponent != lastExponent) {
                lastExponent = exponent;
                level = view.levels[Math.max(0, Math.min(exponent - view.finest, view.levels.length - 1))];
                perTexel = 1 / level.texel();
            }
            // Of the first of the 4×4 texels.
            float u = (across * view.uAcross + down * view.uDown + ahead * view.uAhead) * perTexel + level.u() - 1.5f;
            float v = (across * view.vAcross + down * view.vDown + ahead * view.vAhead) * perTexel + level.v() - 1.5f;
            int column = (int) u;
            int row = (int) v;
            int slot = (row & KEPT_SIDE - 1) * KEPT_SIDE + (column & KEPT_SIDE - 1);
            long place = ((long) exponent << 56) + ((long) row << 28) + column;
            if (keptQuads[slot] != serial | keptPlaces[slot] != place) {
                keptQuads[slot] = serial;
                keptPlaces[slot] = place;
                kept[slot] = (char) hidden(view, surface, level, column, row);
            }
            int hidden = kept[slot];
            if (hidden == 0 || hidden == ALL_HIDDEN) {
                lit[i] = hidden == 0 ? surface.catches : 0;
            } else {
                float texels = width * perTexel;
                lit[i] = surface.catches * (1 - covered(hidden, u - column, v - row, texels < 3 ? texels : 3));
            }
        }
    }

    /** A bit for each of the 4×4 texels from one, set if it hides the sun. A point off the map is lit. */
    private static int hidden(SunView view, SunlitQuad surface, ShadowMap.Level level, int column, int row) {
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
                + perHeight * view.map.cameraHeight()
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
}
