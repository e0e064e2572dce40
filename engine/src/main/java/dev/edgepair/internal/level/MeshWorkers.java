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
import org.jspecify.annotations.Nullable;

/** Threads that load, light and mesh columns. They leave one core to their owner, who can also join in. */
final class MeshWorkers implements AutoCloseable {
    /** @param before the column's present meshes, for reuse */
    record Job(ChunkPos pos, List<SectionMesh> before) {}

    record Result(Neighbourhood around, List<SectionMesh> meshes) {}

    /** Workers rest when this many results wait, so that a slow owner does not fill the heap. */
    private static final int BACKLOG = 128;

    private final LoadedWorld world;
    private final Mesher ownersMesher;
    private final List<Thread> threads = new ArrayList<>();
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final Deque<Result> finished = new ArrayDeque<>();

    /** Columns that were started, and whose results have not been taken. */
    private final Set<ChunkPos> started = new HashSet<>();

    private @Nullable Throwable failure;
    private boolean closed;

    MeshWorkers(LoadedWorld world) {
        this.world = world;
        ownersMesher = world.newMesher();
    }

    /** Replaces the jobs that have not been started. */
    synchronized void schedule(List<Job> jobs) {
        waiting.clear();
        for (Job job : jobs) {
            if (!started.contains(job.pos())) {
                waiting.add(job);
            }
        }
        while (threads.size()
                < Math.min(waiting.size(), Math.max(1, Runtime.getRuntime().availableProcessors() - 1))) {
            var thread = new Thread(this::work, "edgepair-mesher-" + threads.size());
            thread.setDaemon(true);
            thread.setPriority(Thread.MIN_PRIORITY);
            threads.add(thread);
            thread.start();
        }
        notifyAll();
    }

    /** A finished column, if there is one. Throws what a worker threw. */
    synchronized @Nullable Result poll() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        Result result = finished.poll();
        if (result != null) {
            started.remove(result.around().pos());
            notifyAll();
        }
        return result;
    }

    /** A finished column, made on this thread if need be, or null when no job is left. */
    @Nullable
    Result take() {
        Job job;
        synchronized (this) {
            while (failure == null && finished.isEmpty() && waiting.isEmpty() && !started.isEmpty()) {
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
    Result runHere(Job job) {
        return run(job, ownersMesher);
    }

    private Result run(Job job, Mesher mesher) {
        var around = new Neighbourhood(job.pos(), world::load);
        return new Result(around, mesher.mesh(around, job.before()));
    }

    private void work() {
        try {
            Mesher mesher = world.newMesher();
            for (Job job = next(); job != null; job = next()) {
                Result result = run(job, mesher);
                synchronized (this) {
                    finished.add(result);
                    notifyAll();
                }
            }
        } catch (RuntimeException | Error e) {
            synchronized (this) {
                failure = e;
                notifyAll();
            }
        }
    }

    private synchronized @Nullable Job next() {
        while (!closed && (waiting.isEmpty() || finished.size() >= BACKLOG)) {
            pause();
        }
        if (closed) {
            return null;
        }
        Job job = waiting.remove();
        started.add(job.pos());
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

    /** Waits for the jobs in hand, so that the source can be closed next. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            finished.clear();
            notifyAll();
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
