package dev.edgepair.soft.internal.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link SummedAreas} that one thread has asked for in this frame, so that it need not ask for each pixel. */
final class AreaTables {
    // A key, from the low bits: the channel, the table's order, and the texture's slot.
    static final int ORDER_SHIFT = 2;
    static final int SLOT_SHIFT = ORDER_SHIFT + 4;

    /** By {@link #key}. */
    long[] @Nullable [] atHand = {};

    private final Patterns patterns;
    private long frame;

    /** The keys of those at hand, which are few. */
    private int[] fetched = new int[16];

    private int fetchedCount;

    AreaTables(Patterns patterns) {
        this.patterns = patterns;
    }

    static int key(int slot, int order, int channel) {
        return slot << SLOT_SHIFT | order << ORDER_SHIFT | channel;
    }

    void forgetIfStale() {
        if (frame != patterns.framesShown()) {
            frame = patterns.framesShown();
            while (fetchedCount > 0) {
                atHand[fetched[--fetchedCount]] = null;
            }
            if (atHand.length < key(patterns.slots(), 0, 0)) {
                atHand = new long[key(patterns.slots(), 0, 0)][];
            }
        }
    }

    long[] get(int key) {
        long[] table = atHand[key];
        return table != null ? table : fetch(key);
    }

    private long[] fetch(int key) {
        long[] table = patterns.area(key >> SLOT_SHIFT)
                .table(key >> ORDER_SHIFT & Bank.ORDER_MASK, key & Channels.COUNT - 1, frame);
        if (fetchedCount == fetched.length) {
            fetched = Arrays.copyOf(fetched, 2 * fetchedCount);
        }
        fetched[fetchedCount++] = key;
        atHand[key] = table;
        return table;
    }
}
