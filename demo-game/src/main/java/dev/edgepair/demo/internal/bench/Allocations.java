package dev.edgepair.demo.internal.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;

/** The heap bytes that other threads allocate from a moment on. In a benchmark, only a backend's threads run. */
final class Allocations {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Map<Long, Long> atStart = byOtherThread();

    /** All that this thread has ever allocated. Asking allocates nothing. */
    static long ofThisThread() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    long ofOtherThreads() {
        return byOtherThread().entrySet().stream()
                .mapToLong(thread -> thread.getValue() - atStart.getOrDefault(thread.getKey(), 0L))
                .sum();
    }

    private static Map<Long, Long> byOtherThread() {
        long[] ids = THREADS.getAllThreadIds();
        long[] bytes = THREADS.getThreadAllocatedBytes(ids);
        Map<Long, Long> byThread = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            if (bytes[i] >= 0 && ids[i] != Thread.currentThread().getId()) {
                byThread.put(ids[i], bytes[i]);
            }
        }
        return byThread;
    }
}
