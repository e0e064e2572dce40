package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** A lone region file, read whole so that it can be framed. Chunks say where they are, so its name does not matter. */
final class RegionReader {
    private RegionReader() {}

    static BlockStore read(RegionFile region, Consumer<String> warnings) throws IOException {
        if (region.isCutOff()) {
            throw Unreadable.cutOff();
        }
        var store = new BlockStore();
        var palettes = new Palettes();
        var numbers = new NumericIds(Map.of());
        var placed = new HashSet<ChunkPos>();
        var failures = new LinkedHashMap<ChunkPos, Unreadable>();
        var allowance = Allowance.forFile();
        for (ChunkPos slot : region.chunks()) {
            try {
                var stored = new AnvilChunk(region.unpack(slot, allowance), palettes);
                Chunk chunk = stored.read(stored.position(slot), () -> numbers);
                if (!placed.add(chunk.pos())) {
                    throw Unreadable.damaged("it claims the place of another");
                }
                if (chunk.maxSection() > chunk.minSection()) {
                    store.add(chunk);
                }
            } catch (Unreadable e) {
                failures.put(slot, e);
            }
            allowance.check(0);
            FileLimits.checkSections(store.sectionCount());
        }
        if (placed.isEmpty() && !failures.isEmpty()) {
            throw failures.values().iterator().next();
        }
        var skipped = new SkippedChunks(warnings);
        failures.forEach((pos, why) -> skipped.add(region.file(), pos, why));
        return store;
    }
}
