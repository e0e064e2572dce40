package dev.edgepair.gl.internal.context;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread with an OpenGL context of its own, which runs tasks in order. A context is current for each thread, so
 * whatever the application or another renderer has current is never touched, whichever API made it.
 */
public final class GlThread implements AutoCloseable {
    private static final long PUMP_MILLIS = 100;

    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "edgepair-gl");
        thread.setDaemon(true);
        return thread;
    });
    private final Context context;
    private final @Nullable Future<?> pumping;

    /** The first failure of a posted task. Only the context's thread touches it. */
    private @Nullable Throwable failure;

    /** @throws dev.edgepair.render.BackendUnavailableException if there is no OpenGL 3.3 */
    public GlThread() {
        try {
            CompletableFuture<Context> opening = CompletableFuture.supplyAsync(Contexts::open, executor);
            Contexts.linkBindings();
            context = await(opening);
        } catch (RuntimeException | Error e) {
            executor.shutdown();
            throw e;
        }
        pumping = context.hasWindow()
                ? executor.scheduleWithFixedDelay(
                        () -> Contexts.pump(context), PUMP_MILLIS, PUMP_MILLIS, TimeUnit.MILLISECONDS)
                : null;
    }

    /** Queues a task without waiting. If it fails, so does every later {@link #call}. */
    public void post(Runnable task) {
        executor.execute(() -> {
            try {
                if (failure == null) {
                    task.run();
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            }
        });
    }

    /** Queues a task without waiting. If it fails, so does {@code outcome}. */
    public void start(CompletableFuture<?> outcome, Runnable task) {
        executor.execute(() -> {
            try {
                if (failure != null) {
                    throw new IllegalStateException("an OpenGL upload failed: " + failure, failure);
                }
                task.run();
            } catch (RuntimeException | Error e) {
                outcome.completeExceptionally(e);
            }
        });
    }

    /** Runs a task after those posted, and waits for it. */
    public <T> T call(Supplier<T> task) {
        var result = new CompletableFuture<T>();
        start(result, () -> result.complete(task.get()));
        return await(result);
    }

    /** As {@link #call}, with no result. */
    public void run(Runnable task) {
        call(() -> {
            task.run();
            return true;
        });
    }

    /** Waits for a result, and throws what its task threw. */
    public static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Destroys the context, and with it every OpenGL object. */
    @Override
    public void close() {
        if (pumping != null) {
            pumping.cancel(false);
        }
        try {
            CompletableFuture.runAsync(() -> Contexts.close(context), executor).join();
        } finally {
            executor.shutdown();
        }
    }
}
