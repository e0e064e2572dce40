package dev.edgepair.internal.format;

import dev.edgepair.internal.world.ChunkPos;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The container of 32×32 chunks ({@code .mca}): a table of locations, then each chunk packed in whole sectors. No
 * handle stays open, so there is nothing to close and threads do not meet.
 */
final class RegionFile {
    private static final int SIDE = 32;
    private static final int SLOTS = SIDE * SIDE;
    private static final int SECTOR = 4096;
    private static final int HEADER_SECTORS = 2;
    private static final int MOST_SECTORS = 2 * 255 * SLOTS;
    private static final int CHUNK_HEADER = 5;
    private static final int IN_OWN_FILE = 0x80;
    private static final Pattern NAME =
            Pattern.compile("r\\.(-?\\d{1,5})\\.(-?\\d{1,5})\\.mca", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final long size;
    private final ChunkPos corner;
    private final int[] locations = new int[SLOTS];

    RegionFile(Path file) throws IOException {
        this.file = file;
        size = Files.size(file);
        corner = cornerByName(file).orElse(new ChunkPos(0, 0));
        byte[] table = new byte[SECTOR];
        try (InputStream in = Files.newInputStream(file)) {
            in.readNBytes(table, 0, SECTOR);
        }
        ByteBuffer.wrap(table).asIntBuffer().get(locations);
    }

    /** The first chunk of the region that a file is named for. */
    static Optional<ChunkPos> cornerByName(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches()
                ? Optional.of(
                        new ChunkPos(Integer.parseInt(name.group(1)) * SIDE, Integer.parseInt(name.group(2)) * SIDE))
                : Optional.empty();
    }

    static ChunkPos cornerOf(ChunkPos chunk) {
        return new ChunkPos(chunk.x() & -SIDE, chunk.z() & -SIDE);
    }

    Path file() {
        return file;
    }

    List<ChunkPos> chunks() {
        return usedSlots()
                .mapToObj(slot -> new ChunkPos(corner.x() + slot % SIDE, corner.z() + slot / SIDE))
                .toList();
    }

    boolean has(ChunkPos chunk) {
        return locations[slot(chunk)] != 0;
    }

    /** The format has no signature, so this asks whether at least half of the table's entries could be real. */
    boolean looksReal() {
        long possible = usedSlots().filter(this::isPossible).count();
        return possible > 0 && 2 * possible >= usedSlots().count();
    }

    /** Whether the file stops short of its chunks. One wild entry in the table is only a damaged chunk. */
    boolean isCutOff() throws IOException {
        int beyond = 0;
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            for (int slot : usedSlots().filter(this::isPossible).toArray()) {
                if (start(slot) > size) {
                    beyond++;
                } else if (start(slot) + room(slot) > size && endsWithin(in, slot)) {
                    return true;
                }
            }
        }
        return beyond > 1 || size < HEADER_SECTORS * SECTOR;
    }

    /** The last sector need not be padded, so only the chunk's own length tells. */
    private boolean endsWithin(RandomAccessFile in, int slot) throws IOException {
        if (start(slot) + CHUNK_HEADER > size) {
            return true;
        }
        in.seek(start(slot));
        long length = (long) Integer.BYTES + in.readInt();
        return length <= room(slot) && start(slot) + length > size;
    }

    /** A chunk's NBT. */
    Nbt unpack(ChunkPos chunk, Allowance allowance) {
        int slot = slot(chunk);
        if (!isPossible(slot) || start(slot) > size) {
            throw Unreadable.damaged("it lies outside the file");
        }
        // Unlike a channel, this does not fail when a worker thread is interrupted.
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(start(slot));
            byte[] header = new byte[CHUNK_HEADER];
            in.readFully(header);
            int length = ByteBuffer.wrap(header).getInt();
            int packing = header[Integer.BYTES] & 0xFF;
            if (length < 1 || length > room(slot)) {
                throw Unreadable.damaged("its length does not fit its sectors");
            }
            Compression compression = Compression.ofRegionNumber(packing & ~IN_OWN_FILE);
            if ((packing & IN_OWN_FILE) != 0) {
                return compression.unpack(openOverflow(chunk), allowance.forChunk());
            }
            byte[] packed = new byte[length - 1];
            in.readFully(packed);
            return compression.unpack(new ByteArrayInputStream(packed), allowance.forChunk());
        } catch (IOException e) {
            throw Unreadable.from(e);
        }
    }

    private InputStream openOverflow(ChunkPos chunk) throws IOException {
        Path overflow = file.resolveSibling("c." + chunk.x() + "." + chunk.z() + ".mcc");
        if (!Files.isRegularFile(overflow)) {
            throw new Unreadable("kept in " + overflow.getFileName() + ", which is missing");
        }
        return Files.newInputStream(overflow);
    }

    private IntStream usedSlots() {
        return IntStream.range(0, SLOTS).filter(slot -> locations[slot] != 0);
    }

    private boolean isPossible(int slot) {
        int sector = locations[slot] >>> 8;
        return sector >= HEADER_SECTORS && sector < MOST_SECTORS && room(slot) > 0;
    }

    private static int slot(ChunkPos chunk) {
        return (chunk.z() & SIDE - 1) * SIDE + (chunk.x() & SIDE - 1);
    }

    private long start(int slot) {
        return (long) (locations[slot] >>> 8) * SECTOR;
    }

    private int room(int slot) {
        return (locations[slot] & 0xFF) * SECTOR;
    }
}
