package dev.edgepair.soft.internal;

import dev.edgepair.render.Backend;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Inspection;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Switch;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Trace;
import dev.edgepair.soft.internal.geometry.DrawBins;
import dev.edgepair.soft.internal.geometry.SoftMesh;
import dev.edgepair.soft.internal.geometry.TileGrid;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.texture.Channels;
import dev.edgepair.soft.internal.texture.Patterns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The software backend: keeps what was uploaded, and a {@link Pipeline} for the present switches. */
final class SoftBackend implements Backend {
    /** A player or a benchmark goes round the presets, and should find each one's buffers as it left them. */
    private static final int PIPELINES_KEPT = 4;

    /** The latest first. */
    private final Deque<Pipeline> pipelines = new ArrayDeque<>();

    private final Settings settings = new Settings();
    private final Patterns patterns = new Patterns();
    private final DrawBins bins = new DrawBins();
    private final List<SoftMesh> meshes = new ArrayList<>();
    private @Nullable Pipeline pipeline;
    private @Nullable Drawing drawing;
    private boolean switched;

    @Override
    public String description() {
        return String.format(
                Locale.ROOT,
                "edgepair soft: %s walk, %s perspective, %s filter, %d %s, %s",
                settings.get(Setting.WALK),
                settings.get(Setting.PERSPECTIVE),
                settings.get(Setting.FILTER),
                settings.threads(),
                settings.threads() == 1 ? "thread" : "threads",
                usesVectors() ? Lanes.LANES + " lanes" : "scalar");
    }

    private boolean usesVectors() {
        return simd() != Pipeline.Simd.OFF;
    }

    private Pipeline.Simd simd() {
        Pipeline.Simd wanted = settings.choice(Setting.SIMD, Pipeline.Simd.class);
        return wanted != Pipeline.Simd.OFF && VectorSupport.PRESENT ? wanted : Pipeline.Simd.OFF;
    }

    @Override
    public void uploadTexture(int slot, Texture texture) {
        patterns.upload(slot, texture);
    }

    @Override
    public void replaceTexture(int slot, Texture texture) {
        patterns.replace(slot, texture);
    }

    @Override
    public void releaseTexture(int slot) {
        patterns.release(slot);
    }

    @Override
    public void uploadMesh(int slot, Quads quads, int[] textureSlots) {
        while (meshes.size() <= slot) {
            meshes.add(SoftMesh.EMPTY);
        }
        meshes.set(slot, new SoftMesh(quads, textureSlots));
    }

    @Override
    public void releaseMesh(int slot) {
        meshes.set(slot, SoftMesh.EMPTY);
    }

    @Override
    public void draw(FramePlan plan) {
        Pipeline current = pipeline == null || switched ? switchPipeline() : pipeline;
        Frame frame = plan.frame();
        TileGrid grid =
                drawing != null && drawing.grid().width == frame.width() && drawing.grid().height == frame.height()
                        ? drawing.grid()
                        : new TileGrid(frame.width(), frame.height());
        drawing = new Drawing(plan.draws(), new View(plan), grid);
        try {
            current.draw(drawing);
        } catch (OutOfMemoryError e) {
            // Tiles take their buffers one by one, so they have filled the heap, and the caller needs room to clean up.
            drawing = null;
            grid.discard();
            throw e;
        }
    }

    private Pipeline switchPipeline() {
        Pipeline wanted = pipelines.stream()
                .filter(kept -> kept.serves(settings.techniques(), settings.threads(), simd()))
                .findFirst()
                .orElseGet(
                        () -> new Pipeline(settings.techniques(), settings.threads(), simd(), patterns, bins, meshes));
        pipelines.remove(wanted);
        pipelines.addFirst(wanted);
        if (pipelines.size() > PIPELINES_KEPT) {
            pipelines.removeLast().close();
        }
        pipeline = wanted;
        switched = false;
        return wanted;
    }

    private Drawing drawn() {
        return Objects.requireNonNull(drawing);
    }

    @Override
    public void readColor(int[] pixels) {
        drawn().grid().readColor(pixels);
    }

    @Override
    public void readDepth(float[] distances) {
        drawn().grid().readDepth(drawn().view(), distances);
    }

    @Override
    public void readQuads(int left, int top, int width, int height, int[] draws, int[] quads) {
        Objects.requireNonNull(pipeline).pick(new QuadWindow(left, top, width, height, draws, quads));
    }

    private Counts counts() {
        return pipeline == null ? new Counts() : pipeline.total();
    }

    @Override
    public Map<String, Long> counters() {
        Counts counts = counts();
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("quads", counts.quads);
        counters.put("segments", counts.segments);
        counters.put("dots", counts.dots);
        counters.put("pixels", counts.pixels);
        counters.put("channelTaps", Channels.COUNT * counts.pixels + counts.extraTaps);
        counters.put("channelTapsUnskipped", Channels.COUNT * counts.pixels + counts.extraTapsUnskipped);
        counters.put("textureReads", counts.pixels + counts.extraReads);
        counters.put("textureReadsUnskipped", counts.pixels + counts.extraReadsUnskipped);
        counters.put("simd", usesVectors() ? 1L : 0L);
        return counters;
    }

    @Override
    public Map<String, Long> stageNanos() {
        Counts counts = counts();
        Map<String, Long> stages = new LinkedHashMap<>();
        stages.put("bin", pipeline == null ? 0L : pipeline.binNanos.get());
        stages.put("walk", counts.walkNanos);
        stages.put("shade", counts.shadeNanos);
        stages.put("blend", counts.blendNanos);
        return stages;
    }

    @Override
    public List<Switch> switches() {
        return settings.switches();
    }

    @Override
    public void set(String name, String value) {
        settings.set(name, value);
        switched = true;
    }

    @Override
    public Optional<Inspection> inspect(int x, int y) {
        return Optional.of(new Inspector(Objects.requireNonNull(pipeline), patterns, drawn(), x, y).explain());
    }

    @Override
    public Optional<Trace> trace(int x, int y) {
        return new Inspector(Objects.requireNonNull(pipeline), patterns, drawn(), x, y).trace();
    }

    @Override
    public void close() {
        pipelines.forEach(Pipeline::close);
    }
}
