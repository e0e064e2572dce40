package dev.edgepair.world;

import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import java.util.Objects;

/**
 * A column of 16×16 blocks that a {@link WorldSource} is filling. Coordinates are the world's, and whatever is set outside
 * the column is ignored, so a tree on a border can be written whole. Use it on one thread, and only until the source returns.
 */
public final class ChunkWriter implements BlockSetter {
    private final Chunk chunk;
    private volatile boolean finished;

    ChunkWriter(ChunkPos pos) {
        chunk = new Chunk(pos);
    }

    /** The x of its westmost blocks: a multiple of 16. */
    public int minX() {
        return chunk.pos().x() << 4;
    }

    /** The z of its northmost blocks: a multiple of 16. */
    public int minZ() {
        return chunk.pos().z() << 4;
    }

    @Override
    public void set(int x, int y, int z, Block block) {
        requireUnfinished();
        Objects.requireNonNull(block, "block");
        if (x >> 4 == chunk.pos().x() && z >> 4 == chunk.pos().z() && y >= World.MIN_Y && y <= World.MAX_Y) {
            chunk.set(x & 15, y, z & 15, block.state);
        }
    }

    @Override
    public void fill(int x0, int y0, int z0, int x1, int y1, int z1, Block block) {
        BlockBox box = BlockBox.between(x0, y0, z0, x1, y1, z1);
        for (int y = Math.max(box.minY(), World.MIN_Y); y <= Math.min(box.maxY(), World.MAX_Y); y++) {
            for (int z = Math.max(box.minZ(), minZ()); z <= Math.min(box.maxZ(), minZ() + 15); z++) {
                for (int x = Math.max(box.minX(), minX()); x <= Math.min(box.maxX(), minX() + 15); x++) {
                    set(x, y, z, block);
                }
            }
        }
    }

    /** Fills the whole column between two heights, both included. */
    public void fillLayers(int y0, int y1, Block block) {
        fill(minX(), y0, minZ(), minX() + 15, y1, minZ() + 15, block);
    }

    /** Names the column's biome, such as {@code swamp}, which tints its grass, leaves and water. */
    public void setBiome(String name) {
        requireUnfinished();
        chunk.setBiomes(BiomeGrid.of(BiomeId.of(name)));
    }

    Chunk finish() {
        finished = true;
        return chunk;
    }

    private void requireUnfinished() {
        if (finished) {
            throw new IllegalStateException("this chunk is finished; call World.changed to be asked for it again");
        }
    }
}
