package dev.edgepair.soft.internal.math;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that uses the Vector API, and so is dozens of times slower than its scalar twin until it is compiled.
 * HotSpot counts calls, so the warm-up has it compiled by thousands of calls with nothing to do. For that, its loop:
 *
 * <ul>
 *   <li>begins with {@code if (count == 0) return;}, which keeps those calls out of the loop's own profile;
 *   <li>is safe to run on its owner as that was constructed, with every array still blank;
 *   <li>calls no method of ours but the most trivial, for HotSpot would take the call for a rare one and not inline it;
 *   <li>has no branch that {@link #rehearse} does not take both ways, or HotSpot would leave that way out.
 * </ul>
 */
public abstract class VectorKernel extends Kernel {
    /** Enough to go round a loop more than once. */
    protected static final int REHEARSED = 2 * Lanes.LANES;

    private static final ThreadLocal<@Nullable List<VectorKernel>> BEING_GATHERED = new ThreadLocal<>();

    protected VectorKernel() {
        List<VectorKernel> gathered = BEING_GATHERED.get();
        if (gathered != null) {
            gathered.add(this);
        }
    }

    /** The kernels that some code constructs. */
    public static List<VectorKernel> madeBy(Runnable construction) {
        List<VectorKernel> gathered = new ArrayList<>();
        BEING_GATHERED.set(gathered);
        try {
            construction.run();
        } finally {
            BEING_GATHERED.remove();
        }
        return gathered;
    }

    /** Goes round the loop two to four times, on an owner that draws nothing. The round is 0 or 1. */
    public void rehearse(int round) {
        run(REHEARSED);
    }
}
