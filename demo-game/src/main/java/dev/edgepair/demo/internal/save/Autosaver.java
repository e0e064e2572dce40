package dev.edgepair.demo.internal.save;

import dev.edgepair.BadInputException;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Writes saves on a thread of its own, so that a slow disk never holds up a frame. */
public final class Autosaver implements AutoCloseable {
    /** A second short of the five that a kill may lose: for blocks in the air to land, and for the disk. */
    private static final Duration PERIOD = Duration.ofSeconds(4);

    private static final Duration GRACE = Duration.ofMillis(600);

    private final SaveFolder folder;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> new Thread(task, "autosave"));
    private CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);
    private long nextNanos = System.nanoTime();
    private volatile Optional<String> problem = Optional.empty();

    public Autosaver(SaveFolder folder) {
        this.folder = folder;
    }

    /** Whether it is time to {@link #save} again. It is at first. */
    public boolean isDue() {
        return System.nanoTime() - nextNanos >= 0 && latest.isDone();
    }

    /** Whether a save that is due can wait no longer. */
    public boolean isOverdue() {
        return System.nanoTime() - nextNanos >= GRACE.toNanos();
    }

    /** Returns at once. */
    public void save(SavedWorld snapshot, StoredSettings settings) {
        nextNanos = System.nanoTime() + PERIOD.toNanos();
        latest = CompletableFuture.runAsync(() -> write(snapshot, settings), writer);
    }

    private void write(SavedWorld snapshot, StoredSettings settings) {
        try {
            folder.write(snapshot, settings);
            problem = Optional.empty();
        } catch (IOException e) {
            problem = Optional.of(SafeFiles.reason(e));
        }
    }

    /** Why the last save failed, such as a full disk. The save before it is still whole. */
    public Optional<String> problem() {
        return problem;
    }

    /** Waits for every save so far, and returns {@link #problem}. */
    public Optional<String> await() {
        latest.join();
        return problem;
    }

    /** @throws BadInputException if the last save failed */
    @Override
    public void close() throws BadInputException {
        writer.shutdown();
        if (await().isPresent()) {
            throw new BadInputException(folder.path(), "the latest changes were not saved: " + problem.orElseThrow());
        }
    }
}
