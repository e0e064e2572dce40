package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Joints;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a reader has placed so far, kept within the limits. Blocks come first, then what belongs to them. */
final class BuildSite {
    private static final int RUN = 4096;

    private final Map<ChunkPos, Chunk> chunks = new HashMap<>();
    private final Upgrade from;
    private final Palettes palettes;
    private final Omissions omissions = new Omissions();
    private @Nullable BlockEntityReader blockEntities;
    private @Nullable Chunk last;
    private long volume;
    private int sections;
    private int decorations;

    /** @param from the version of the block entities and entities; blocks come already upgraded */
    BuildSite(Upgrade from, Palettes palettes) {
        this.from = from;
        this.palettes = palettes;
    }

    Omissions omissions() {
        return omissions;
    }

    private Chunk chunkAt(int x, int z) {
        Chunk chunk = last;
        if (chunk == null || chunk.pos().x() != x >> 4 || chunk.pos().z() != z >> 4) {
            var pos = ChunkPos.ofBlock(x, z);
            chunk = chunks.get(pos);
            if (chunk == null) {
                chunk = new Chunk(pos);
                chunks.put(pos, chunk);
            }
            last = chunk;
        }
        return chunk;
    }

    /** Air never erases. */
    void place(long x, long y, long z, BlockState state) {
        if (!state.isAir()) {
            sectionAt(x, y, z).set((int) x & 15, (int) y & 15, (int) z & 15, state);
        }
    }

    private Section sectionAt(long x, long y, long z) {
        FileLimits.checkPosition(x, y, z);
        Chunk chunk = chunkAt((int) x, (int) z);
        Section section = chunk.section((int) y >> 4);
        if (section == null) {
            FileLimits.checkSections(++sections);
            section = new Section();
            chunk.setSection((int) y >> 4, section);
        }
        return section;
    }

    /** Counts a box towards the limit, and returns its number of cells. */
    long reserve(long[] size) {
        long cells = FileLimits.volume(size[0], size[1], size[2]);
        volume = FileLimits.volume(volume + cells, 1, 1);
        return cells;
    }

    /** Fills a box from indices that come with x changing fastest, then z, then y. */
    void fill(long[] corner, long[] size, @Nullable BlockState[] palette, IndexStream indices) {
        long cells = reserve(size);
        int[] run = new int[RUN];
        for (long first = 0; first < cells; first += RUN) {
            int count = (int) Math.min(RUN, cells - first);
            indices.next(run, count);
            for (int done = 0; done < count; ) {
                long row = (first + done) / size[0];
                long x = first + done - row * size[0];
                int end = (int) Math.min(count, done + size[0] - x);
                fillRow(
                        corner[0] + x - done,
                        corner[1] + row / size[2],
                        corner[2] + row % size[2],
                        palette,
                        run,
                        done,
                        end);
                done = end;
            }
        }
    }

    /** Puts each of these indices at {@code x} plus its place in the array, a run of equal ones at a time. */
    private void fillRow(long x, long y, long z, @Nullable BlockState[] palette, int[] indices, int start, int end) {
        for (int at = start, next; at < end; at = next) {
            int index = indices[at];
            BlockState state = Palettes.lookUp(palette, index);
            int localX = (int) (x + at) & 15;
            int limit = state.isAir() ? end : Math.min(end, at + Section.SIZE - localX);
            next = at + 1;
            while (next < limit && indices[next] == index) {
                next++;
            }
            if (!state.isAir()) {
                sectionAt(x + at, y, z).setRun(Section.index(localX, (int) y & 15, (int) z & 15), next - at, state);
            }
        }
    }

    /** Block entities that each say where they are, counting from {@code corner}. */
    void addBlockEntities(Iterable<Nbt> list, long[] corner) {
        for (Nbt stored : list) {
            try {
                int[] at = (stored.has("Pos") ? stored.get("Pos") : stored).asPosition();
                Nbt data = stored.unwrap("Data").unwrap("TileNBT");
                addBlockEntity(corner[0] + at[0], corner[1] + at[1], corner[2] + at[2], data);
            } catch (Unreadable e) {
                omissions.add(BlockEntityReader.DAMAGED, 1);
            }
        }
    }

    void addBlockEntity(long x, long y, long z, Nbt data) {
        Chunk chunk = x == (int) x && z == (int) z ? chunks.get(ChunkPos.ofBlock((int) x, (int) z)) : null;
        if (chunk != null && y == (int) y) {
            if (blockEntities == null) {
                blockEntities = new BlockEntityReader(from, palettes, omissions);
            }
            blockEntities.read(data, chunk, (int) x & 15, (int) y, (int) z & 15);
        }
    }

    /** @param origin what is added to each stored position */
    void addEntities(Iterable<Nbt> list, Vec3 origin) {
        for (Nbt stored : list) {
            Decoration decoration = new EntityReader(from, omissions).read(stored, origin);
            if (decoration != null) {
                add(decoration);
            }
        }
    }

    /**
     * As {@link #addEntities}, for formats whose writers disagree on whether positions count from the box or from the
     * world that it was cut from. The reading that puts more of them in the box wins.
     */
    void addEntitiesOfBox(Nbt holder, long[] size, int[] cornerInWorld) {
        int votes = 0;
        for (Nbt entity : holder.elementsOf("Entities")) {
            votes += isInBox(entity, cornerInWorld, size) - isInBox(entity, new int[3], size);
        }
        int[] corner = votes > 0 ? cornerInWorld : new int[3];
        addEntities(
                holder.elementsOf("Entities"), new Vec3(-(double) corner[0], -(double) corner[1], -(double) corner[2]));
    }

    private static int isInBox(Nbt entity, int[] corner, long[] size) {
        double[] at;
        try {
            at = entity.get("Pos").asDoubles(3);
        } catch (Unreadable countedWhenRead) {
            return 0;
        }
        for (int axis = 0; axis < 3; axis++) {
            if (at[axis] < corner[axis] - 1.0 || at[axis] > corner[axis] + size[axis] + 1.0) {
                return 0;
            }
        }
        return 1;
    }

    void add(Decoration decoration) {
        FileLimits.checkDecorations(++decorations);
        Vec3 at = decoration.position();
        chunkAt((int) Math.floor(at.x()), (int) Math.floor(at.z())).add(decoration);
    }

    /**
     * Gives biomes to the chunks of a box at the origin. They come in the order of {@link #fill}, and of each four layers
     * the lowest counts.
     */
    void fillBiomes(long[] size, @Nullable BiomeId[] palette, IndexStream indices) {
        int width = (int) size[0];
        int length = (int) size[2];
        int layers = (int) (size[1] + BiomeGrid.CELL - 1) / BiomeGrid.CELL;
        var columns = new HashMap<ChunkPos, BiomeId[]>();
        int[] row = new int[Section.SIZE];
        for (int y = 0; y < size[1] && width > 0; y++) {
            for (int z = 0; z < length; z++) {
                for (int x = 0; x < width; x += Section.SIZE) {
                    int count = Math.min(Section.SIZE, width - x);
                    indices.next(row, count);
                    var pos = ChunkPos.ofBlock(x, z);
                    if (y % BiomeGrid.CELL == 0 && chunks.containsKey(pos)) {
                        BiomeId[] cells = columns.computeIfAbsent(pos, unused -> new BiomeId[layers << 8]);
                        // The last column and row run on to the chunk's edge, so that blending finds no other biome.
                        int end = (z == length - 1 ? Section.SIZE : (z & 15) + 1) << 4;
                        for (int cell = (z & 15) << 4; cell < end; cell++) {
                            cells[y / BiomeGrid.CELL << 8 | cell] =
                                    Palettes.lookUp(palette, row[Math.min(cell & 15, count - 1)]);
                        }
                    }
                }
            }
        }
        columns.forEach((pos, cells) -> chunkAt(pos.x() << 4, pos.z() << 4).setBiomes(BiomeGrid.ofColumns(0, cells)));
    }

    BlockStore finish() {
        var store = new BlockStore();
        for (Chunk chunk : chunks.values()) {
            if (from.isPartial()) {
                Joints.derive(chunk, from, chunks::get);
            }
            store.add(chunk);
        }
        store.describe(DimensionKind.OVERWORLD, List.of(), omissions.phrases());
        return store;
    }
}
