package dev.edgepair.internal.level;

import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one view has not yet heard of a world's changes, and the chunks that it keeps loaded. Thread-safe. */
final class Watch {
    /** By the chunk of their least corner, so that a million edits are a few boxes. */
    private final Map<ChunkPos, Box> changes = new LinkedHashMap<>();

    /** Null keeps everything. */
    private volatile @Nullable ViewRange kept;

    synchronized void note(Box changed) {
        changes.merge(ChunkPos.ofBlock(changed.minX(), changed.minZ()), changed, Box::union);
    }

    /** Boxes that hold every block that was changed since the last call. */
    synchronized List<Box> take() {
        List<Box> taken = List.copyOf(changes.values());
        changes.clear();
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
