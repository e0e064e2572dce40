package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import java.util.function.Supplier;

/** The blocks that a reader has placed so far, kept within the limits. */
final class BuildSite {
    private final BlockStore store = new BlockStore();
    private long volume;

    /** Air never erases. */
    void place(long x, long y, long z, BlockState state) {
        if (!state.isAir()) {
            FileLimits.checkPosition(x, y, z);
            store.set((int) x, (int) y, (int) z, state);
            FileLimits.checkSections(store.sectionCount());
        }
    }

    /** Fills a box from {@code blocks}, which come with x changing fastest, then z, then y. */
    void fill(long[] corner, long[] size, Supplier<BlockState> blocks) {
        long cells = FileLimits.volume(size[0], size[1], size[2]);
        volume = FileLimits.volume(volume + cells, 1, 1);
        for (int y = 0; y < size[1] && cells > 0; y++) {
            for (int z = 0; z < size[2]; z++) {
                fillRow(corner[0], corner[1] + y, corner[2] + z, (int) size[0], blocks);
            }
        }
    }

    private void fillRow(long x, long y, long z, int length, Supplier<BlockState> blocks) {
        for (int i = 0; i < length; i++) {
            place(x + i, y, z, blocks.get());
        }
    }

    BlockStore store() {
        return store;
    }
}
