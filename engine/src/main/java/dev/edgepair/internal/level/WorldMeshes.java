package dev.edgepair.internal.level;

import dev.edgepair.internal.level.MeshWorkers.Job;
import dev.edgepair.internal.level.MeshWorkers.Result;
import dev.edgepair.internal.mesh.CapMesher;
import dev.edgepair.internal.mesh.SectionMesh;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a renderer supplied with the meshes of a world. It belongs to the renderer's thread, and a draw list that it
 * has added to is good until its next call.
 */
public class WorldMeshes implements AutoCloseable {
    public static final int DEFAULT_DISTANCE = 12;

    /** An update uploads for an eighth of the time since the last, within these limits. */
    private static final long MIN_UPLOAD_NANOS = 500_000;

    private static final long MAX_UPLOAD_NANOS = 20_000_000;

    /** One block touches at most four columns. Larger edits are left to the workers. */
    private static final int COLUMNS_MESHED_AT_ONCE = 4;

    /** Blocks are kept a little beyond the meshes, which need their neighbours. */
    private static final int BLOCK_MARGIN = 2;

    private final LoadedWorld world;
    private final Watch watch;
    private final Renderer renderer;
    private final MeshWorkers workers;
    private final SectionSweep visibility;
    private final CapMesher capMesher = new CapMesher();
    private final Map<ChunkPos, List<ShownSection>> shown = new HashMap<>();

    /** Shown, but near an edit made since. */
    private final Set<ChunkPos> stale = new HashSet<>();

    /** In the order in which to load them. */
    private Set<ChunkPos> wanted = new LinkedHashSet<>();

    private @Nullable ViewRange range;
    private int distance = DEFAULT_DISTANCE;
    private boolean needsScheduling;
    private boolean needsArranging;
    private long lastUpdate = System.nanoTime();

    public WorldMeshes(LoadedWorld world, Renderer renderer) {
        this.world = world;
        this.renderer = renderer;
        watch = world.watch();
        workers = new MeshWorkers(world);
        visibility = new SectionSweep(world);
    }

    /** Sets how many chunks away the world is shown, from the next update or load. */
    public void setDistance(int chunks) {
        if (chunks < 1) {
            throw new IllegalArgumentException("the view distance must be at least 1, not " + chunks);
        }
        distance = chunks;
    }

    /** Shows the latest edits and some of what the workers have finished. Call it once a frame. */
    public void update(Camera camera) {
        update(camera, Math.max(MIN_UPLOAD_NANOS, Math.min(MAX_UPLOAD_NANOS, (System.nanoTime() - lastUpdate) / 8)));
    }

    public void update(Camera camera, long budget) {
        follow(camera);
        showEdits();
        long start = System.nanoTime();
        lastUpdate = start;
        for (Result result = workers.poll(); result != null; result = workers.poll()) {
            show(result);
            if (System.nanoTime() - start > budget) {
                break;
            }
        }
        schedule();
    }

    /** Loads exactly what is in range of a camera, on all cores. {@code progress} hears shares from 0 to 1. */
    public void loadAround(Camera camera, DoubleConsumer progress) {
        follow(camera);
        finish(progress);
    }

    /** Loads every chunk that the source has stored, on all cores. */
    public void loadAll(DoubleConsumer progress) {
        range = null;
        want(world.edited().chunks());
        finish(progress);
    }

    /** The share of the wanted chunks that is shown. */
    public double progress() {
        return wanted.isEmpty() ? 0 : shown.size() / (double) wanted.size();
    }

    /** Whether everything within {@code chunks} of a camera, or within the view distance if that is less, is shown. */
    public boolean isReadyAround(Camera camera, int chunks) {
        return shown.keySet()
                .containsAll(
                        ViewRange.around(camera, Math.min(chunks, distance)).nearestFirst());
    }

    /** Adds the sections that may be visible, and hatched caps where the frame's planes cut solid blocks. */
    public void addTo(DrawList list, Frame frame) {
        if (needsArranging) {
            visibility.arrange(shown.values());
            needsArranging = false;
        }
        if (visibility.canCull(frame)) {
            visibility.sweep(frame, section -> section.addTo(list));
            return;
        }
        for (List<ShownSection> column : new TreeMap<>(shown).values()) {
            for (ShownSection section : column) {
                section.addTo(list);
                section.addCapsTo(list, frame.planes(), world, capMesher);
            }
        }
    }

    private void follow(Camera camera) {
        ViewRange now = ViewRange.around(camera, distance);
        if (!now.equals(range)) {
            range = now;
            want(now.nearestFirst());
            watch.keep(now.widened(BLOCK_MARGIN));
            world.trim();
        }
    }

    private void want(List<ChunkPos> chunks) {
        wanted = new LinkedHashSet<>(chunks);
        shown.forEach((pos, column) -> {
            if (!wanted.contains(pos)) {
                column.forEach(ShownSection::close);
            }
        });
        needsArranging |= shown.keySet().retainAll(wanted);
        stale.retainAll(wanted);
        needsScheduling = true;
    }

    /** The shape of an edit shows at once. Its light reaches the columns about it when the workers get to them. */
    private void showEdits() {
        List<ChunkPos> reshaped = watch.takeReshaped();
        for (ChunkPos pos : reshaped) {
            new ViewRange(pos, 1)
                    .nearestFirst().stream().filter(shown::containsKey).forEach(stale::add);
            needsScheduling = true;
        }
        for (ChunkPos pos : reshaped.subList(0, Math.min(reshaped.size(), COLUMNS_MESHED_AT_ONCE))) {
            if (shown.containsKey(pos)) {
                show(workers.runHere(job(pos)));
            }
        }
    }

    private void finish(DoubleConsumer progress) {
        showEdits();
        while (shown.size() < wanted.size() || !stale.isEmpty()) {
            schedule();
            Result result = workers.take();
            if (result == null) {
                needsScheduling = true;
            } else {
                show(result);
                progress.accept(progress());
            }
        }
        progress.accept(1);
    }

    private void schedule() {
        if (needsScheduling) {
            needsScheduling = false;
            List<Job> jobs = new ArrayList<>();
            for (ChunkPos pos : wanted) {
                if (!shown.containsKey(pos) || stale.contains(pos)) {
                    jobs.add(job(pos));
                }
            }
            workers.schedule(jobs);
        }
    }

    private Job job(ChunkPos pos) {
        List<ShownSection> column = shown.get(pos);
        return new Job(
                pos,
                column == null
                        ? List.of()
                        : column.stream().map(section -> section.made).toList());
    }

    private void show(Result result) {
        ChunkPos pos = result.around().pos();
        if (!wanted.contains(pos)) {
            return;
        }
        if (!world.isCurrent(result.around())) {
            needsScheduling = true;
            return;
        }
        List<ShownSection> unused = new ArrayList<>(shown.getOrDefault(pos, List.of()));
        List<ShownSection> column = new ArrayList<>();
        for (SectionMesh made : result.meshes()) {
            column.add(keepOrUpload(unused, pos, made));
        }
        unused.forEach(ShownSection::close);
        shown.put(pos, column);
        stale.remove(pos);
        needsArranging = true;
    }

    private ShownSection keepOrUpload(List<ShownSection> unused, ChunkPos pos, SectionMesh made) {
        for (int i = 0; i < unused.size(); i++) {
            if (unused.get(i).made.equals(made)) {
                return unused.remove(i);
            }
        }
        return new ShownSection(renderer, pos, made);
    }

    /** Stops the workers and frees the meshes. */
    @Override
    public void close() {
        workers.close();
        world.forget(watch);
        range = null;
        want(List.of());
    }
}
