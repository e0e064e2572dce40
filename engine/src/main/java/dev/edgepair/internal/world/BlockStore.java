package dev.edgepair.internal.world;

import dev.edgepair.render.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Blocks in memory, costing only the sections that hold one. Fill it on one thread; then any number may read it. */
public final class BlockStore implements BlockSource {
    private final Map<ChunkPos, Chunk> chunks = new HashMap<>();
    private @Nullable Chunk lastWritten;
    private @Nullable Box bounds;
    private int sectionCount;
    private DimensionKind dimensionKind = DimensionKind.OVERWORLD;
    private List<String> dimensions = List.of();
    private List<String> leftOut = List.of();

    public BlockState get(int x, int y, int z) {
        Chunk chunk = chunks.get(ChunkPos.ofBlock(x, z));
        return chunk == null ? BlockState.AIR : chunk.get(x & 15, y, z & 15);
    }

    public void set(int x, int y, int z, BlockState state) {
        if (state.isAir() && get(x, y, z).isAir()) {
            return;
        }
        Chunk chunk = lastWritten;
        if (chunk == null || chunk.pos().x() != x >> 4 || chunk.pos().z() != z >> 4) {
            chunk = chunks.computeIfAbsent(ChunkPos.ofBlock(x, z), Chunk::new);
            lastWritten = chunk;
        }
        sectionCount += chunk.section(y >> 4) == null ? 1 : 0;
        chunk.set(x & 15, y, z & 15, state);
        bounds = null;
    }

    /** Takes as its own a whole chunk, at a place where there is none yet. Several threads may add at once. */
    public synchronized void add(Chunk chunk) {
        chunks.put(chunk.pos(), chunk);
        sectionCount += chunk.sectionCount();
        bounds = null;
    }

    /** How many sections are held: the measure of this store's memory. */
    public synchronized int sectionCount() {
        return sectionCount;
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        Chunk chunk = chunks.get(pos);
        return chunk == null ? new Chunk(pos) : chunk.copy();
    }

    @Override
    public List<ChunkPos> chunks() {
        ChunkPos[] all = chunks.keySet().toArray(new ChunkPos[0]);
        Arrays.sort(all);
        return List.of(all);
    }

    /** The part that lies in an area. It shares chunks with this, which is of no further use. */
    public BlockStore within(Footprint area) {
        var part = new BlockStore();
        for (Chunk chunk : chunks.values()) {
            if (area.touches(chunk.pos())) {
                part.add(chunk.within(area));
            }
        }
        part.describe(dimensionKind, dimensions, leftOut);
        return part;
    }

    /** Sets what the methods of these names give. */
    public void describe(DimensionKind dimensionKind, List<String> dimensions, List<String> leftOut) {
        this.dimensionKind = dimensionKind;
        this.dimensions = List.copyOf(dimensions);
        this.leftOut = List.copyOf(leftOut);
    }

    @Override
    public DimensionKind dimensionKind() {
        return dimensionKind;
    }

    @Override
    public List<String> dimensions() {
        return dimensions;
    }

    @Override
    public List<String> leftOut() {
        return leftOut;
    }

    /** Always present: with no blocks, a box of no size at the origin. */
    @Override
    public Optional<Box> bounds() {
        Box known = bounds;
        if (known == null) {
            for (Chunk chunk : chunks.values()) {
                known = chunk.boundsWith(known);
            }
            known = known == null ? Box.EMPTY : known;
            bounds = known;
        }
        return Optional.of(known);
    }

    /** On top of a block at or near the middle. */
    @Override
    public Vec3 spawn() {
        Box box = bounds().orElseThrow();
        var middle = new Vec3((box.minX() + (double) box.maxX()) / 2, 0, (box.minZ() + (double) box.maxZ()) / 2);
        Comparator<Chunk> nearest =
                Comparator.comparingDouble(chunk -> Math.abs(chunk.pos().x() * 16 + 8 - middle.x())
                        + Math.abs(chunk.pos().z() * 16 + 8 - middle.z()));
        return chunks.values().stream()
                .sorted(nearest.thenComparing(Chunk::pos))
                .flatMap(chunk -> chunk.surfaceNearest(middle).stream())
                .findFirst()
                .orElse(middle);
    }
}
