package dev.edgepair.internal.format;

import dev.edgepair.internal.format.ChunkDecoder.Decoded;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkJobs;
import dev.edgepair.internal.world.ChunkPos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A lone region file, read whole so that it can be framed. Chunks say where they are, so its name does not matter. */
final class RegionReader {
    private final RegionFile region;
    private final ChunkDecoder decoder;
    private final Map<ChunkPos, Decoded> bySlot = new ConcurrentHashMap<>();
    private final Map<ChunkPos, Unreadable> failures = new ConcurrentHashMap<>();
    private final AtomicInteger sections = new AtomicInteger();

    private RegionReader(RegionFile region, ChunkDecoder decoder) {
        this.region = region;
        this.decoder = decoder;
    }

    static BlockStore read(RegionFile region, Consumer<String> warnings) throws IOException {
        if (region.isCutOff()) {
            throw Unreadable.cutOff();
        }
        // If it still lies in its world, that gives it its sky, its entities and the names of its mods' blocks.
        Dimension home = Dimension.of(region.file().parent());
        var palettes = new Palettes();
        var level = new LevelData(Dimension.home(home.regions()), home, palettes, unneeded -> {});
        var reader = new RegionReader(
                region, new ChunkDecoder(palettes, level::numbers, new RegionFolder(home.entities(), warnings)));
        ChunkJobs.run(region.chunks(), reader::decode);
        var omissions = new Omissions();
        BlockStore store = join(reader.place(warnings), omissions);
        store.describe(level.kind(), List.of(), omissions.phrases());
        return store;
    }

    private void decode(ChunkPos slot) {
        try {
            Decoded decoded = decoder.decode(region, slot, true);
            bySlot.put(slot, decoded);
            sections.addAndGet(decoded.chunk().sectionCount());
        } catch (Unreadable e) {
            failures.put(slot, e);
        }
        region.checkUnpackedSize();
        FileLimits.checkSections(sections.get());
    }

    /** In the order of the slots, so that what is said does not depend on which thread was first. */
    private Map<ChunkPos, Decoded> place(Consumer<String> warnings) {
        var placed = new HashMap<ChunkPos, Decoded>();
        var skipped = new SkippedChunks(warnings);
        for (ChunkPos slot : region.chunks()) {
            Decoded decoded = bySlot.get(slot);
            Unreadable failure =
                    decoded == null || placed.putIfAbsent(decoded.chunk().pos(), decoded) == null
                            ? failures.get(slot)
                            : Unreadable.damaged("it claims the place of another");
            if (failure != null && bySlot.isEmpty()) {
                throw failure;
            }
            if (failure != null) {
                skipped.add(region.file(), slot, failure);
            }
        }
        return placed;
    }

    private static BlockStore join(Map<ChunkPos, Decoded> placed, Omissions omissions) {
        var asStored = new HashMap<ChunkPos, Chunk>();
        var unjoined = new ArrayList<ChunkPos>();
        var store = new BlockStore();
        for (Decoded decoded : placed.values()) {
            Chunk chunk = decoded.chunk();
            omissions.addAll(decoded.omissions());
            asStored.put(chunk.pos(), chunk);
            if (!chunk.isBare() && decoded.lacksJoints()) {
                unjoined.add(chunk.pos());
            } else if (!chunk.isBare()) {
                store.add(chunk);
            }
        }
        if (!unjoined.isEmpty()) {
            ChunkJobs.run(
                    unjoined,
                    pos -> store.add(Objects.requireNonNull(placed.get(pos)).joined(asStored::get)));
        }
        return store;
    }
}
