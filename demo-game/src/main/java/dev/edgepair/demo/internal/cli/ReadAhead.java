package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.scene.SceneSource;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads sources on other threads: the first while the backend opens, and the others while earlier ones are drawn. */
final class ReadAhead implements AutoCloseable {
    /** Several sources are in memory at once only if they are files, and together no larger than this. */
    private static final long SHARED_BYTES = 1 << 20;

    /** Builds differ a hundredfold in size, so with only one ahead the renderer and the reader wait for each other. */
    private static final int MOST_AHEAD = 2;

    private final SourceReader reader;
    private final List<String> sources;
    private final Consumer<SceneSource> preparation;
    private final Deque<Reading> readings = new ArrayDeque<>();
    private int started;

    private final class Reading extends Thread {
        private final String source;
        private final long bytes;
        private @Nullable SceneSource read;
        private @Nullable Throwable failure;

        Reading(String source) {
            super("edgepair-reader");
            this.source = source;
            var file = new File(source);
            bytes = file.isFile() ? Math.max(1, file.length()) : SHARED_BYTES;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                read = reader.read(source);
                preparation.accept(read);
            } catch (IOException | RuntimeException | Error e) {
                failure = e;
            }
        }

        SceneSource result() throws IOException {
            await();
            if (failure == null && read != null) {
                return read;
            }
            discard();
            if (failure instanceof IOException unreadable) {
                throw unreadable;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            throw failure instanceof RuntimeException mistake ? mistake : new IllegalStateException(failure);
        }

        void await() {
            try {
                join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while reading " + source, e);
            }
        }

        void discard() {
            await();
            if (read != null) {
                read.discard();
            }
        }
    }

    /** Starts on the first sources at once. */
    ReadAhead(SourceReader reader, List<String> sources, Consumer<SceneSource> preparation) {
        this.reader = reader;
        this.sources = sources;
        this.preparation = preparation;
        startMore(0);
    }

    /** @param held the size of the source that is being drawn, or 0 if none is */
    private void startMore(long held) {
        long bytes = held;
        for (Reading reading : readings) {
            bytes += reading.bytes;
        }
        while (started < sources.size() && readings.size() < MOST_AHEAD) {
            var reading = new Reading(sources.get(started));
            if (bytes > 0 && bytes + reading.bytes > SHARED_BYTES) {
                return;
            }
            bytes += reading.bytes;
            started++;
            readings.add(reading);
            reading.start();
        }
    }

    /** Whether {@link #take} has nothing left to wait for. */
    boolean isReady() {
        return !readings.isEmpty() && !readings.element().isAlive();
    }

    /** The next source, or what went wrong in reading it. The last one must have been closed. */
    SceneSource take() throws IOException {
        startMore(0);
        Reading taken = readings.remove();
        taken.await();
        startMore(taken.bytes);
        return taken.result();
    }

    /** Passes over the next source. */
    void skip() {
        if (readings.isEmpty()) {
            started++;
        } else {
            readings.remove().discard();
        }
    }

    @Override
    public void close() {
        readings.forEach(Reading::discard);
    }
}
