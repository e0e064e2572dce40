package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockPos;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.render.Vec3;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a box of blocks, with its biomes, signs, banners and decorations, as a Sponge schematic of version 3. */
public final class SpongeWriter {
    /** 1.21.10, the first release with all of the names and layouts that are written here. */
    private static final int DATA_VERSION = 4556;

    private static final int LONGEST_SIDE = 0xFFFF;
    private static final int LONGEST_VARINT = 5;
    private static final BiomeId PLAINS = BiomeId.of("plains");

    /** What a palette holds for a block: something interned, whose text is its name in the file. */
    private interface Cells {
        Object at(Chunk chunk, int localX, int y, int localZ);
    }

    private final Box box;
    /** By z and then x, from the chunk of the box's lowest corner. */
    private final Chunk[][] chunks;

    private final List<Chunk> all = new ArrayList<>();

    private SpongeWriter(BlockSource source, Box box) {
        this.box = box;
        ChunkPos first = ChunkPos.ofBlock(box.minX(), box.minZ());
        ChunkPos last = ChunkPos.ofBlock(box.maxX() - 1, box.maxZ() - 1);
        chunks = new Chunk[last.z() - first.z() + 1][last.x() - first.x() + 1];
        for (int z = 0; z < chunks.length; z++) {
            for (int x = 0; x < chunks[z].length; x++) {
                chunks[z][x] = source.chunk(new ChunkPos(first.x() + x, first.z() + z));
                all.add(chunks[z][x]);
            }
        }
    }

    /**
     * The box's lowest corner becomes the schematic's origin. The stream is left open.
     *
     * @throws IllegalArgumentException before anything is written, if the box is empty or too large to be read back
     */
    public static void write(BlockSource source, Box box, OutputStream out) throws IOException {
        checkSize((long) box.maxX() - box.minX(), (long) box.maxY() - box.minY(), (long) box.maxZ() - box.minZ());
        var writer = new SpongeWriter(source, box);
        var packed = new GZIPOutputStream(out, 1 << 13);
        var buffered = new BufferedOutputStream(packed);
        writer.write(new NbtOutput(buffered));
        buffered.flush();
        packed.finish();
    }

    private static void checkSize(long x, long y, long z) {
        if (Math.min(x, Math.min(y, z)) < 1
                || Math.max(x, z) > LONGEST_SIDE
                || y > FileLimits.HEIGHT
                || x * y * z > FileLimits.WRITTEN_VOLUME) {
            throw new IllegalArgumentException("a schematic cannot be " + x + " x " + y + " x " + z
                    + " blocks: it holds from 1 to " + FileLimits.WRITTEN_VOLUME + ", with at most " + LONGEST_SIDE
                    + " along a side and " + FileLimits.HEIGHT + " in height");
        }
    }

    private void write(NbtOutput nbt) throws IOException {
        nbt.begin("");
        nbt.begin("Schematic");
        nbt.int32("Version", 3);
        nbt.int32("DataVersion", DATA_VERSION);
        nbt.int16("Width", box.sizeX());
        nbt.int16("Height", box.sizeY());
        nbt.int16("Length", box.sizeZ());
        nbt.ints("Offset", 0, 0, 0);
        nbt.begin("Blocks");
        writeCells(nbt, Chunk::get);
        writeBlockEntities(nbt);
        nbt.end();
        if (all.stream().anyMatch(chunk -> chunk.biomes() != null)) {
            nbt.begin("Biomes");
            writeCells(nbt, SpongeWriter::biomeAt);
            nbt.end();
        }
        writeDecorations(nbt);
        nbt.end();
        nbt.end();
    }

    private static BiomeId biomeAt(Chunk chunk, int localX, int y, int localZ) {
        BiomeGrid biomes = chunk.biomes();
        return biomes == null ? PLAINS : biomes.get(localX, y, localZ);
    }

    /** The palette and the data's length come before the data, so the box is gone through twice. */
    private void writeCells(NbtOutput nbt, Cells cells) throws IOException {
        var palette = new LinkedHashMap<Object, Integer>();
        int length = encode(cells, palette, OutputStream.nullOutputStream());
        nbt.begin("Palette");
        for (Map.Entry<Object, Integer> entry : palette.entrySet()) {
            nbt.int32(entry.getKey().toString(), entry.getValue());
        }
        nbt.end();
        encode(cells, palette, nbt.beginBytes("Data", length));
    }

    /** Adds to the palette what it lacks, and returns the number of bytes written. */
    private int encode(Cells cells, Map<Object, Integer> palette, OutputStream out) throws IOException {
        byte[] row = new byte[box.sizeX() * LONGEST_VARINT];
        @Nullable Object last = null;
        int index = 0;
        int total = 0;
        for (int y = box.minY(); y < box.maxY(); y++) {
            for (int z = box.minZ(); z < box.maxZ(); z++) {
                Chunk[] across = chunks[(z >> 4) - (box.minZ() >> 4)];
                int length = 0;
                for (int x = box.minX(); x < box.maxX(); x++) {
                    Object cell = cells.at(across[(x >> 4) - (box.minX() >> 4)], x & 15, y, z & 15);
                    if (cell != last) {
                        index = palette.computeIfAbsent(cell, unused -> palette.size());
                        last = cell;
                    }
                    length = putVarint(index, row, length);
                }
                out.write(row, 0, length);
                total += length;
            }
        }
        return total;
    }

    private static int putVarint(int value, byte[] into, int start) {
        int at = start;
        int rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            into[at++] = (byte) (rest | 0x80);
        }
        into[at] = (byte) rest;
        return at + 1;
    }

    private void writeBlockEntities(NbtOutput nbt) throws IOException {
        var inside = all.stream()
                .flatMap(chunk -> chunk.blockEntities().entrySet().stream())
                .filter(entry -> box.contains(
                        entry.getKey().x(), entry.getKey().y(), entry.getKey().z()))
                .toList();
        nbt.beginCompounds("BlockEntities", inside.size());
        for (Map.Entry<BlockPos, BlockEntity> entry : inside) {
            BlockPos at = entry.getKey();
            Chunk chunk = chunks[(at.z() >> 4) - (box.minZ() >> 4)][(at.x() >> 4) - (box.minX() >> 4)];
            nbt.ints("Pos", at.x() - box.minX(), at.y() - box.minY(), at.z() - box.minZ());
            new DetailWriter(nbt).write(entry.getValue(), chunk.get(at.x() & 15, at.y(), at.z() & 15));
            nbt.end();
        }
    }

    private void writeDecorations(NbtOutput nbt) throws IOException {
        List<Decoration> inside = all.stream()
                .flatMap(chunk -> chunk.decorations().stream())
                .filter(decoration -> holds(decoration.position()))
                .toList();
        nbt.beginCompounds("Entities", inside.size());
        for (Decoration decoration : inside) {
            new DetailWriter(nbt).write(decoration, new Vec3(box.minX(), box.minY(), box.minZ()));
            nbt.end();
        }
    }

    /** A box about the blocks leaves out the cells of what stands on them or hangs on their outside. */
    private boolean holds(Vec3 point) {
        return point.x() >= box.minX() - 1.0
                && point.x() < box.maxX() + 1.0
                && point.y() >= box.minY() - 1.0
                && point.y() < box.maxY() + 1.0
                && point.z() >= box.minZ() - 1.0
                && point.z() < box.maxZ() + 1.0;
    }
}
