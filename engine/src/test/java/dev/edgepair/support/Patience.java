package dev.edgepair.support;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Waits for what another process or thread will do, however slow the machine. */
public final class Patience {
    private static final Duration LIMIT = Duration.ofSeconds(120);
    private static final long POLL_MILLIS = 20;

    private Patience() {}

    public static void until(String what, Callable<Boolean> condition) throws Exception {
        until(what, condition, met -> met);
    }

    /** Looks again and again, and returns the first sight that is wanted. */
    public static <T> T until(String what, Callable<T> look, Predicate<T> wanted) throws Exception {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        T seen = look.call();
        while (!wanted.test(seen)) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("waited in vain for " + what + "; last saw " + seen);
            }
            Thread.sleep(POLL_MILLIS);
            seen = look.call();
        }
        return seen;
    }
}
