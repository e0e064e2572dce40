package dev.edgepair.internal.level;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.internal.world.Footprint;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An area of another source, held in memory, under the same sky. */
public final class Excerpt implements BlockSource {
    /** The most chunks that an area may span: 4096 blocks square. */
    private static final long MAX_CHUNKS = 1 << 16;

    private final BlockSource whole;
    private final BlockStore part = new BlockStore();

    /** Reads the area on all cores. */
    public Excerpt(BlockSource whole, Footprint area) {
        this.whole = whole;
        int west = area.minX() >> 4;
        int north = area.minZ() >> 4;
        long across = (area.maxX() - 1 >> 4) - west + 1L;
        long count = across * ((area.maxZ() - 1 >> 4) - north + 1L);
        if (count > MAX_CHUNKS) {
            throw new IllegalArgumentException("the area " + area + " spans more than " + MAX_CHUNKS + " chunks");
        }
        IntStream.range(0, (int) count)
                .parallel()
                .mapToObj(i -> whole.chunk(new ChunkPos(west + (int) (i % across), north + (int) (i / across))))
                .filter(chunk -> chunk.maxSection() > chunk.minSection())
                .map(chunk -> chunk.within(area))
                .toList()
                .forEach(part::add);
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        return part.chunk(pos);
    }

    @Override
    public List<ChunkPos> chunks() {
        return part.chunks();
    }

    @Override
    public Optional<Box> bounds() {
        return part.bounds();
    }

    @Override
    public Vec3 spawn() {
        return part.spawn();
    }

    @Override
    public DimensionKind dimensionKind() {
        return whole.dimensionKind();
    }

    @Override
    public List<String> dimensions() {
        return whole.dimensions();
    }

    @Override
    public List<String> leftOut() {
        return whole.leftOut();
    }
}
