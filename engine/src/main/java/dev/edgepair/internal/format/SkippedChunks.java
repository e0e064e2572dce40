package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.world.ChunkPos;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of chunks that cannot be read: once each, however often they are loaded, and not without end. */
final class SkippedChunks {
    private static final int MOST_NAMED = 10;

    private final Consumer<String> warnings;
    private final Set<ChunkPos> named = new HashSet<>();

    SkippedChunks(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    synchronized void add(FileNode file, ChunkPos pos, Unreadable why) {
        if (named.size() > MOST_NAMED || !named.add(pos)) {
            return;
        }
        String what = named.size() > MOST_NAMED
                ? "more chunks are skipped, and not listed"
                : "chunk " + pos.x() + ", " + pos.z() + " is skipped: " + why.reason();
        warnings.accept(Formats.warning(file, what));
    }
}
