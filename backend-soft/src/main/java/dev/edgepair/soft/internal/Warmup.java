package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.math.VectorKernel;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Until HotSpot has compiled them, the vector kernels are dozens of times slower than their scalar twins, which give
 * the same pixels. So the twins draw at first, while a thread rehearses a spare set of kernels until each has become
 * quick. HotSpot counts calls and not pixels, and most of those calls have nothing to do.
 */
final class Warmup {
    /** A compiled kernel rehearses in a quarter of this, and the least that is not takes twice as long. */
    private static final long QUICK_NANOS = 400;

    private static final int EMPTY_CALLS = 512;

    /** HotSpot drops a method from its queue if it has not been called for 50 ms. */
    private static final long PAUSE_NANOS = 25_000_000;

    /** A slow processor may never be that quick, but by then it too has compiled them. */
    private static final int MAX_TURNS = 500;

    /** Compiled code belongs to the JVM and not to a renderer, but other switches run other kernels. */
    private static final Map<Techniques, Warmup> OF_TECHNIQUES = new IdentityHashMap<>();

    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile boolean over;

    private Warmup() {}

    static synchronized Warmup of(Techniques techniques) {
        return OF_TECHNIQUES.computeIfAbsent(techniques, unused -> new Warmup());
    }

    boolean isOver() {
        return over;
    }

    boolean isUnderWay() {
        return begun.get() && !over;
    }

    /** @param construction makes the kernels, on owners that no frame uses */
    void begin(Runnable construction) {
        if (begun.compareAndSet(false, true)) {
            var thread = new Thread(() -> rehearse(VectorKernel.madeBy(construction)), "edgepair-soft-warmup");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void rehearse(List<VectorKernel> slow) {
        try {
            for (int turn = 0; turn < MAX_TURNS && !slow.isEmpty(); turn++) {
                slow.removeIf(Warmup::rehearsesQuickly);
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        } finally {
            over = true;
        }
    }

    /** More rounds would have HotSpot compile the Vector API's own slow paths as well. */
    private static boolean rehearsesQuickly(VectorKernel kernel) {
        for (int call = 0; call < EMPTY_CALLS; call++) {
            kernel.run(0);
        }
        kernel.rehearse(0);
        long start = System.nanoTime();
        kernel.rehearse(1);
        return System.nanoTime() - start < QUICK_NANOS;
    }
}
