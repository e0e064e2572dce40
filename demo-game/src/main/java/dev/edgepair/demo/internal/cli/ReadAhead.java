package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.scene.SceneSource;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads each source on another thread: the first while the backend opens, and the others while the last is drawn. */
final class ReadAhead implements AutoCloseable {
    /** Two sources are in memory at once only if both are files smaller than this. */
    private static final long SMALL_BYTES = 1 << 20;

    private final SourceReader reader;
    private final List<String> sources;
    private final Consumer<SceneSource> preparation;
    private @Nullable Reading reading;
    private int next;

    private final class Reading extends Thread {
        private final String source;
        private @Nullable SceneSource read;
        private @Nullable Throwable failure;

        Reading(String source) {
            super("edgepair-reader");
            this.source = source;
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
            if (read != null) {
                read.discard();
            }
        }
    }

    /** Starts on the first source at once. */
    ReadAhead(SourceReader reader, List<String> sources, Consumer<SceneSource> preparation) {
        this.reader = reader;
        this.sources = sources;
        this.preparation = preparation;
        reading = start();
    }

    private Reading start() {
        var started = new Reading(sources.get(next));
        started.start();
        return started;
    }

    /** Whether {@link #take} has nothing left to wait for. */
    boolean isReady() {
        return reading != null && !reading.isAlive();
    }

    /** The next source, or what went wrong in reading it. */
    SceneSource take() throws IOException {
        Reading taken = reading != null ? reading : start();
        taken.await();
        next++;
        boolean overlaps = next < sources.size() && isSmall(sources.get(next - 1)) && isSmall(sources.get(next));
        reading = overlaps ? start() : null;
        return taken.result();
    }

    /** Passes over the next source. */
    void skip() {
        close();
        reading = null;
        next++;
    }

    private static boolean isSmall(String source) {
        var file = new File(source);
        return !file.isDirectory() && file.length() < SMALL_BYTES;
    }

    @Override
    public void close() {
        if (reading != null) {
            reading.await();
            reading.discard();
        }
    }
}
