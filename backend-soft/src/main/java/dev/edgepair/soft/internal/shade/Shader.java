package dev.edgepair.soft.internal.shade;

import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.interpolate.Interpolator;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.shadow.Sunshine;
import dev.edgepair.soft.internal.texture.Filter;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.Visibility;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shades each visible pixel of a tile once, and then blends the translucent fragments over them. */
public final class Shader {
    private final Stage stage;
    private final int[] cells;
    private final Kernel shadingRows = new ShadingRows();
    private final Kernel coloring = new Coloring();
    private final Surfaces surfaces;
    private final Interpolator interpolator;
    private final Fragments batch;
    private final Filter filter;
    private final TexelLighting lighting;
    private final SkyPainter sky;
    private final Show show;
    private final Counts counts;
    private @Nullable Sunshine sunshine;

    /** The first row of the batch. */
    private int top;

    /** Sees each batch once it is filtered. */
    public @Nullable Consumer<Fragments> witness;

    public Shader(
            Stage stage,
            Visibility visibility,
            Fragments batch,
            Interpolator interpolator,
            Filter filter,
            Show show,
            Counts counts,
            boolean vectors) {
        this.stage = stage;
        cells = visibility.cells;
        this.batch = batch;
        this.surfaces = interpolator.surfaces;
        this.filter = filter;
        this.show = show;
        this.counts = counts;
        lighting = new TexelLighting(stage, batch, vectors);
        sky = new SkyPainter(lighting, vectors);
        this.interpolator = interpolator;
    }

    /** Takes as many whole rows into each batch as fit. */
    public void shade() {
        lighting.aim();
        sky.aim();
        if (surfaces.isEmpty() && sky.isEven()) {
            stage.tile.fill(sky.horizon);
            return;
        }
        int width = stage.tile.width;
        int rowsInBatch = Samples.CAPACITY / width;
        for (int i = 0; i < rowsInBatch * width; i++) {
            batch.x[i] = i < width ? i : batch.x[i - width];
        }
        batch.alphaMatters = false;
        for (top = 0; top < stage.tile.height; top += rowsInBatch) {
            shadingRows.run(Math.min(rowsInBatch, stage.tile.height - top));
        }
        batch.count = 0;
    }

    private final class ShadingRows extends Kernel {
        @Override
        protected void loop(int rows) {
            int width = stage.tile.width;
            batch.count = rows * width;
            for (int row = 0; row < rows; row = next(row)) {
                Arrays.fill(batch.y, row * width, (row + 1) * width, top + row);
            }
            copy(Visibility.TO_SURFACE, batch.surface, rows, width);
            sky.countCovered();
            if (batch.covered > 0) {
                copy(0, batch.depth, rows, width);
                if (stage.options.carriesCoordinates()) {
                    copy(Visibility.TO_U, batch.walkedU, rows, width);
                    copy(Visibility.TO_V, batch.walkedV, rows, width);
                }
                coloring.run(batch.count);
            }
            sky.paintGaps();
            int[] pixels = stage.tile.colors();
            for (int row = 0; row < rows; row = next(row)) {
                System.arraycopy(lighting.colors, row * width, pixels, (top + row) * ScreenTile.STRIDE, width);
            }
        }

        private void copy(int plane, int[] ofBatch, int rows, int width) {
            for (int row = 0; row < rows; row = next(row)) {
                System.arraycopy(cells, plane + Visibility.cellOf(0, top + row), ofBatch, row * width, width);
            }
        }
    }

    private final class Coloring extends Kernel {
        @Override
        protected void loop(int count) {
            interpolator.prepare();
            filter.apply(batch, counts);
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
                for (int i = 0; i < count; i++) {
                    lighting.colors[i] = Show.ofChannels(filter.filteredChannels(batch, i), lighting.colors[i]);
                }
            }
            if (witness != null) {
                witness.accept(batch);
            }
        }
    }

    /** One fragment after another, for a batch may hold several layers of one pixel. */
    public void blend() {
        batch.alphaMatters = true;
        batch.covered = batch.count;
        coloring.run(batch.count);
        int[] pixels = stage.tile.colors();
        for (int i = 0; i < batch.count; i++) {
            int at = batch.at[i];
            if (batch.depth[i] > cells[Visibility.DEPTH + at]) {
                int color = lighting.colors[i];
                int weight = Colors.weightOf(color >>> 24, batch.material[i] & Surfaces.ALPHA);
                pixels[at] = Colors.mix(pixels[at], color | Colors.OPAQUE, weight);
            }
        }
    }

    public static void paintDots(ScreenTile tile, int[] dots) {
        Arrays.setAll(tile.colors(), at -> Show.ofDots(dots[at]));
    }
}
