package dev.edgepair.picture;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A thread that averages, encodes and writes what has been drawn, while the next tile is being drawn. It lends the
 * arrays that tiles are read into, and so holds the renderer back when it falls behind.
 */
final class Darkroom implements AutoCloseable {
    /** Work that may fail. */
    interface Step {
        void run() throws IOException;
    }

    private static final int MOST_LENT = 3;

    /** A second array is lent only while they are all within this share of the heap. */
    private static final int HEAP_SHARE = 16;

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Deque<int[]> spare = new ArrayDeque<>();
    private @Nullable Thread thread;
    private int lent;
    private boolean closed;

    /** The steps that make one file. After one fails the rest are passed over. */
    final class Job {
        private final CompletableFuture<Void> done = new CompletableFuture<>();
        private volatile @Nullable Throwable failure;

        void then(Step step) {
            enqueue(() -> attempt(step));
        }

        /** Takes a borrowed array back once the steps so far are done with it. */
        void thenReturn(int[] borrowed) {
            enqueue(() -> takeBack(borrowed));
        }

        boolean hasFailed() {
            return failure != null;
        }

        /** Ends with a step that runs even after a failure. */
        CompletableFuture<Void> atLast(Step cleanUp) {
            enqueue(() -> {
                Throwable first = failure;
                failure = null;
                attempt(cleanUp);
                first = first != null ? first : failure;
                if (first == null) {
                    done.complete(null);
                } else {
                    done.completeExceptionally(first);
                }
            });
            return done;
        }

        private void attempt(Step step) {
            try {
                if (failure == null) {
                    step.run();
                }
            } catch (IOException | RuntimeException | Error e) {
                failure = e;
            }
        }
    }

    Job newJob() {
        return new Job();
    }

    synchronized int[] borrow(int length) {
        long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE / Integer.BYTES;
        while (lent >= Math.max(1, Math.min(MOST_LENT, room / length))) {
            pause();
        }
        int[] array = spare.poll();
        array = array != null && array.length == length ? array : new int[length];
        lent++;
        return array;
    }

    private synchronized void takeBack(int[] array) {
        spare.push(array);
        lent--;
        notifyAll();
    }

    private synchronized void enqueue(Runnable work) {
        waiting.add(work);
        if (thread == null) {
            thread = new Thread(this::serve, "edgepair-darkroom");
            thread.setDaemon(true);
            thread.start();
        }
        notifyAll();
    }

    private void serve() {
        for (Runnable work = next(); work != null; work = next()) {
            work.run();
        }
    }

    private synchronized @Nullable Runnable next() {
        while (waiting.isEmpty() && !closed) {
            pause();
        }
        return waiting.poll();
    }

    private void pause() {
        try {
            wait();
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static IllegalStateException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new IllegalStateException("interrupted while pictures were being written", cause);
    }

    /** Waits for the work in hand. */
    @Override
    public void close() {
        Thread last;
        synchronized (this) {
            closed = true;
            last = thread;
            notifyAll();
        }
        try {
            if (last != null) {
                last.join();
            }
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }
}
