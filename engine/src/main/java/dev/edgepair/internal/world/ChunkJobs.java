package dev.edgepair.internal.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does a job for each of many chunks on all cores, a region at a time, which is how files hold them. */
public final class ChunkJobs implements Runnable {
    /** Fewer than this do not repay a thread. */
    private static final int CHUNKS_A_THREAD = 16;

    private static final Comparator<ChunkPos> BY_REGION = (a, b) -> {
        int order = a.z() >> 5 != b.z() >> 5 ? Integer.compare(a.z(), b.z()) : Integer.compare(a.x() >> 5, b.x() >> 5);
        return order != 0 ? order : a.compareTo(b);
    };

    private final List<ChunkPos> chunks;
    private final Consumer<ChunkPos> job;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    private ChunkJobs(List<ChunkPos> chunks, Consumer<ChunkPos> job) {
        this.chunks = new ArrayList<>(chunks);
        this.chunks.sort(BY_REGION);
        this.job = job;
    }

    /** Returns once all are done. If a job throws, no more are begun, and the same is thrown here. */
    public static void run(List<ChunkPos> chunks, Consumer<ChunkPos> job) {
        var jobs = new ChunkJobs(chunks, job);
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), chunks.size() / CHUNKS_A_THREAD);
        var others = new ArrayList<Thread>();
        for (int i = 1; i < threads; i++) {
            var thread = new Thread(jobs, "edgepair-read-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        jobs.run();
        for (Thread thread : others) {
            join(thread);
        }
        if (jobs.failure instanceof RuntimeException thrown) {
            throw thrown;
        }
        if (jobs.failure instanceof Error thrown) {
            throw thrown;
        }
    }

    /** The thread is on its last chunk, so an interrupt can wait for it. */
    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            join(thread);
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            for (int i = next.getAndIncrement(); i < chunks.size() && failure == null; i = next.getAndIncrement()) {
                job.accept(chunks.get(i));
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }
}
