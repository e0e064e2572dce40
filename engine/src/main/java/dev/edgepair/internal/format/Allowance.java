package dev.edgepair.internal.format;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** How many more bytes may be unpacked. They count whether or not they turn out to be sound. Thread-safe. */
final class Allowance {
    private final int limit;
    private final @Nullable Allowance whole;
    private final AtomicLong spent = new AtomicLong();

    private Allowance(int limit, @Nullable Allowance whole) {
        this.limit = limit;
        this.whole = whole;
    }

    static Allowance forFile() {
        return new Allowance(FileLimits.UNPACKED_BYTES, null);
    }

    /** A smaller allowance, which also draws on this. */
    Allowance forChunk() {
        return new Allowance(FileLimits.CHUNK_BYTES, this);
    }

    void spend(int bytes) {
        if (whole != null) {
            whole.spend(bytes);
        }
        spent.addAndGet(bytes);
        check(0);
    }

    /** Refuses unless {@code more} bytes would still be within the limit. */
    void check(long more) {
        if (spent.get() + more > limit) {
            throw Unreadable.pastLimit(limit >> 20, "MiB unpacked");
        }
    }
}
