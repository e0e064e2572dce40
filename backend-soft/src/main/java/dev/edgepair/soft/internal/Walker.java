package dev.edgepair.soft.internal;

import dev.edgepair.render.Draw;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.Clipper;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.Projector;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.SoftMesh;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Surfaces;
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
    private final Projector projector;
    private final Spans spans;
    private final RowWalk rowWalk;

    private final SlantWalk slantWalk;
    private final ButterflyWalk butterflyWalk;
    private final Visibility visibility;
    private final Surfaces surfaces;
    private final Stencil stencil;
    private final Counts counts;

    Walker(
            Visibility visibility,
            Surfaces surfaces,
            Stencil stencil,
            Fragments fragments,
            Counts counts,
            boolean vectors) {
        this.stencil = stencil;
        this.visibility = visibility;
        this.surfaces = surfaces;
        this.counts = counts;
        projector = Projector.create(vectors);
        spans = Spans.create(vectors);
        rowWalk = RowWalk.create(visibility, fragments, spans, stencil, flat, vectors);
        slantWalk = new SlantWalk(visibility, fragments, spans, stencil, flat, bounds, counts, vectors);
        butterflyWalk = new ButterflyWalk(quad, surfaces, stencil, fragments, visibility, counts);
    }

    void aim(Stage stage) {
        projector.aim(stage.view, stage.tile, stage.options.trim());
        clipper.aim(stage.view, stage.tile);
    }

    /** Walks a draw's translucent quads, farthest first, or all its others. */
    void walk(Stage stage, int drawIndex, boolean translucent) {
        stage.bins.boundsIn(stage.tile, drawIndex, bounds);
        if (visibility.hides(bounds)) {
            return;
        }
        Draw draw = stage.bins.draw(drawIndex);
        SoftMesh mesh = stage.bins.mesh(drawIndex);
        int kept = translucent
                ? projector.projectTranslucent(stage.view, draw, mesh)
                : projector.projectOpaque(stage.view, draw, mesh);
        for (int n = 0; n < kept; n++) {
            int handle = projector.kept(n);
            projector.boundsOf(handle, bounds);
            if (projector.needsClipping(handle) || !visibility.hides(bounds)) {
                walkQuad(stage, drawIndex, handle);
            }
        }
    }

    private void walkQuad(Stage stage, int drawIndex, int handle) {
        Material material = quad.load(stage.bins, drawIndex, projector.entry(handle));
        boolean clipped = projector.needsClipping(handle);
        if (!quad.survives(stage.view.cuts) || (clipped && clipper.misses(quad))) {
            return;
        }
        if (quad.isButterfly()) {
            counts.quads++;
            quad.loadLook();
            butterflyWalk.walk(stage, material);
            return;
        }
        // Swollen translucent quads would blend twice along every seam.
        boolean translucent = material.layer() == Layer.TRANSLUCENT;
        boolean trimmed = stage.options.trim() || translucent || !stage.options.slant();
        boolean cutsOutline = quad.cutCount > 0 && !stage.options.carriesCoordinates();
        if (!clipped && !cutsOutline) {
            projector.cornersOf(handle, outline);
        } else if (!clip(stage, cutsOutline, trimmed)) {
            return;
        }
        if (!trimmed) {
            spans.fill(bounds);
        } else if (!spans.trace(outline, material.layer() == Layer.SOLID ? Spans.GROWTH : 0, bounds)) {
            return;
        }
        if (flat.project(quad, material, stage.view, stage.centerX, stage.centerY)) {
            rowWalk.begin();
            if (!trimmed || rowWalk.dropHiddenRows(bounds)) {
                fill(stage, material, trimmed);
            }
        }
    }

    private boolean clip(Stage stage, boolean toCuts, boolean trimmed) {
        clipper.clipToView(quad);
        if (toCuts) {
            clipper.clipToCuts(quad, stage.view);
        }
        return clipper.project(stage.view, stage.tile, trimmed ? TRIMMED_SWELL : UNTRIMMED_SWELL, outline, bounds)
                && !visibility.hides(bounds);
    }

    private void fill(Stage stage, Material material, boolean trimmed) {
        counts.quads++;
        quad.loadLook();
        flat.map(quad, stage.view);
        Layer layer = material.layer();
        if (layer == Layer.CUTOUT || layer == Layer.HATCHED) {
            stencil.take(stage, quad, material);
            stencil.measure(quad, flat, spans, bounds);
        }
        int surface = surfaces.add(quad, material, flat);
        WalkOptions options = stage.options;
        if (!options.carriesCoordinates()) {
            rowWalk.walk(bounds, surface, layer, counts);
            return;
        }
        slantWalk.begin(options, surface, layer);
        if (options.slant()) {
            slantWalk.walk(flat, outline, bounds, options, trimmed);
        } else {
            slantWalk.walkRows(flat, outline, bounds, options);
        }
    }
}
