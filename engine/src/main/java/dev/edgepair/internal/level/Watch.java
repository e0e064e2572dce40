package dev.edgepair.internal.level;

import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one view has not yet heard of a world's changes, and the chunks that it keeps loaded. Thread-safe. */
final class Watch {
    private final Set<ChunkPos> reshaped = new LinkedHashSet<>();

    /** Null keeps everything. */
    private volatile @Nullable ViewRange kept;

    synchronized void note(Box changed) {
        for (int z = changed.minZ() - 1 >> 4; z <= changed.maxZ() >> 4; z++) {
            for (int x = changed.minX() - 1 >> 4; x <= changed.maxX() >> 4; x++) {
                reshaped.add(new ChunkPos(x, z));
            }
        }
    }

    /** The chunks that hold or touch a block that was changed since the last call. */
    synchronized List<ChunkPos> takeReshaped() {
        List<ChunkPos> taken = List.copyOf(reshaped);
        reshaped.clear();
        return taken;
    }

    void keep(@Nullable ViewRange range) {
        kept = range;
    }

    boolean keeps(ChunkPos pos) {
        ViewRange range = kept;
        return range == null || range.holds(pos);
    }
}
