package dev.edgepair.render;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;

/**
 * The shadow on the floor of {@link Sun#withGround}. The sun's is sharp near what casts it and soft far off, and the
 * sky's is a dim pool under whatever is low. Both are far softer than a shadow map can give, so they have a small map of
 * their own, and the engine lays it behind any backend's picture.
 */
final class GroundShadow {
    static final int SIDE = 384;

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

    /** The world's point at the floor's height from which the grid is measured. */
    final Vec3 corner;

    final ShadowRaster.Grid grid;
    final boolean fadesAtBorder;

    private final Sun sun;
    private final List<Plane> planes;
    private final List<DrawList.Entry> entries;
    private final float[] darkness = new float[SIDE * SIDE];

    GroundShadow(Sun sun, Sun.Ground box, FramePlan plan, Uploads uploads) {
        this.sun = sun;
        planes = plan.frame().planes();
        entries = plan.casters;
        corner = box.min();
        fadesAtBorder = box.fadesAtBorder();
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
        List<Quads> shown = new ArrayList<>();
        entries.forEach(entry -> shown.add(uploads.withShownTextures(entry.mesh().quads)));
        ForkJoinTask<float[]> pooling = ForkJoinTask.adapt(() -> pool(lowest(new Vec3(0, 1, 0), shown), size))
                .fork();
        float[] cast = castShadow(lowest(toward, shown), size, reach * toward.y() < span.y() ? reach * toward.y() : 0);
        float[] pool = pooling.join();
        float strength = (float) sun.strength();
        for (int i = 0; i < darkness.length; i++) {
            darkness[i] = strength * (1 - (1 - SUN_DARKNESS * cast[i]) * (1 - SKY_DARKNESS * pool[i]));
        }
    }

    boolean serves(Sun other, FramePlan plan) {
        return sun.equals(other) && planes.equals(plan.frame().planes()) && entries.equals(plan.casters);
    }

    /** For each texel, minus the height above the floor of the first thing on the way to a light. */
    private float[] lowest(Vec3 toward, List<Quads> shown) {
        var axes = new ShadowAxes(
                new Vec3(1, -toward.x() / toward.y(), 0),
                new Vec3(0, -toward.z() / toward.y(), 1),
                new Vec3(0, -1, 0),
                corner);
        List<Plane> cuts = new ArrayList<>(planes);
        cuts.add(new Plane(0, 1, 0, -corner.y()));
        List<Caster> casters = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            casters.add(new Caster(axes, entries.get(i), shown.get(i)));
        }
        float[] heights = new float[SIDE * SIDE];
        new ShadowRaster(grid, heights, axes.planes(cuts)).draw(casters, grid.whole());
        return heights;
    }

    /** {@code fadesAt} is the height whose shadow leaves the map, or 0 if all fits. {@code lowest} is used up. */
    private float[] castShadow(float[] lowest, double size, double fadesAt) {
        float[] sharp = new float[lowest.length];
        float[] distance = new float[lowest.length];
        double softestAt = sun.toward().y() * SOFTEST_AT * size;
        for (int i = 0; i < lowest.length; i++) {
            if (lowest[i] != ShadowRaster.EMPTY) {
                sharp[i] = fadesAt == 0 ? 1 : (float) Math.max(0, Math.min(1, 2 + 2 * lowest[i] / fadesAt));
                distance[i] = sharp[i] * (float) Math.min(1, -lowest[i] / softestAt);
            }
        }
        float[] soft = sharp.clone();
        blur(soft, SOFTEST * size, lowest);
        blur(distance, SOFTEST * size, lowest);
        blur(sharp, SHARPEST * size, lowest);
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
        blur(pool, POOL * size, lowest);
        return pool;
    }

    /** Three boxes each way come near to a bell curve. */
    private void blur(float[] values, double blocks, float[] scratch) {
        int radius = (int) Math.max(1, Math.min(SIDE / 4.0, Math.rint(blocks / grid.texel())));
        for (int pass = 0; pass < 3; pass++) {
            boxRows(values, scratch, radius);
            boxRows(scratch, values, radius);
        }
    }

    /** Each row becomes a column. */
    private static void boxRows(float[] from, float[] to, int radius) {
        float perTexel = 1f / (2 * radius + 1);
        float[] padded = new float[SIDE + 2 * radius];
        for (int row = 0; row < SIDE; row++) {
            System.arraycopy(from, row * SIDE, padded, radius, SIDE);
            float sum = 0;
            for (int i = radius; i < 2 * radius; i++) {
                sum += padded[i];
            }
            for (int column = 0; column < SIDE; column++) {
                sum += padded[column + 2 * radius];
                to[column * SIDE + row] = sum * perTexel;
                sum -= padded[column];
            }
        }
    }

    /** Between texels, whose centres lie at whole u and v. */
    float darknessAt(double u, double v) {
        if (!(u >= 0 && v >= 0 && u < SIDE - 1 && v < SIDE - 1)) {
            return 0;
        }
        int at = (int) v * SIDE + (int) u;
        float s = (float) (u - (int) u);
        float upper = darkness[at] + s * (darkness[at + 1] - darkness[at]);
        float lower = darkness[at + SIDE] + s * (darkness[at + SIDE + 1] - darkness[at + SIDE]);
        return upper + (float) (v - (int) v) * (lower - upper);
    }
}
