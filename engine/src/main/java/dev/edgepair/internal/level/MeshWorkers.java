package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.Mesher;
import dev.edgepair.internal.mesh.SectionMesh;
import dev.edgepair.internal.world.ChunkPos;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads that load, light and mesh columns. They leave one core to their owner, who can also join in. */
final class MeshWorkers implements AutoCloseable {
    /** @param failure what the job threw, if it did */
    record Result(
            MeshJob job, List<SectionMesh> meshes, @Nullable Throwable failure) {}

    /** Workers rest when this many results wait, so that a slow owner does not fill the heap. */
    private static final int BACKLOG = 128;

    /** Longer than any job takes, unless its source is stuck. */
    private static final long CLOSING_MILLIS = 1000;

    private final LoadedWorld world;
    private final List<Thread> threads = new ArrayList<>();
    private final Deque<MeshJob> waiting = new ArrayDeque<>();
    private final Deque<Result> finished = new ArrayDeque<>();

    /** Chunks that will be needed, for workers with nothing else to do. */
    private final Deque<ChunkPos> toLoad = new ArrayDeque<>();

    /** Jobs that were started, and whose results have not been taken. */
    private final List<MeshJob> started = new ArrayList<>();

    /** Empty while it is at work, so that closing on another thread cannot hand it on. */
    private final AtomicReference<@Nullable Mesher> ownersMesher = new AtomicReference<>();

    private boolean closed;

    MeshWorkers(LoadedWorld world) {
        this.world = world;
    }

    /** Replaces the jobs that have not been started, leaving out any whose column is being meshed whole. */
    synchronized void schedule(List<MeshJob> jobs) {
        waiting.clear();
        toLoad.clear();
        Set<ShownColumn> busy = new HashSet<>();
        for (MeshJob job : started) {
            if (job.isWhole()) {
                busy.add(job.column());
            }
        }
        for (MeshJob job : jobs) {
            if (!busy.contains(job.column())) {
                waiting.add(job);
            }
        }
        wake();
    }

    synchronized void add(MeshJob job) {
        waiting.add(job);
        wake();
    }

    synchronized void preload(List<ChunkPos> chunks) {
        toLoad.addAll(chunks);
        wake();
    }

    private void wake() {
        int helpers = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        while (threads.size() < Math.min(waiting.size() + toLoad.size(), helpers)) {
            var thread = new Thread(this::work, "edgepair-mesher-" + threads.size());
            thread.setDaemon(true);
            thread.setPriority(Thread.MIN_PRIORITY);
            threads.add(thread);
            thread.start();
        }
        notifyAll();
    }

    /** A finished job, if there is one. */
    synchronized @Nullable Result poll() {
        Result result = finished.poll();
        if (result != null) {
            started.removeIf(job -> job == result.job());
            if (finished.size() == BACKLOG - 1) {
                notifyAll();
            }
        }
        return result;
    }

    /** A finished job, done on this thread if need be, or null when none is left. */
    @Nullable
    Result take() {
        MeshJob job;
        synchronized (this) {
            toLoad.clear();
            while (finished.isEmpty() && waiting.isEmpty() && !started.isEmpty()) {
                pause();
            }
            Result result = poll();
            if (result != null || waiting.isEmpty()) {
                return result;
            }
            job = waiting.remove();
        }
        return runHere(job);
    }

    /** Does a job on the owner's thread. */
    Result runHere(MeshJob job) {
        Mesher idle = ownersMesher.getAndSet(null);
        Mesher mesher = idle != null ? idle : world.newMesher();
        Result result = run(job, mesher);
        // A mesher that threw may hold half a section.
        ownersMesher.set(result.failure() == null ? mesher : null);
        return result;
    }

    private Result run(MeshJob job, Mesher mesher) {
        try {
            var around = new Neighbourhood(job.column().pos, world::load);
            return new Result(job, mesher.mesh(around, job.before(), job.wanted()), null);
        } catch (RuntimeException | Error e) {
            return new Result(job, List.of(), e);
        }
    }

    private void work() {
        Mesher mesher = world.newMesher();
        for (Object task = next(); task != null; task = next()) {
            if (task instanceof MeshJob job) {
                Result result = run(job, mesher);
                finish(result);
                mesher = result.failure() == null ? mesher : world.newMesher();
            } else {
                load((ChunkPos) task);
            }
        }
        mesher.retire();
    }

    private void load(ChunkPos pos) {
        try {
            world.load(pos);
        } catch (RuntimeException | Error e) {
            // The owner will meet the same failure, and can report it.
            synchronized (this) {
                toLoad.clear();
            }
        }
    }

    private synchronized void finish(Result result) {
        if (!closed) {
            finished.add(result);
            notifyAll();
        }
    }

    /** A job or a chunk to load; null once closed. */
    private synchronized @Nullable Object next() {
        while (!closed && ((waiting.isEmpty() && toLoad.isEmpty()) || finished.size() >= BACKLOG)) {
            pause();
        }
        if (closed) {
            return null;
        }
        MeshJob job = waiting.poll();
        if (job == null) {
            // From the far end, so as not to wait for the chunk that the owner is loading.
            return toLoad.removeLast();
        }
        started.add(job);
        return job;
    }

    private void pause() {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while loading the world", e);
        }
    }

    /** Waits a little for the jobs in hand, so that the source can be closed next. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            finished.clear();
            notifyAll();
        }
        Mesher idle = ownersMesher.getAndSet(null);
        if (idle != null) {
            idle.retire();
        }
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(CLOSING_MILLIS);
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
