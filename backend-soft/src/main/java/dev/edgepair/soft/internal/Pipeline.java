package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.geometry.DrawBins;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.geometry.SoftMesh;
import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.soft.internal.texture.Patterns;
import dev.edgepair.soft.internal.walk.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Draws frames with one choice of switches. Every thread bins some of the draws, and then takes tile after tile. */
final class Pipeline implements AutoCloseable {
    enum Simd {
        AUTO,
        OFF,
        EAGER
    }

    /** While the kernels are being compiled. The compiler gains more from a core than a frame of its slow code does. */
    private static final int CORES_FOR_DRAWING = Math.max(Runtime.getRuntime().availableProcessors() - 1, 1);

    final Techniques techniques;
    final DrawBins bins;

    private final Patterns patterns;
    private final List<SoftMesh> meshes;
    private final Crew crew;
    private final Simd simd;

    /** Only for {@link Simd#AUTO}. */
    private final @Nullable Warmup warmup;

    private Vectoring vectoring = Vectoring.NONE;

    private int members;

    /** One for each member, made when first needed. */
    private final @Nullable TilePainter[] painters;

    final AtomicLong binNanos = new AtomicLong();
    private final AtomicInteger nextWord = new AtomicInteger();
    private final AtomicInteger wordsDone = new AtomicInteger();
    private final AtomicInteger nextTile = new AtomicInteger();
    private @Nullable Drawing drawing;
    private final Counts total = new Counts();

    /** Set while the crew picks and does not draw. */
    private @Nullable QuadWindow window;

    Pipeline(Techniques techniques, int threads, Simd simd, Patterns patterns, DrawBins bins, List<SoftMesh> meshes) {
        this.bins = bins;
        this.techniques = techniques;
        this.simd = simd;
        warmup = simd == Simd.AUTO ? Warmup.of(techniques) : null;
        this.patterns = patterns;
        this.meshes = meshes;
        painters = new TilePainter[threads];
        crew = new Crew(threads, this::work);
    }

    boolean serves(Techniques wanted, int threads, Simd wantedSimd) {
        return techniques == wanted && crew.size() == threads && simd == wantedSimd;
    }

    void draw(Drawing next) {
        Vectoring ready = warmup != null ? warmup.ready() : simd == Simd.EAGER ? Vectoring.ALL : Vectoring.NONE;
        if (ready != vectoring) {
            vectoring = ready;
            Arrays.fill(painters, null);
        }
        // A lone frame would be over before the kernels were ready.
        if (warmup != null && ready == Vectoring.NONE && drawing != null) {
            warmup.begin(wanted -> newPainter(next, wanted));
        }
        drawing = next;
        members = warmup != null && warmup.isCompiling() ? Math.min(crew.size(), CORES_FOR_DRAWING) : crew.size();
        patterns.show(next.view().frame.time(), techniques.filter());
        bins.reset(next.draws().size(), next.grid());
        next.grid().rankByCost();
        nextWord.set(0);
        wordsDone.set(0);
        nextTile.set(0);
        binNanos.set(0);
        for (TilePainter painter : painters) {
            if (painter != null) {
                painter.counts.clear();
            }
        }
        crew.run(members);
        total.clear();
        for (TilePainter painter : painters) {
            if (painter != null) {
                total.add(painter.counts);
            }
        }
    }

    /** Fills a window from the last frame. */
    void pick(QuadWindow wanted) {
        window = wanted;
        nextTile.set(0);
        try {
            crew.run(members);
        } finally {
            window = null;
        }
    }

    private void work(int member) {
        Drawing frame = Objects.requireNonNull(drawing);
        if (window == null && !bin(frame)) {
            return;
        }
        for (int rank = nextTile.getAndIncrement(); rank < frame.grid().count(); rank = nextTile.getAndIncrement()) {
            ScreenTile tile = frame.grid().byCost(rank);
            if (window == null) {
                painter(member, frame).paint(frame.view(), tile);
            } else if (window.touches(tile)) {
                painter(member, frame).pick(frame.view(), tile, window);
            }
        }
    }

    /** Returns once all draws are binned, or false if another thread has failed. */
    private boolean bin(Drawing frame) {
        long start = System.nanoTime();
        for (int word = nextWord.getAndIncrement(); word < bins.words(); word = nextWord.getAndIncrement()) {
            bins.bin(word, frame.draws(), meshes, frame.view(), frame.grid());
            wordsDone.incrementAndGet();
        }
        binNanos.addAndGet(System.nanoTime() - start);
        while (wordsDone.get() < bins.words()) {
            if (crew.hasFailed()) {
                return false;
            }
            Thread.yield();
        }
        return true;
    }

    private TilePainter painter(int member, Drawing frame) {
        TilePainter painter = painters[member];
        if (painter == null) {
            painter = newPainter(frame, vectoring);
            painters[member] = painter;
        }
        return painter;
    }

    TilePainter newPainter(Drawing frame, Vectoring wanted) {
        var stage =
                new Stage(bins, techniques.walk(), frame.view(), frame.grid().at(0, 0));
        return new TilePainter(techniques, patterns, stage, wanted);
    }

    /** The last frame's work, over all threads. */
    Counts total() {
        return total;
    }

    @Override
    public void close() {
        crew.close();
    }
}
