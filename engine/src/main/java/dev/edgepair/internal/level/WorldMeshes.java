package dev.edgepair.internal.level;

import dev.edgepair.internal.level.MeshWorkers.Result;
import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.mesh.CapMesher;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a renderer supplied with the meshes of a world. One thread uses it at a time, and a draw list that it has added to
 * is good until its next call. Until it is given a renderer it only lights and meshes, which any thread may do.
 */
public final class WorldMeshes implements AutoCloseable {
    /** As a distance: every stored chunk. */
    public static final int WHOLE = 0;

    public static final int DEFAULT_DISTANCE = 12;

    /** An update uploads for an eighth of the time since the last, within these limits. */
    private static final long MIN_UPLOAD_NANOS = 500_000;

    private static final long MAX_UPLOAD_NANOS = 20_000_000;

    /** One block touches at most four columns. Larger edits are left to the workers. */
    private static final int COLUMNS_MESHED_AT_ONCE = 4;

    /** Blocks are kept a little beyond the meshes, which need their neighbours. */
    private static final int BLOCK_MARGIN = 2;

    /** After this many frames that needed nothing new, meshing the rest is cheaper than going on asking... */
    private static final int IDLE_FLOODS = 24;

    /** ...unless there are more columns than this, whose memory matters more. */
    private static final int MAX_COLUMNS_UNSEEN = 4096;

    private static final long RETRY_NANOS = 2_000_000_000;

    private final LoadedWorld world;
    private final Watch watch;
    private final MeshWorkers workers;
    private final SectionSweep sweep;
    private @Nullable Renderer renderer;
    private @Nullable CapMesher capMesher;
    private Consumer<String> holes = message -> {};

    /** The columns in range, nearest first. */
    private Map<ChunkPos, ShownColumn> columns = new LinkedHashMap<>();

    private @Nullable ViewRange range;
    private int distance = DEFAULT_DISTANCE;

    /** Counts the times that changes were heard of. */
    private long now;

    private int idleFloods;
    private boolean allFresh;
    private boolean needsScheduling;
    private boolean needsArranging;
    private long lastUpdate = System.nanoTime();
    private @Nullable Long retryAt;

    public WorldMeshes(LoadedWorld world) {
        this.world = world;
        watch = world.watch();
        workers = new MeshWorkers(world);
        sweep = new SectionSweep(world);
    }

    /** @param newHoles hears why, when a live view first has to leave a hole */
    public void attach(Renderer newRenderer, Consumer<String> newHoles) {
        renderer = newRenderer;
        holes = newHoles;
    }

    /** Sets how many chunks away the world is shown, or {@link #WHOLE}, from the next update or load. */
    public void setDistance(int chunks) {
        distance = chunks;
    }

    /** Shows the latest edits and some of what the workers have finished. Call it once a frame. */
    public void update(Camera camera) {
        update(camera, Math.max(MIN_UPLOAD_NANOS, Math.min(MAX_UPLOAD_NANOS, (System.nanoTime() - lastUpdate) / 8)));
    }

    public void update(Camera camera, long budgetNanos) {
        follow(camera);
        reshape(hearChanges());
        lastUpdate = System.nanoTime();
        for (Result result = workers.poll(); result != null; result = workers.poll()) {
            showOrLeaveHole(result);
            if (System.nanoTime() - lastUpdate > budgetNanos) {
                break;
            }
        }
        if (retryAt != null && lastUpdate - retryAt > 0) {
            retryAt = null;
            needsScheduling = true;
        }
        if (needsScheduling) {
            needsScheduling = false;
            List<MeshJob> jobs = wholeJobs(retryAt == null);
            if (distance == WHOLE) {
                jobs.sort(Comparator.comparingDouble(job -> Math.hypot(
                        16.0 * job.column().pos.x() + 8 - camera.x(),
                        16.0 * job.column().pos.z() + 8 - camera.z())));
            }
            workers.schedule(jobs);
        }
    }

    /** Loads, on all cores, what a frame can show. {@code progress} hears shares from 0 to 1. */
    public void load(Frame frame, DoubleConsumer progress) {
        follow(frame.camera());
        hearChanges();
        Vec3 towardSun = frame.sun().map(Sun::toward).orElse(null);
        boolean isVast = columns.size() > MAX_COLUMNS_UNSEEN;
        // A shadow's last bit depends on which hidden meshes are drawn, so only a vast view gives that up for memory.
        boolean spares = towardSun == null ? isVast || idleFloods < IDLE_FLOODS : isVast && !world.isFinite();
        if (allFresh || !spares) {
            finishAll(progress);
            return;
        }
        double split = towardSun == null ? 1 : 0.5;
        SightFlood sight = SightFlood.ofCamera(world, frame, columns.keySet(), distance == WHOLE);
        int ordered = finish(sight, UnaryOperator.identity(), share -> progress.accept(split * share));
        if (towardSun != null) {
            ordered += finish(
                    SightFlood.ofSun(world, frame, columns.keySet(), towardSun),
                    visitor -> new OpenEdge(frame.camera(), distance, towardSun, visitor),
                    share -> progress.accept(split + (1 - split) * share));
        }
        idleFloods += ordered == 0 ? 1 : 0;
        progress.accept(1);
    }

    /** Loads everything in range of a camera, on all cores. */
    public void loadAround(Camera camera, DoubleConsumer progress) {
        follow(camera);
        hearChanges();
        finishAll(progress);
    }

    /** The share of the columns in range that is shown whole. */
    public double progress() {
        int ready = 0;
        for (ShownColumn column : columns.values()) {
            ready += isReady(column) ? 1 : 0;
        }
        return range == null ? 0 : columns.isEmpty() ? 1 : ready / (double) columns.size();
    }

    /** Whether everything within {@code chunks} of a camera, or within the view distance if that is less, is shown. */
    public boolean isReadyAround(Camera camera, int chunks) {
        if (distance == WHOLE) {
            ViewRange near = ViewRange.around(camera, chunks);
            return range != null
                    && columns.values().stream().allMatch(column -> !near.holds(column.pos) || isReady(column));
        }
        return ViewRange.around(camera, Math.min(chunks, distance)).nearestFirst().stream()
                .allMatch(pos -> isReady(columns.get(pos)));
    }

    private static boolean isReady(@Nullable ShownColumn column) {
        return column != null && (column.hasBeenWhole() || column.failed);
    }

    /** Adds the sections that may be visible, and hatched caps where the frame's planes cut solid blocks. */
    public void addTo(DrawList list, Frame frame) {
        Renderer target = Objects.requireNonNull(renderer);
        if (needsArranging) {
            sweep.arrange(columns.values());
            needsArranging = false;
        }
        if (sweep.canCull(frame)) {
            sweep.sweep(frame, section -> section.addTo(list, target));
            if (frame.sun().isPresent()) {
                sweep.forEachUnseen(section -> section.addCasterTo(list, target));
            }
            return;
        }
        for (ShownColumn column : new TreeMap<>(columns).values()) {
            for (ShownSection section : column.sections) {
                section.addTo(list, target);
                if (section.isCutBy(frame.planes())) {
                    capMesher = capMesher != null ? capMesher : new CapMesher();
                    section.addCapsTo(list, target, frame.planes(), world, capMesher);
                }
            }
        }
    }

    private void follow(Camera camera) {
        ViewRange wanted = distance == WHOLE
                ? ViewRange.around(Camera.at(0, 0, 0, 0, 0), WHOLE)
                : ViewRange.around(camera, distance);
        if (range != null && wanted.isSameAs(range)) {
            return;
        }
        range = wanted;
        Map<ChunkPos, ShownColumn> before = columns;
        columns = new LinkedHashMap<>();
        for (ChunkPos pos : distance == WHOLE ? world.edited().chunks() : wanted.nearestFirst()) {
            ShownColumn kept = before.remove(pos);
            columns.put(pos, kept != null ? kept : new ShownColumn(pos));
        }
        idleFloods = 2 * before.size() > columns.size() ? 0 : idleFloods;
        before.values().forEach(ShownColumn::close);
        watch.keep(distance == WHOLE ? null : wanted.widened(BLOCK_MARGIN));
        world.trim();
        allFresh = false;
        needsArranging = true;
        needsScheduling = true;
    }

    /** Marks as stale each column that the light of a change can reach. */
    private List<Box> hearChanges() {
        List<Box> changes = watch.take();
        now += changes.isEmpty() ? 0 : 1;
        for (Box box : changes) {
            if (distance == WHOLE) {
                ViewRange.chunksNear(box, 0).forEach(pos -> columns.computeIfAbsent(pos, ShownColumn::new));
            }
            SectionSpan reached = SectionSpan.litBy(box, world::peeksRock);
            for (ChunkPos pos : ViewRange.chunksNear(box, LightField.FULL)) {
                ShownColumn column = columns.get(pos);
                if (column != null) {
                    column.outdate(reached, now);
                    allFresh = false;
                    needsScheduling = true;
                }
            }
        }
        return changes;
    }

    /** The shape of a small edit shows at once. Its light reaches the sections about it when the workers get to them. */
    private void reshape(List<Box> changes) {
        int left = COLUMNS_MESHED_AT_ONCE;
        for (Box box : changes) {
            for (ChunkPos pos : ViewRange.chunksNear(box, 1)) {
                ShownColumn column = columns.get(pos);
                if (left > 0
                        && column != null
                        && (distance == WHOLE || column.hasBeenWhole())
                        && world.isReadAround(pos)) {
                    left--;
                    showOrLeaveHole(workers.runHere(column.job(
                            y -> y >= box.minY() - 1 >> 4 && y <= box.maxY() >> 4, now)));
                }
            }
        }
    }

    private List<MeshJob> wholeJobs(boolean withHoles) {
        List<MeshJob> jobs = new ArrayList<>();
        for (ShownColumn column : columns.values()) {
            if (!column.isFresh() && (withHoles || !column.failed)) {
                jobs.add(column.wholeJob(now));
            }
        }
        return jobs;
    }

    private void finishAll(DoubleConsumer progress) {
        // A job that was started before the last change leaves its column stale, and so takes a second round.
        double reported = 0;
        while (!allFresh) {
            List<MeshJob> jobs = wholeJobs(true);
            workers.schedule(jobs);
            reported = drain(jobs.size(), reported, progress);
            allFresh = jobs.isEmpty();
        }
        progress.accept(1);
    }

    /** Meshes what a flood finds, once {@code widening} has added to it. Returns how many columns needed work. */
    private int finish(SightFlood flood, UnaryOperator<SightFlood.Visitor> widening, DoubleConsumer progress) {
        workers.schedule(List.of());
        needsScheduling = true;
        workers.preload(flood.columns().stream()
                .filter(pos -> !world.isLoaded(pos.x() << 4, pos.z() << 4))
                .toList());
        var tally = new Object() {
            int visited;
            int ordered;
            int done;
            double share;
        };
        flood.run(widening.apply((blocks, seen) -> {
            MeshJob job =
                    Objects.requireNonNull(columns.get(blocks.chunk().pos())).jobFor(blocks, seen, now);
            if (job != null) {
                workers.add(job);
                tally.ordered++;
            }
            for (Result result = workers.poll(); result != null; result = workers.poll()) {
                show(result);
                tally.done++;
            }
            double finished = ++tally.visited - tally.ordered + tally.done;
            tally.share = Math.max(
                    tally.share, Math.min(0.99, finished / flood.columns().size()));
            progress.accept(tally.share);
        }));
        drain(tally.ordered - tally.done, tally.share, progress);
        return tally.ordered;
    }

    /** Shows every job's result, while progress goes from {@code from} toward 1. Returns how far it got. */
    private double drain(int jobs, double from, DoubleConsumer progress) {
        double share = from;
        int done = 0;
        for (Result result = workers.take(); result != null; result = workers.take()) {
            show(result);
            share = Math.min(1, from + (1 - from) * ++done / Math.max(1, jobs));
            progress.accept(share);
        }
        return share;
    }

    private void showOrLeaveHole(Result result) {
        if (result.failure() instanceof SourceFailure failure) {
            result.job().column().failed = true;
            retryAt = System.nanoTime() + RETRY_NANOS;
            holes.accept(failure.getMessage() + "; left as a hole, as any others will be");
            holes = message -> {};
        } else {
            show(result);
        }
    }

    /** Throws what the job threw. */
    private void show(Result result) {
        Throwable failure = result.failure();
        if (failure != null) {
            workers.schedule(List.of());
            needsScheduling = true;
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
        ShownColumn column = result.job().column();
        needsArranging |= column.accept(result.job(), result.meshes());
        needsScheduling |= column.hasOutrun(result.job());
        for (int i = 0; i < column.sections.size() && renderer != null; i++) {
            column.sections.get(i).upload(renderer);
        }
    }

    /** Stops the workers and frees the meshes. */
    @Override
    public void close() {
        workers.close();
        world.forget(watch);
        columns.values().forEach(ShownColumn::close);
        columns.clear();
    }
}
