package dev.edgepair.internal.format;

import dev.edgepair.internal.format.ChunkDecoder.Decoded;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkJobs;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.internal.world.Footprint;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One dimension of a saved world. Opening it lists the region files; a chunk is read when it is asked for. */
final class WorldFolder implements BlockSource {
    /** A chunk from before 1.13 is also read for each of its neighbours. This keeps three rows of a region and more. */
    private static final int KEPT_FOR_NEIGHBOURS = 256;

    private final RegionFolder regions;
    private final LevelData level;
    private final ChunkDecoder decoder;
    private final List<String> dimensions;
    private final SkippedChunks skipped;
    private final Runnable closer;
    private final Map<ChunkPos, Decoded> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final Omissions omissions = new Omissions();
    private final Set<ChunkPos> omissionsCounted = ConcurrentHashMap.newKeySet();
    private final SpawnPoint wanted;
    private Vec3 spawn;

    /** @param closer lets go of the zip that the world is in */
    WorldFolder(WorldLayout layout, @Nullable String dimension, Runnable closer, Consumer<String> warnings)
            throws IOException {
        Dimension chosen = layout.choose(dimension, warnings);
        var palettes = new Palettes();
        this.closer = closer;
        dimensions = List.copyOf(layout.names(chosen));
        skipped = new SkippedChunks(warnings);
        regions = new RegionFolder(chosen.regions(), warnings);
        level = new LevelData(layout.folder(), chosen, palettes, warnings);
        decoder = new ChunkDecoder(palettes, level::numbers, new RegionFolder(chosen.entities(), warnings));
        wanted = chosen == layout.dimensions().get(0) ? level.spawn() : SpawnPoint.UNKNOWN;
        spawn = wanted.centre();
    }

    /** Moves the spawn point to where one can stand, and refuses a world with no readable land about it. */
    void findSpawn() {
        var search = new SpawnSearch(wanted, level.kind() == DimensionKind.NETHER);
        spawn = search.run(
                regions, (region, pos) -> decoder.decode(region, pos, false).chunk());
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        Decoded decoded = decode(pos, false);
        if (decoded == null) {
            return new Chunk(pos);
        }
        if (!decoded.omissions().isEmpty() && omissionsCounted.add(pos)) {
            omissions.addAll(decoded.omissions());
        }
        return decoded.lacksJoints() ? decoded.joined(this::neighbour) : decoded.chunk();
    }

    private @Nullable Chunk neighbour(ChunkPos pos) {
        Decoded decoded = decode(pos, true);
        return decoded == null ? null : decoded.chunk();
    }

    /** Null where there is none that can be read. Only a chunk that lacks joints is shared, so it is never changed. */
    private @Nullable Decoded decode(ChunkPos pos, boolean asNeighbour) {
        RegionFile region = regions.holding(pos);
        Decoded decoded;
        synchronized (kept) {
            decoded = kept.get(pos);
        }
        if (region == null || decoded != null) {
            return decoded;
        }
        try {
            decoded = decoder.decode(region, pos, false);
        } catch (Unreadable e) {
            if (!asNeighbour) {
                skipped.add(region.file(), pos, e);
            }
            return null;
        }
        if (decoded.lacksJoints()) {
            keep(pos, decoded);
        }
        return decoded;
    }

    private void keep(ChunkPos pos, Decoded decoded) {
        synchronized (kept) {
            kept.put(pos, decoded);
            if (kept.size() > KEPT_FOR_NEIGHBOURS) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
    }

    /** Reads an area at once. Regions that it does not touch are not opened. */
    BlockStore read(Footprint area) {
        var touched = new ArrayList<ChunkPos>();
        for (ChunkPos corner : regions.corners()) {
            if (area.touches(corner.x() << 4, corner.z() << 4, RegionFile.SIDE * Section.SIZE)) {
                regions.chunksOf(corner).stream().filter(area::touches).forEach(touched::add);
            }
            if (touched.size() > FileLimits.AREA_CHUNKS) {
                throw Unreadable.pastLimit(FileLimits.AREA_CHUNKS, "stored chunks in an area");
            }
        }
        var store = new BlockStore();
        ChunkJobs.run(touched, pos -> {
            Chunk part = chunk(pos).within(area);
            if (!part.isBare()) {
                store.add(part);
                FileLimits.checkSections(store.sectionCount());
            }
        });
        store.describe(dimensionKind(), dimensions, leftOut());
        return store;
    }

    @Override
    public List<ChunkPos> chunks() {
        var chunks = new ArrayList<ChunkPos>();
        for (ChunkPos corner : regions.corners()) {
            chunks.addAll(regions.chunksOf(corner));
        }
        Collections.sort(chunks);
        return Collections.unmodifiableList(chunks);
    }

    @Override
    public Optional<Box> bounds() {
        return Optional.empty();
    }

    @Override
    public Vec3 spawn() {
        return spawn;
    }

    @Override
    public DimensionKind dimensionKind() {
        return level.kind();
    }

    @Override
    public List<String> dimensions() {
        return dimensions;
    }

    @Override
    public List<String> leftOut() {
        return omissions.phrases();
    }

    @Override
    public void close() {
        closer.run();
    }
}
