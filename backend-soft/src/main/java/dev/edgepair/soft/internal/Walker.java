package dev.edgepair.soft.internal;

import dev.edgepair.render.Draw;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.Clipper;
import dev.edgepair.soft.internal.geometry.Culler;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.Projector;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.SoftMesh;
import dev.edgepair.soft.internal.geometry.VectorProjector;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Sieve;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.VectorEdges;
import dev.edgepair.soft.internal.walk.Visibility;
import dev.edgepair.soft.internal.walk.WalkOptions;
import dev.edgepair.soft.internal.walk.butterfly.ButterflyWalk;
import dev.edgepair.soft.internal.walk.rows.RowWalk;
import dev.edgepair.soft.internal.walk.slant.SlantWalk;

/** Takes each quad of a draw that may show in the tile, clips it, and gives it to the walk that suits it. */
final class Walker {
    /** How far past its outline a clipped quad may draw, in pixels. */
    private static final double TRIMMED_SWELL = 0.01;

    private static final double UNTRIMMED_SWELL = 0.51;

    private final Quad quad = new Quad();
    private final FlatQuad flat = new FlatQuad();
    private final Outline outline = new Outline();
    private final Rect bounds = new Rect();
    private final Clipper clipper = new Clipper();
    private final Projector projector = new Projector();
    private final Kernel taking = new Taking();
    private final Kernel filling = new Filling();
    private final Stage stage;
    private final Kernel sieving = new Sieving();
    private final Kernel oneByOne = new OneByOne();
    private final Kernel together;
    private final Culler culler;
    private final Spans spans;
    private final RowWalk rowWalk;

    private final SlantWalk slantWalk;
    private final ButterflyWalk butterflyWalk;
    private final Visibility visibility;
    private final Surfaces surfaces;
    private final Stencil stencil;
    private final Counts counts;

    // The batch in hand, and whether its quads can be set up together.
    private SoftMesh mesh = SoftMesh.EMPTY;
    private int firstEntry;
    private boolean isUsual;

    /** Keeps the compiler from dropping {@link SoftMesh#fetch}. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    Walker(
            Stage stage,
            Visibility visibility,
            Surfaces surfaces,
            Stencil stencil,
            Fragments fragments,
            Counts counts,
            WalkOptions options,
            Vectoring vectoring) {
        boolean vectors = vectoring != Vectoring.NONE;
        this.stage = stage;
        this.stencil = stencil;
        this.visibility = visibility;
        this.surfaces = surfaces;
        this.counts = counts;
        culler = new Culler(vectors);
        spans = new Spans(bounds, vectors);
        together = vectoring == Vectoring.ALL ? new InLanes() : oneByOne;
        boolean carries = options.carriesCoordinates();
        rowWalk = new RowWalk(visibility, fragments, spans, stencil, flat, bounds, counts, !carries, vectors);
        slantWalk = new SlantWalk(
                visibility, fragments, spans, stencil, flat, bounds, counts, options.inBundles(), vectors && carries);
        butterflyWalk = new ButterflyWalk(quad, surfaces, stencil, fragments, visibility, counts);
    }

    void aim() {
        projector.aim(stage.view, stage.tile, stage.options.trim());
        culler.aim(stage.view, stage.tile, stage.options.trim());
        clipper.aim(stage.view, stage.tile);
    }

    /** Walks the quads of a draw that write depth. */
    void walkOpaque(int drawIndex) {
        if (!enter(drawIndex)) {
            return;
        }
        Draw draw = stage.bins.draw(drawIndex);
        for (int batch = 0, batches = mesh.prepare(draw); batch < batches; batch = Kernel.next(batch)) {
            int count = draw.shows(mesh.facing(batch)) ? culler.cull(draw, mesh, batch) : 0;
            if (count > 0) {
                firstEntry = mesh.firstEntry(batch);
                sieving.run(culler.listTouching(count));
            }
        }
    }

    /** Sieves so many listed quads of the batch in hand, and takes up those that pass. */
    private final class Sieving extends Kernel {
        @Override
        protected void loop(int listed) {
            Sieve sieve = visibility.sieve;
            for (int place = 0; place < listed; ) {
                place = sieve.sift(culler.boxes, place, listed);
                fetched += mesh.fetch(firstEntry, sieve.passed, sieve.passedCount);
                (sieve.passedCount > 1 && isUsual ? together : oneByOne).run(sieve.passedCount);
            }
        }
    }

    private final class OneByOne extends Kernel {
        @Override
        protected void loop(int passed) {
            for (int n = 0; n < passed; n = next(n)) {
                taking.run(firstEntry + visibility.sieve.passed[n]);
            }
        }
    }

    /** Walks a draw's translucent quads, farthest first. */
    void walkTranslucent(int drawIndex) {
        Draw draw = stage.bins.draw(drawIndex);
        if (draw.translucentCount() == 0 || !enter(drawIndex)) {
            return;
        }
        int batch = mesh.prepare(draw);
        if (culler.cull(draw, mesh, batch) > 0) {
            firstEntry = mesh.firstEntry(batch);
            sieving.run(culler.listTouching(draw, firstEntry));
        }
    }

    /** False if the tile hides the whole draw. */
    private boolean enter(int drawIndex) {
        stage.bins.boundsIn(stage.tile, drawIndex, bounds);
        if (visibility.hides(bounds)) {
            return false;
        }
        Draw draw = stage.bins.draw(drawIndex);
        mesh = stage.bins.mesh(drawIndex);
        isUsual = !draw.isTransformed()
                && stage.view.cuts.length == 0
                && (stage.options.trim() || !stage.options.slant());
        culler.enter(stage.view, draw);
        quad.enter(stage.bins, drawIndex);
        return true;
    }

    /** Takes up the quad at an entry, and finds whether it shows. */
    private final class Taking extends Kernel {
        @Override
        protected void loop(int entry) {
            Material material = quad.load(entry);
            Projector.Verdict verdict = projector.project(quad, stage.view, outline, bounds);
            boolean clipped = verdict == Projector.Verdict.CLIP;
            if (verdict == Projector.Verdict.DROP
                    || !quad.survives(stage.view.cuts)
                    || (clipped && clipper.misses(quad))) {
                return;
            }
            boolean trimmed = isTrimmed(material);
            // The others are tested row by row.
            if ((quad.isButterfly() || !trimmed) && !clipped && visibility.hides(bounds)) {
                return;
            }
            if (quad.isButterfly()) {
                counts.quads++;
                quad.loadLook(material);
                butterflyWalk.walk(stage, material);
                return;
            }
            boolean cutsOutline = quad.cutCount > 0 && !stage.options.carriesCoordinates();
            if ((clipped || cutsOutline) && !clip(cutsOutline, trimmed)) {
                return;
            }
            if (!trimmed) {
                spans.fill();
            } else if (!spans.trace(outline, growth(material))) {
                return;
            }
            if (flat.project(quad, material, stage.view, stage.centerX, stage.centerY)
                    && (!trimmed || rowWalk.dropHiddenRows())) {
                filling.run(entry);
            }
        }
    }

    /** Does for several quads at once what {@link Taking} does for one, and leaves it those that are unusual. */
    private final class InLanes extends Kernel {
        private final VectorProjector lanes = new VectorProjector(projector, stage.view);
        private final VectorEdges edges = new VectorEdges(lanes, spans);

        @Override
        protected void loop(int count) {
            int[] offsets = visibility.sieve.passed;
            lanes.project(stage.view, stage.bins.draw(quad.drawIndex), mesh, firstEntry, offsets, count);
            edges.find(count, growth(quad.select(firstEntry + offsets[0])));
            for (int lane = 0; lane < count; lane = next(lane)) {
                int entry = firstEntry + offsets[lane];
                Material material = quad.select(entry);
                if (!quad.isBasedOnFirstCorner() || !lanes.bound(lane, bounds)) {
                    taking.run(entry);
                } else if (!bounds.isEmpty()
                        && trace(lane, material)
                        && lanes.flatten(lane, material, flat)
                        && rowWalk.dropHiddenRows()) {
                    quad.isLevel = lanes.isLevel(lane);
                    if (stage.options.carriesCoordinates()) {
                        lanes.outline(lane, outline);
                    }
                    filling.run(entry);
                }
            }
        }

        private boolean trace(int lane, Material material) {
            if (edges.serve(lane)) {
                return spans.traceLane(lane);
            }
            lanes.outline(lane, outline);
            return spans.trace(outline, growth(material));
        }
    }

    private static float growth(Material material) {
        return material.layer() == Layer.SOLID ? Spans.GROWTH : 0;
    }

    /** Swollen translucent quads would blend twice along every seam. */
    private boolean isTrimmed(Material material) {
        return stage.options.trim() || material.layer() == Layer.TRANSLUCENT || !stage.options.slant();
    }

    private boolean clip(boolean toCuts, boolean trimmed) {
        clipper.clipToView(quad);
        if (toCuts) {
            clipper.clipToCuts(quad, stage.view);
        }
        return clipper.project(stage.view, stage.tile, trimmed ? TRIMMED_SWELL : UNTRIMMED_SWELL, outline, bounds)
                && !visibility.hides(bounds);
    }

    /** Fills the flat quad that was taken up. */
    private final class Filling extends Kernel {
        @Override
        protected void loop(int entry) {
            Material material = quad.material();
            counts.quads++;
            quad.loadLook(material);
            flat.map(quad, stage.view);
            Layer layer = material.layer();
            if (layer == Layer.CUTOUT || layer == Layer.HATCHED) {
                stencil.take(stage, quad, material);
                stencil.measure(quad, flat, spans, bounds);
            }
            int surface = surfaces.add(quad, material, flat);
            WalkOptions options = stage.options;
            if (!options.carriesCoordinates()) {
                rowWalk.walk(surface, layer);
                return;
            }
            slantWalk.begin(flat, options, surface, layer);
            if (options.slant()) {
                slantWalk.walk(flat, outline, bounds, options, isTrimmed(material));
            } else {
                slantWalk.walkRows(flat, outline, bounds, options);
            }
        }
    }
}
