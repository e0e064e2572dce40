package dev.edgepair.soft.internal.shade;

import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.interpolate.Interpolator;
import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.shadow.Sunshine;
import dev.edgepair.soft.internal.texture.Filter;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.Visibility;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shades each visible pixel of a tile once, and then blends the translucent fragments over them. */
public final class Shader {
    private final Stage stage;
    private final Surfaces surfaces;
    private final List<Consumer<Fragments>> sampling;
    private final Fragments batch;
    private final Filter filter;
    private final Lighting lighting;
    private final SkyPainter sky;
    private final Show show;
    private final Counts counts;
    private @Nullable Sunshine sunshine;

    /** Sees each batch once it is filtered. */
    public @Nullable Consumer<Fragments> witness;

    public Shader(
            Stage stage,
            Fragments batch,
            Interpolator interpolator,
            Filter filter,
            Show show,
            Counts counts,
            boolean vectors) {
        this.stage = stage;
        this.batch = batch;
        this.surfaces = interpolator.surfaces;
        this.filter = filter;
        this.show = show;
        this.counts = counts;
        lighting = new Lighting(stage, batch, vectors);
        sky = new SkyPainter(lighting, vectors);
        sampling = List.of(full -> interpolator.prepare(full, stage), full -> filter.apply(full, counts));
    }

    /** Takes as many whole rows into each batch as fit. */
    public void shade(Visibility visibility) {
        lighting.aim();
        sky.aim();
        int width = stage.tile.width;
        int rowsInBatch = Samples.CAPACITY / width;
        for (int i = 0; i < rowsInBatch * width; i++) {
            batch.x[i] = i < width ? i : batch.x[i - width];
        }
        batch.alphaMatters = false;
        for (int top = 0; top < stage.tile.height; top += rowsInBatch) {
            int rows = Math.min(rowsInBatch, stage.tile.height - top);
            batch.count = rows * width;
            for (int row = 0; row < rows; row++) {
                Arrays.fill(batch.y, row * width, (row + 1) * width, top + row);
            }
            shadeRows(visibility, top, rows);
            for (int row = 0; row < rows; row++) {
                System.arraycopy(lighting.colors, row * width, stage.tile.color, (top + row) * Tile.STRIDE, width);
            }
        }
        batch.count = 0;
    }

    private void shadeRows(Visibility visibility, int top, int rows) {
        int width = stage.tile.width;
        copyRows(visibility.surface, batch.surface, top, rows, width);
        sky.countCovered();
        if (batch.covered > 0) {
            copyRows(visibility.depth, batch.depth, top, rows, width);
            if (stage.options.carriesCoordinates()) {
                copyRows(visibility.u, batch.u, top, rows, width);
                copyRows(visibility.v, batch.v, top, rows, width);
            }
            color();
        }
        sky.paintGaps();
    }

    private static void copyRows(int[] ofTile, int[] ofBatch, int top, int rows, int width) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(ofTile, (top + row) * Tile.STRIDE, ofBatch, row * width, width);
        }
    }

    /** One generic method would copy through a slow stub that must first find the arrays' type. */
    private static void copyRows(float[] ofTile, float[] ofBatch, int top, int rows, int width) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(ofTile, (top + row) * Tile.STRIDE, ofBatch, row * width, width);
        }
    }

    private void color() {
        Apart.runAll(sampling, batch);
        if (stage.view.sunlit) {
            if (sunshine == null) {
                sunshine = new Sunshine(stage, surfaces, batch);
            }
            sunshine.apply();
        }
        lighting.color();
        if (stage.view.frame.isFogIntoSky()) {
            sky.fadeFogIntoSky();
        }
        counts.pixels += batch.covered;
        if (show == Show.CHANNELS) {
            for (int i = 0; i < batch.count; i++) {
                lighting.colors[i] = Show.ofChannels(filter.filteredChannels(batch, i), lighting.colors[i]);
            }
        }
        if (witness != null) {
            witness.accept(batch);
        }
    }

    /** One fragment after another, for a batch may hold several layers of one pixel. */
    public void blend() {
        batch.alphaMatters = true;
        batch.covered = batch.count;
        color();
        int[] pixels = stage.tile.color;
        int[] depth = stage.tile.depth;
        for (int i = 0; i < batch.count; i++) {
            int at = batch.at[i];
            if (batch.depth[i] > depth[at]) {
                int color = lighting.colors[i];
                int weight = Colors.weightOf(color >>> 24, batch.material[i] & Surfaces.ALPHA);
                pixels[at] = Colors.mix(pixels[at], color | Colors.OPAQUE, weight);
            }
        }
    }

    public static void paintDots(Tile tile, int[] dots) {
        Arrays.setAll(tile.color, at -> Show.ofDots(dots[at]));
    }
}
