package dev.edgepair.soft.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads that sleep between jobs. The caller is member 0, and running a job allocates nothing. */
final class Crew implements AutoCloseable {
    /** The others finish within a tile of the caller, which is often less than it costs to sleep and wake. */
    private static final long SPIN_NANOS = 200_000;

    private final IntConsumer job;
    private final List<Thread> hands = new ArrayList<>();
    private final AtomicInteger working = new AtomicInteger();

    /** A plain field, for an atomic one allocates when it is first used, and the failure may be a full heap. */
    private volatile @Nullable Throwable failure;

    private volatile Thread caller = Thread.currentThread();
    private volatile int wanted;
    private volatile int round;
    private volatile boolean closed;

    /** {@code job} takes the number of the member that runs it. */
    Crew(int size, IntConsumer job) {
        this.job = job;
        for (int member = 1; member < size; member++) {
            int number = member;
            var hand = new Thread(() -> serve(number), "edgepair-soft-" + member);
            hand.setDaemon(true);
            hands.add(hand);
        }
        hands.forEach(Thread::start);
    }

    int size() {
        return hands.size() + 1;
    }

    /** Runs the job on the first so many members, waits for all, and rethrows what any of them threw. */
    void run(int members) {
        wanted = members;
        caller = Thread.currentThread();
        working.set(hands.size());
        round = round + 1;
        for (int i = 0; i < hands.size(); i++) {
            LockSupport.unpark(hands.get(i));
        }
        attempt(0);
        long start = System.nanoTime();
        while (working.get() > 0) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    boolean hasFailed() {
        return failure != null;
    }

    private void serve(int member) {
        int served = 0;
        while (!closed) {
            if (round == served) {
                LockSupport.park(this);
                continue;
            }
            served++;
            if (member < wanted) {
                attempt(member);
            }
            if (working.decrementAndGet() == 0) {
                LockSupport.unpark(caller);
            }
        }
    }

    private void attempt(int member) {
        try {
            job.accept(member);
        } catch (RuntimeException | Error e) {
            if (failure == null) {
                failure = e;
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        hands.forEach(LockSupport::unpark);
    }
}
