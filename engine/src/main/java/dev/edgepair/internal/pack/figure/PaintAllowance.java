package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.PackStack;
import java.util.concurrent.atomic.AtomicLong;

/** Each design of banner and painting is a texture of its own, and a small file can hold a great many. Thread-safe. */
final class PaintAllowance {
    private final PackStack packs;
    private final AtomicLong spent = new AtomicLong();

    PaintAllowance(PackStack packs) {
        this.packs = packs;
    }

    /** Whether there is room for one more square picture. The first refusal is reported. */
    boolean admits(int side) {
        if (spent.addAndGet((long) side * side) <= PackLimits.DESIGN_PIXELS) {
            return true;
        }
        packs.leaveOut(
                "banners and paintings", "designs past the limit of " + PackLimits.DESIGN_PIXELS + " pixels in all");
        return false;
    }
}
