package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.math.VectorCasts;
import dev.edgepair.soft.internal.math.VectorKernel;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Until HotSpot has compiled them, the vector kernels are dozens of times slower than their scalar twins, which give
 * the same pixels. So the twins draw at first, while a thread rehearses a spare set of kernels until each has become
 * quick. HotSpot counts calls and not pixels, and most of those calls have nothing to do.
 */
final class Warmup {
    /** A compiled kernel rehearses in less. One that is not allocates for every operation, and takes microseconds. */
    private static final long QUICK_NANOS = 400;

    private static final int EMPTY_CALLS = 128;
    private static final int ROUNDS_A_TURN = 4;

    /** HotSpot drops a method from its queue if it has not been called for 50 ms. */
    private static final long PAUSE_NANOS = 25_000_000;

    /** For at most so many turns, frames leave the compiler a core. */
    private static final int BUSY_TURNS = 160;

    /** A slow processor may never be that quick, but by then it too has compiled them. */
    private static final int MAX_TURNS = 500;

    /** Compiled code belongs to the JVM and not to a renderer, but other switches run other kernels. */
    private static final Map<Techniques, Warmup> OF_TECHNIQUES = new IdentityHashMap<>();

    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile boolean compiling;
    private volatile Vectoring ready = Vectoring.NONE;

    private Warmup() {}

    static synchronized Warmup of(Techniques techniques) {
        return OF_TECHNIQUES.computeIfAbsent(techniques, unused -> new Warmup());
    }

    Vectoring ready() {
        return ready;
    }

    /** Whether the compiler is likely to have a core's worth of work. */
    boolean isCompiling() {
        return compiling;
    }

    /** @param construction makes the kernels, on owners that no frame uses */
    void begin(Consumer<Vectoring> construction) {
        if (begun.compareAndSet(false, true)) {
            var thread = new Thread(() -> rehearseAll(construction), "edgepair-soft-warmup");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void rehearseAll(Consumer<Vectoring> construction) {
        try {
            List<VectorKernel> first = VectorKernel.madeBy(() -> construction.accept(Vectoring.PIXELS));
            first.add(0, new VectorCasts());
            rehearse(first, BUSY_TURNS);
            ready = Vectoring.PIXELS;
            rehearse(VectorKernel.madeBy(() -> construction.accept(Vectoring.ALL)), 0);
            ready = Vectoring.ALL;
        } finally {
            compiling = false;
        }
    }

    private void rehearse(List<VectorKernel> slow, int busyTurns) {
        for (int turn = 0; turn < MAX_TURNS && !slow.isEmpty(); turn++) {
            compiling = turn < busyTurns;
            slow.removeIf(Warmup::rehearsesQuickly);
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** With fewer real rounds the Vector API's own code has no profile, and with more HotSpot compiles its slow paths. */
    private static boolean rehearsesQuickly(VectorKernel kernel) {
        int quick = 0;
        for (int round = 0; round < ROUNDS_A_TURN; round++) {
            for (int call = 0; call < EMPTY_CALLS; call++) {
                kernel.run(0);
            }
            long start = System.nanoTime();
            kernel.rehearse(round & 1);
            quick += System.nanoTime() - start < QUICK_NANOS ? 1 : 0;
        }
        return quick >= ROUNDS_A_TURN / 2;
    }
}
