package dev.edgepair.world;

import dev.edgepair.internal.level.SourceFailure;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.render.Vec3;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs an application's source on threads of its own, so that whatever it does, nobody waits for it for ever. */
final class GuardedSource implements BlockSource {
    private final WorldSource source;
    private final DimensionKind sky;
    private final Duration patience;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "edgepair-source");
        thread.setDaemon(true);
        return thread;
    });

    private final Set<CompletableFuture<Chunk>> awaited = ConcurrentHashMap.newKeySet();

    /** Calls that outlasted the patience and have still not returned. */
    private final AtomicInteger overdue = new AtomicInteger();

    GuardedSource(WorldSource source, DimensionKind sky, Duration patience) {
        this.sky = sky;
        this.source = source;
        this.patience = patience;
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        // Waiting out the patience for each of a thousand chunks would be a hang by another name.
        if (overdue.get() > 0) {
            throw new SourceFailure("the world's source is still stuck in an earlier call", null);
        }
        var answer = new CompletableFuture<Chunk>();
        awaited.add(answer);
        try {
            threads.execute(() -> read(pos, answer));
            return answer.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw new SourceFailure("the world's source failed " + where(pos) + ": " + e.getCause(), e.getCause());
        } catch (TimeoutException e) {
            overdue.incrementAndGet();
            if (!answer.cancel(false)) {
                overdue.decrementAndGet();
            }
            throw new SourceFailure(
                    "the world's source gave no answer " + where(pos) + " in " + patience.toMillis() + " ms", e);
        } catch (CancellationException | RejectedExecutionException e) {
            throw new SourceFailure("this world is closed", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SourceFailure("interrupted while waiting for the world's source", e);
        } finally {
            awaited.remove(answer);
        }
    }

    private void read(ChunkPos pos, CompletableFuture<Chunk> answer) {
        boolean inTime;
        try {
            var writer = new ChunkWriter(pos);
            source.read(writer);
            inTime = answer.complete(writer.finish());
        } catch (Exception | Error e) {
            inTime = answer.completeExceptionally(e);
        }
        if (!inTime) {
            overdue.decrementAndGet();
        }
    }

    private static String where(ChunkPos pos) {
        return "for the chunk at x " + (pos.x() << 4) + ", z " + (pos.z() << 4);
    }

    @Override
    public Optional<Box> bounds() {
        return Optional.empty();
    }

    @Override
    public Vec3 spawn() {
        var middle = new Vec3(0.5, 0, 0.5);
        return chunk(new ChunkPos(0, 0)).surfaceNearest(middle).orElse(middle);
    }

    @Override
    public DimensionKind dimensionKind() {
        return sky;
    }

    @Override
    public void close() {
        threads.shutdown();
        awaited.forEach(answer -> answer.cancel(false));
        threads.shutdownNow();
    }
}
