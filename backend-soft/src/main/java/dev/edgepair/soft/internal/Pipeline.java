package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.geometry.DrawBins;
import dev.edgepair.soft.internal.geometry.SoftMesh;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.texture.Patterns;
import dev.edgepair.soft.internal.walk.Stage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Draws frames with one choice of switches. Every thread bins some of the draws, and then takes tile after tile. */
final class Pipeline implements AutoCloseable {
    final Techniques techniques;
    final boolean vectors;
    final DrawBins bins = new DrawBins();

    private final Patterns patterns;
    private final List<SoftMesh> meshes;
    private final Crew crew;
    private final @Nullable TilePainter[] painters;
    private final AtomicInteger nextWord = new AtomicInteger();
    private final AtomicInteger wordsDone = new AtomicInteger();
    private final AtomicInteger nextTile = new AtomicInteger();
    private @Nullable Drawing drawing;

    Pipeline(Techniques techniques, int threads, boolean vectors, Patterns patterns, List<SoftMesh> meshes) {
        this.techniques = techniques;
        this.vectors = vectors;
        this.patterns = patterns;
        this.meshes = meshes;
        painters = new TilePainter[threads];
        crew = new Crew(threads, this::work);
    }

    boolean serves(Techniques wanted, int threads, boolean withVectors) {
        return techniques.equals(wanted) && crew.size() == threads && vectors == withVectors;
    }

    void draw(Drawing next) {
        drawing = next;
        patterns.show(next.view().frame.time(), techniques.filter());
        bins.reset(next.draws().size(), next.grid());
        next.grid().rankByCost();
        nextWord.set(0);
        wordsDone.set(0);
        nextTile.set(0);
        crew.run();
    }

    private void work(int member) {
        Drawing frame = Objects.requireNonNull(drawing);
        TilePainter painter = painters[member];
        if (painter == null) {
            painter = newPainter(frame);
            painters[member] = painter;
        }
        painter.counts.clear();
        long start = System.nanoTime();
        for (int word = nextWord.getAndIncrement(); word < bins.words(); word = nextWord.getAndIncrement()) {
            bins.bin(word, frame.draws(), meshes, frame.view(), frame.grid());
            wordsDone.incrementAndGet();
        }
        painter.counts.binNanos = System.nanoTime() - start;
        while (wordsDone.get() < bins.words()) {
            if (crew.hasFailed()) {
                return;
            }
            Thread.yield();
        }
        for (int rank = nextTile.getAndIncrement(); rank < frame.grid().count(); rank = nextTile.getAndIncrement()) {
            painter.paint(frame.view(), frame.grid().byCost(rank));
        }
    }

    TilePainter newPainter(Drawing frame) {
        var stage =
                new Stage(bins, techniques.walk(), frame.view(), frame.grid().at(0, 0));
        return new TilePainter(techniques, patterns, stage, vectors);
    }

    /** The last frame's work, over all threads. */
    Counts total() {
        var total = new Counts();
        for (TilePainter painter : painters) {
            if (painter != null) {
                total.add(painter.counts);
            }
        }
        return total;
    }

    @Override
    public void close() {
        crew.close();
    }
}
