package dev.edgepair.soft.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Until the JIT has compiled them, the vector kernels are dozens of times slower than their scalar twins, which give
 * the same pixels. So at first the two share the tiles by time: the kernels get enough to be noticed, a first frame
 * waits little for them, and they draw more as they speed up.
 */
final class Warmup {
    private static final int TILES = 600;
    private static final int SCALAR_TIME_FOR_EACH = 3;

    /** Compiled code belongs to the JVM and not to a renderer, but other switches run other kernels. */
    private static final Map<Techniques, Warmup> OF_TECHNIQUES = new ConcurrentHashMap<>();

    private final AtomicInteger vectorTiles = new AtomicInteger();
    private final AtomicLong debt = new AtomicLong();
    private final AtomicBoolean busy = new AtomicBoolean();

    private Warmup() {}

    static Warmup of(Techniques techniques) {
        return OF_TECHNIQUES.computeIfAbsent(techniques, unused -> new Warmup());
    }

    boolean isOver() {
        return vectorTiles.get() >= TILES;
    }

    /** Whether the caller's next tile goes to the vector kernels. It must then {@link #record} it. */
    boolean claim() {
        return debt.get() <= 0 && busy.compareAndSet(false, true);
    }

    void record(boolean vectors, long nanos) {
        debt.addAndGet(vectors ? SCALAR_TIME_FOR_EACH * nanos : -nanos);
        if (vectors) {
            vectorTiles.incrementAndGet();
            busy.set(false);
        }
    }
}
