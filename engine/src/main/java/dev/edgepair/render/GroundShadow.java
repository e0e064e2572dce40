package dev.edgepair.render;

import java.util.ArrayList;
import java.util.List;

/**
 * The shadow on the floor of {@link Sun#withGround}. The sun's is sharp near what casts it and soft far off, and the
 * sky's is a dim pool under whatever is low. Both are far softer than a shadow map can give, so they have a small map of
 * their own, and the engine lays it behind any backend's picture.
 */
final class GroundShadow {
    private static final int SIDE = 384;
    private static final int COLOR = 0x0C1428;
    private static final float SUN_DARKNESS = 0.36f;
    private static final float SKY_DARKNESS = 0.42f;

    // As shares of the subject's size.
    private static final double SHARPEST = 0.004;
    private static final double SOFTEST = 0.02;
    private static final double SOFTEST_AT = 0.5;
    private static final double POOL = 0.022;
    private static final double POOL_HALVED_AT = 0.12;

    /** A low sun's shadow is cut off, fading, at this many times the subject's size. */
    private static final double LONGEST = 2.5;

    /** Over a transparent sky, the shadow fades out in this share of the picture's shorter side from its border. */
    private static final double BORDER = 0.05;

    private final Sun sun;
    private final List<Plane> planes;
    private final List<DrawList.Entry> entries;
    private final Vec3 corner;
    private final ShadowRaster.Grid grid;
    private final float[] darkness = new float[SIDE * SIDE];

    GroundShadow(Sun sun, Sun.Ground box, FramePlan plan, Uploads uploads) {
        this.sun = sun;
        planes = plan.frame().planes();
        entries = plan.casters;
        corner = box.min();
        Vec3 span = box.max().minus(corner);
        double size = Math.max(span.y(), Math.sqrt(span.x() * span.z()));
        Vec3 toward = sun.toward();
        double slant = Math.sqrt(toward.x() * toward.x() + toward.z() * toward.z());
        double reach = Math.min(span.y() / toward.y(), LONGEST * size / slant);
        double margin = 5 * POOL * size;
        double side = Math.max(span.x() + Math.abs(toward.x()) * reach, span.z() + Math.abs(toward.z()) * reach);
        grid = new ShadowRaster.Grid(
                Math.min(0, -toward.x() * reach) - margin,
                Math.min(0, -toward.z() * reach) - margin,
                (side + 2 * margin) / SIDE,
                SIDE);
        float[] cast =
                castShadow(lowest(toward, uploads), size, reach * toward.y() < span.y() ? reach * toward.y() : 0);
        float[] pool = pool(lowest(new Vec3(0, 1, 0), uploads), size);
        for (int i = 0; i < darkness.length; i++) {
            darkness[i] = (float) sun.strength() * (1 - (1 - SUN_DARKNESS * cast[i]) * (1 - SKY_DARKNESS * pool[i]));
        }
    }

    boolean serves(Sun other, FramePlan plan) {
        return sun.equals(other) && planes.equals(plan.frame().planes()) && entries.equals(plan.casters);
    }

    /** For each texel, minus the height above the floor of the first thing on the way to a light. */
    private float[] lowest(Vec3 toward, Uploads uploads) {
        var axes = new ShadowAxes(
                new Vec3(1, -toward.x() / toward.y(), 0),
                new Vec3(0, -toward.z() / toward.y(), 1),
                new Vec3(0, -1, 0),
                corner);
        List<Plane> cuts = new ArrayList<>(planes);
        cuts.add(new Plane(0, 1, 0, -corner.y()));
        List<Caster> casters = new ArrayList<>();
        for (DrawList.Entry entry : entries) {
            casters.add(new Caster(axes, entry, uploads.withShownTextures(entry.mesh().quads)));
        }
        float[] heights = new float[SIDE * SIDE];
        new ShadowRaster(grid, heights, axes.planes(cuts)).draw(casters, grid.whole());
        return heights;
    }

    /** {@code fadesAt} is the height whose shadow leaves the map, or 0 if all fits. */
    private float[] castShadow(float[] lowest, double size, double fadesAt) {
        float[] sharp = new float[lowest.length];
        float[] distance = new float[lowest.length];
        for (int i = 0; i < lowest.length; i++) {
            if (lowest[i] != ShadowRaster.EMPTY) {
                sharp[i] = fadesAt == 0 ? 1 : (float) Math.max(0, Math.min(1, 2 + 2 * lowest[i] / fadesAt));
                distance[i] = sharp[i]
                        * (float) Math.min(1, -lowest[i] / (sun.toward().y() * SOFTEST_AT * size));
            }
        }
        float[] soft = blurred(sharp, SOFTEST * size);
        distance = blurred(distance, SOFTEST * size);
        sharp = blurred(sharp, SHARPEST * size);
        for (int i = 0; i < sharp.length; i++) {
            float share = soft[i] > 1e-4f ? Math.min(1, distance[i] / soft[i]) : 1;
            sharp[i] += share * (soft[i] - sharp[i]);
        }
        return sharp;
    }

    private float[] pool(float[] lowest, double size) {
        float[] pool = new float[lowest.length];
        for (int i = 0; i < lowest.length; i++) {
            pool[i] = lowest[i] == ShadowRaster.EMPTY ? 0 : (float) (1 / (1 - lowest[i] / (POOL_HALVED_AT * size)));
        }
        return blurred(pool, POOL * size);
    }

    /** Three boxes each way come near to a bell curve. Each pass also swaps rows for columns. */
    private float[] blurred(float[] values, double blocks) {
        int radius = (int) Math.max(1, Math.min(SIDE / 4.0, Math.rint(blocks / grid.texel())));
        float perTexel = 1f / (2 * radius + 1);
        float[] from = values.clone();
        float[] to = new float[values.length];
        for (int pass = 0; pass < 6; pass++) {
            for (int row = 0; row < SIDE; row++) {
                float sum = 0;
                for (int column = -radius; column < SIDE; column++) {
                    sum += column + radius < SIDE ? from[row * SIDE + column + radius] : 0;
                    if (column >= 0) {
                        to[column * SIDE + row] = sum * perTexel;
                        sum -= column >= radius ? from[row * SIDE + column - radius] : 0;
                    }
                }
            }
            float[] swapped = from;
            from = to;
            to = swapped;
        }
        return from;
    }

    /** Darkens the premultiplied pixels that show the floor. */
    void paint(Frame frame, float[] depths, int[] pixels) {
        Camera camera = frame.camera();
        Vec3 eye = new Vec3(camera.x(), camera.y(), camera.z()).minus(corner);
        Vec3 right = camera.right();
        Vec3 up = camera.up();
        Vec3 forward = camera.forward();
        double parallel = camera.isOrthographic() ? 1 : 0;
        double perspective = 1 - parallel;
        double perPixel = 1 / frame.scale();
        double perTexel = 1 / grid.texel();
        boolean clear = (frame.sky().horizon() | frame.sky().zenith()) >>> 24 == 0;
        for (int y = 0, at = 0; y < frame.height(); y++) {
            double rise = (frame.centerY() - y - 0.5) * perPixel;
            for (int x = 0; x < frame.width(); x++, at++) {
                double across = (x + 0.5 - frame.centerX()) * perPixel;
                double offY = across * right.y() + rise * up.y();
                double fall = -forward.y() - perspective * offY;
                double height = eye.y() + parallel * offY;
                // A parallel view has no eye to be under the floor, whose near part may lie behind the camera.
                if (depths[at] == Float.POSITIVE_INFINITY && fall > 0 && (height > 0 || parallel > 0)) {
                    double depth = height / fall;
                    double w = depth * perspective + parallel;
                    double east = eye.x() + depth * forward.x() + w * (across * right.x() + rise * up.x());
                    double south = eye.z() + depth * forward.z() + w * (across * right.z() + rise * up.z());
                    float alpha = darknessAt((east - grid.u()) * perTexel - 0.5, (south - grid.v()) * perTexel - 0.5);
                    if (alpha > 1f / 512) {
                        pixels[at] = clear ? under(pixels[at], alpha * fade(frame, x, y)) : over(pixels[at], alpha);
                    }
                }
            }
        }
    }

    private float darknessAt(double u, double v) {
        if (!(u >= 0 && v >= 0 && u < SIDE - 1 && v < SIDE - 1)) {
            return 0;
        }
        int at = (int) v * SIDE + (int) u;
        float s = (float) (u - (int) u);
        float upper = darkness[at] + s * (darkness[at + 1] - darkness[at]);
        float lower = darkness[at + SIDE] + s * (darkness[at + SIDE + 1] - darkness[at + SIDE]);
        return upper + (float) (v - (int) v) * (lower - upper);
    }

    /** A shadow that the picture's border cuts off would show that border on the page. */
    private static float fade(Frame frame, int x, int y) {
        double halfWidth = frame.centerX() + frame.left();
        double halfHeight = frame.centerY() + frame.top();
        double border = 2 * BORDER * Math.min(halfWidth, halfHeight);
        double across = Math.min(1, (halfWidth - Math.abs(x + 0.5 - frame.centerX())) / border);
        double down = Math.min(1, (halfHeight - Math.abs(y + 0.5 - frame.centerY())) / border);
        return (float) (across * (2 - across) * down * (2 - down));
    }

    private static int under(int pixel, float alpha) {
        return add(pixel, 1, alpha * (1 - (pixel >>> 24) / 255f));
    }

    private static int over(int pixel, float alpha) {
        return add(pixel, 1 - alpha, alpha);
    }

    private static int add(int pixel, float ofPixel, float ofShadow) {
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            float sum = (pixel >> shift & 0xFF) * ofPixel + ((0xFF000000 | COLOR) >> shift & 0xFF) * ofShadow;
            result |= Math.min(0xFF, (int) (sum + 0.5f)) << shift;
        }
        return result;
    }
}
