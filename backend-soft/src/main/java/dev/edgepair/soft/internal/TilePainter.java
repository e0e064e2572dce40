package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.geometry.DrawBins;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.interpolate.Interpolator;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.shade.Shader;
import dev.edgepair.soft.internal.shade.Show;
import dev.edgepair.soft.internal.texture.Filter;
import dev.edgepair.soft.internal.texture.FilterOptions;
import dev.edgepair.soft.internal.texture.Patterns;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.Visibility;

/** Draws tiles from start to finish: walk, shade, blend. It holds one thread's scratch space. */
final class TilePainter {
    final Counts counts = new Counts();
    final Surfaces surfaces;
    final Filter filter;
    final Shader shader;

    private final Stage stage;
    private final Fragments batch = new Fragments(new Blending());
    private final Visibility visibility;
    private final Walker walker;

    private final Show show;

    TilePainter(Techniques techniques, Patterns patterns, Stage stage, Vectoring vectoring) {
        boolean vectors = vectoring != Vectoring.NONE;
        this.stage = stage;
        show = techniques.show();
        batch.wantsPeriods = techniques.filter().kind() == FilterOptions.Kind.PER_CHANNEL;
        batch.wantsFootprints = techniques.filter().isArea();
        surfaces = new Surfaces(patterns);
        visibility = new Visibility(vectors);
        walker = new Walker(
                stage,
                visibility,
                surfaces,
                new Stencil(patterns, techniques.filter()),
                batch,
                counts,
                techniques.walk(),
                vectoring);
        filter = Filter.create(techniques.filter(), patterns, vectors);
        shader = new Shader(
                stage,
                visibility,
                batch,
                new Interpolator(stage, surfaces, batch, vectors),
                filter,
                show,
                counts,
                vectors);
    }

    void paint(View view, ScreenTile tile) {
        long start = System.nanoTime();
        visibility.clear(tile, show == Show.DOTS);
        walkNearestFirst(view, tile);
        tile.begin(surfaces.isEmpty(), visibility.cells, Visibility.DEPTH);
        long walked = System.nanoTime();
        shader.shade();
        long shaded = System.nanoTime();
        blendFarthestFirst();
        if (visibility.dots != null) {
            Shader.paintDots(tile, visibility.dots);
        }
        long end = System.nanoTime();
        counts.walkNanos += walked - start;
        counts.shadeNanos += shaded - walked;
        counts.blendNanos += end - shaded;
        tile.nanos = end - start;
    }

    /** Walks a tile once more to see what its pixels show, so that frames need not keep that. */
    void pick(View view, ScreenTile tile, QuadWindow window) {
        visibility.clear(tile, false);
        walkNearestFirst(view, tile);
        window.read(tile, visibility, surfaces, stage.bins);
    }

    private void walkNearestFirst(View view, ScreenTile tile) {
        stage.moveTo(view, tile);
        surfaces.clear(view.frame);
        walker.aim();
        for (int word = 0; word < stage.bins.words(); word++) {
            for (long draws = stage.bins.touching(stage.tile, word); draws != 0; draws &= draws - 1) {
                walker.walkOpaque(word * DrawBins.DRAWS_PER_WORD + Long.numberOfTrailingZeros(draws));
            }
        }
    }

    private void blendFarthestFirst() {
        for (int word = stage.bins.words() - 1; word >= 0; word--) {
            for (long draws = stage.bins.touching(stage.tile, word); draws != 0; draws ^= Long.highestOneBit(draws)) {
                int index = (word + 1) * DrawBins.DRAWS_PER_WORD - 1 - Long.numberOfLeadingZeros(draws);
                walker.walkTranslucent(index);
            }
        }
        batch.drain();
    }

    private final class Blending extends Kernel {
        @Override
        protected void loop(int count) {
            shader.blend();
        }
    }
}
