package dev.edgepair.soft.internal.math;

/**
 * A loop that HotSpot compiles once, and on its own. Left alone, it inlines loop after loop into each caller, which
 * multiplies its work; and when it runs out of room part way through a vector loop, it allocates an object for each
 * vector from there on. The call in {@link #run} has so many targets that it is never inlined, as long as the field
 * that holds a kernel is of this type.
 */
public abstract class Kernel {
    /** @param count how much there is to do, in the kernel's own terms */
    public final void run(int count) {
        loop(count);
    }

    /**
     * A loop's next index. HotSpot takes a loop that steps this way for no counted loop, and so gives it no prologue and
     * epilogue, which cost more than a few trips.
     */
    public static int next(int index) {
        return index + 1 & Integer.MAX_VALUE;
    }

    /** Holds the loop itself: a method that it merely called would be compiled twice. */
    protected abstract void loop(int count);
}
