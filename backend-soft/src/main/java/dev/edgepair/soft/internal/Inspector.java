package dev.edgepair.soft.internal;

import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Inspection;
import dev.edgepair.render.Material;
import dev.edgepair.render.Trace;
import dev.edgepair.soft.internal.geometry.Clipper;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.texture.Lookup;
import dev.edgepair.soft.internal.texture.Patterns;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.WalkOptions;
import dev.edgepair.soft.internal.walk.slant.EdgePair;
import dev.edgepair.soft.internal.walk.slant.PairTracer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Explains a pixel by drawing its tile once more and watching the frontmost fragment go through the filter. */
final class Inspector {
    private static final int OUTLINE = 0xFFFFFFFF;
    private static final int EDGE_A = 0xFFFF4040;
    private static final int EDGE_B = 0xFF40A0FF;
    private static final int SEGMENT = 0xB0FFE840;

    /** Segments lie under a pixel apart, so only one in so many is drawn. */
    private static final int SEGMENT_SPACING = 8;

    private static final int MAX_NAME = 42;

    private final Pipeline pipeline;
    private final Patterns patterns;
    private final View view;
    private final ScreenTile tile;
    private final TilePainter painter;
    private final int x;
    private final int y;
    private final Quad quad = new Quad();
    private final List<String> lines = new ArrayList<>();
    private final List<Inspection.Stroke> strokes = new ArrayList<>();
    private List<String> lookup = List.of();
    private List<Trace.Address> address = List.of();
    private int bank;
    private int surface;
    private float distance;

    Inspector(Pipeline pipeline, Patterns patterns, Drawing drawing, int x, int y) {
        this.pipeline = pipeline;
        this.patterns = patterns;
        this.x = x;
        this.y = y;
        view = drawing.view();
        ScreenTile drawn = drawing.grid().at(x, y);
        tile = new ScreenTile(drawn.column, drawn.row, drawn.left, drawn.top, drawn.width, drawn.height);
        painter = pipeline.newPainter(drawing, Vectoring.NONE);
    }

    Inspection explain() {
        paint();
        lines.add(String.format(Locale.ROOT, "pixel %d,%d  #%06x", x, y, tile.colorAt(at()) & 0xFFFFFF));
        if (surface == 0) {
            lines.add("sky: no quad covers it");
        } else {
            explainQuad();
            lines.addAll(lookup);
        }
        return new Inspection(lines, strokes);
    }

    Optional<Trace> trace() {
        paint();
        if (surface == 0) {
            return Optional.empty();
        }
        Material material = loadQuad();
        var flat = new FlatQuad();
        List<Trace.Register> registers = List.of();
        if (!quad.isButterfly()
                && quad.survives(view.cuts)
                && flat.project(quad, material, view, view.centerX(tile), view.centerY(tile))) {
            quad.loadLook(material);
            flat.map(quad, view);
            registers = PairTracer.trace(flat, outline(), tile, pipeline.techniques.walk());
        }
        return Optional.of(new Trace(registers, patterns.memory().rowsOf(bank), address.get(0), address.get(1)));
    }

    private void paint() {
        painter.shader.witness = this::watch;
        painter.paint(view, tile);
    }

    private Material loadQuad() {
        return quad.load(pipeline.bins, painter.surfaces.drawOf(surface), painter.surfaces.entryOf(surface));
    }

    private Outline outline() {
        var clipper = new Clipper();
        var outline = new Outline();
        clipper.aim(view, tile);
        clipper.clipToView(quad);
        clipper.project(view, tile, 0, outline, new Rect());
        return outline;
    }

    private int at() {
        return (y - tile.top) * ScreenTile.STRIDE + x - tile.left;
    }

    private void watch(Fragments batch) {
        for (int i = 0; i < batch.count; i++) {
            boolean shows = batch.alphaMatters ? batch.depth[i] > tile.depthAt(at()) : batch.surface[i] != 0;
            if (shows && batch.x[i] == x - tile.left && batch.y[i] == y - tile.top) {
                surface = batch.surface[i];
                distance = view.distance(intBitsToFloat(batch.depth[i]));
                lookup = Lookup.explain(batch, i, painter.filter, pipeline.techniques.filter(), patterns);
                address = List.of(
                        Lookup.address(batch, i, painter.filter, 0), Lookup.address(batch, i, painter.filter, 1));
                bank = batch.bank[i];
            }
        }
    }

    private void explainQuad() {
        Material material = loadQuad();
        lines.add(String.format(
                Locale.ROOT,
                "%s %s, %.1f blocks away",
                material.layer().name().toLowerCase(Locale.ROOT),
                quad.isButterfly() ? "butterfly" : "quad",
                distance));
        String name = material.texture().name().replaceAll("[^ -~]", "?");
        lines.add("texture " + name.substring(Math.max(name.length() - MAX_NAME, 0)));
        Outline outline = outline();
        for (int from = outline.count - 1, to = 0; to < outline.count; from = to++) {
            stroke(outline.x[from], outline.y[from], outline.x[to], outline.y[to], OUTLINE);
        }
        if (pipeline.techniques.walk().slant() || quad.isButterfly()) {
            explainPairs(outline, pipeline.techniques.walk());
        } else {
            explainRows(outline);
        }
    }

    /** Clipping may have left a fan of quads, each with its own pair. */
    private void explainPairs(Outline outline, WalkOptions options) {
        int steps = 0;
        int patentSteps = 0;
        for (int second = 1; second < outline.count - 1; second += 2) {
            var pair = new EdgePair();
            outline.fanQuad(second, pair.x, pair.y);
            pair.choose(options.shortestPair());
            int count = pair.count(options.tightCount());
            strokePair(pair, count);
            steps += count;
            patentSteps += pair.count(false);
        }
        lines.add("edge pair in red and blue; 1 segment in " + SEGMENT_SPACING + " shown");
        lines.add(steps + " steps; the patent's count is " + patentSteps);
    }

    private void strokePair(EdgePair pair, int count) {
        for (int step = 0; step <= count; step += SEGMENT_SPACING) {
            double share = (double) step / count;
            stroke(
                    EdgePair.along(pair.x, pair.startOfA(), pair.endOfA(), share),
                    EdgePair.along(pair.y, pair.startOfA(), pair.endOfA(), share),
                    EdgePair.along(pair.x, pair.startOfB(), pair.endOfB(), share),
                    EdgePair.along(pair.y, pair.startOfB(), pair.endOfB(), share),
                    SEGMENT);
        }
        edge(pair, pair.startOfA(), pair.endOfA(), EDGE_A);
        edge(pair, pair.startOfB(), pair.endOfB(), EDGE_B);
    }

    private void edge(EdgePair pair, int from, int to, int color) {
        stroke(pair.x[from], pair.y[from], pair.x[to], pair.y[to], color);
    }

    private void explainRows(Outline outline) {
        lines.add("row walk; 1 row in " + SEGMENT_SPACING + " shown");
        for (int row = y % SEGMENT_SPACING - tile.top; row < view.frame.height() - tile.top; row += SEGMENT_SPACING) {
            if (outline.holdsRow(row)) {
                stroke(outline.crossing(row, -1), row, outline.crossing(row, 1), row, SEGMENT);
            }
        }
    }

    private void stroke(double x0, double y0, double x1, double y1, int color) {
        float left = tile.left + 0.5f;
        float top = tile.top + 0.5f;
        strokes.add(
                new Inspection.Stroke((float) x0 + left, (float) y0 + top, (float) x1 + left, (float) y1 + top, color));
    }
}
