package dev.edgepair.internal.terrain;

import dev.edgepair.internal.terrain.Landscape.Site;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import java.util.Arrays;

/** A chunk while it is being generated. Coordinates are local, and writes outside it are ignored. */
final class Plot {
    private static final TerrainBlock[] BLOCKS = TerrainBlock.values();
    private static final BlockState[] STATES =
            Arrays.stream(BLOCKS).map(TerrainBlock::state).toArray(BlockState[]::new);
    private static final int SIDE = Section.SIZE + 2;
    private static final int ROOM_FOR_TREES = 20;

    /** The world coordinates of the corner. */
    final int originX;

    final int originZ;

    private final ChunkPos pos;
    private final Site[] sites = new Site[SIDE * SIDE];
    private final byte[] blocks;

    Plot(ChunkPos pos, Landscape landscape) {
        this.pos = pos;
        originX = pos.x() << 4;
        originZ = pos.z() << 4;
        int highest = Landscape.SEA_LEVEL;
        for (int i = 0; i < sites.length; i++) {
            sites[i] = landscape.at(originX + i % SIDE - 1, originZ + i / SIDE - 1);
            highest = Math.max(highest, sites[i].height());
        }
        blocks = new byte[(highest + ROOM_FOR_TREES + 15 >> 4) * Section.VOLUME];
    }

    int height() {
        return blocks.length >> 8;
    }

    /** Reaches one block past each side. */
    Site site(int x, int z) {
        return sites[(z + 1) * SIDE + x + 1];
    }

    /** The least height of a column and the four beside it. */
    int lowestAround(int x, int z) {
        int alongX = Math.min(site(x - 1, z).height(), site(x + 1, z).height());
        int alongZ = Math.min(site(x, z - 1).height(), site(x, z + 1).height());
        return Math.min(site(x, z).height(), Math.min(alongX, alongZ));
    }

    TerrainBlock get(int x, int y, int z) {
        return holds(x, y, z) ? BLOCKS[blocks[Section.index(x, y, z)]] : TerrainBlock.AIR;
    }

    void set(int x, int y, int z, TerrainBlock block) {
        if (holds(x, y, z)) {
            blocks[Section.index(x, y, z)] = (byte) block.ordinal();
        }
    }

    void replace(int x, int y, int z, TerrainBlock old, TerrainBlock block) {
        if (get(x, y, z) == old) {
            set(x, y, z, block);
        }
    }

    /** Fills a column from {@code fromY} up to, but not including, {@code toY}. */
    void stack(int x, int z, int fromY, int toY, TerrainBlock block) {
        if (holds(x, 0, z)) {
            byte id = (byte) block.ordinal();
            int end = Math.min(toY, height()) << 8;
            for (int i = Section.index(x, Math.max(0, fromY), z); i < end; i += 1 << 8) {
                blocks[i] = id;
            }
        }
    }

    boolean holds(int x, int y, int z) {
        return ((x | z) & ~15) == 0 && y >= 0 && y < height();
    }

    Chunk toChunk() {
        var chunk = new Chunk(pos);
        int[] indices = new int[Section.VOLUME];
        for (int sectionY = 0; sectionY < height() >> 4; sectionY++) {
            Section section = section(sectionY, indices);
            if (!section.isEmpty()) {
                chunk.setSection(sectionY, section);
            }
        }
        return chunk;
    }

    private Section section(int sectionY, int[] indices) {
        var palette = new BlockState[BLOCKS.length];
        int[] entryOfBlock = new int[BLOCKS.length];
        Arrays.fill(entryOfBlock, -1);
        int entries = 0;
        for (int i = 0; i < Section.VOLUME; i++) {
            int block = blocks[sectionY * Section.VOLUME + i];
            if (entryOfBlock[block] < 0) {
                palette[entries] = STATES[block];
                entryOfBlock[block] = entries++;
            }
            indices[i] = entryOfBlock[block];
        }
        return entries == 1 ? new Section(palette[0]) : new Section(Arrays.copyOf(palette, entries), indices);
    }
}
