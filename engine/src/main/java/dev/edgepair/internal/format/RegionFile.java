package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.world.ChunkPos;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The container of 32×32 chunks ({@code .mca}): a table of locations, then each chunk packed in whole sectors. No
 * handle stays open, so there is nothing to close. Thread-safe.
 */
final class RegionFile {
    static final int SIDE = 32;

    private static final int SLOTS = SIDE * SIDE;
    private static final int SECTOR = 4096;
    private static final int HEADER_SECTORS = 2;
    private static final int MOST_SECTORS = 2 * 255 * SLOTS;
    private static final int CHUNK_HEADER = 5;
    private static final int IN_OWN_FILE = 0x80;
    private static final int MOST_DIGITS = 5;

    private final FileNode file;
    private final long size;
    private final ChunkPos corner;
    private final int[] locations = new int[SLOTS];
    private final int[] usedSlots;
    /** All the chunks together may unpack to no more than a file may. One that is read again is not counted again. */
    private final Allowance allowance = Allowance.forFile();
    // Threads that race for an entry of these at worst unpack a chunk twice.
    private final boolean[] counted = new boolean[SLOTS];
    private final @Nullable Unreadable[] failures = new Unreadable[SLOTS];
    /** A zip's entry can be read only from its start, so its chunks are kept, still packed, while there is room. */
    private SoftReference<byte[] @Nullable []> unzipped = new SoftReference<>(null);

    RegionFile(FileNode file) throws IOException {
        this.file = file;
        size = file.size();
        ChunkPos named = cornerByName(file.name());
        corner = named == null ? new ChunkPos(0, 0) : named;
        byte[] table = new byte[SECTOR];
        try (InputStream in = file.open()) {
            in.readNBytes(table, 0, SECTOR);
        }
        ByteBuffer.wrap(table).asIntBuffer().get(locations);
        int[] used = new int[SLOTS];
        int count = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            used[count] = slot;
            count += locations[slot] == 0 ? 0 : 1;
        }
        usedSlots = Arrays.copyOf(used, count);
    }

    /** The first chunk of the region that a file is named for, if its name is like {@code r.-1.0.mca}. */
    static @Nullable ChunkPos cornerByName(String name) {
        if (!name.regionMatches(true, 0, "r.", 0, 2)) {
            return null;
        }
        String[] parts = name.toLowerCase(Locale.ROOT).split("\\.", -1);
        return parts.length == 4 && parts[3].equals("mca") && isNumber(parts[1]) && isNumber(parts[2])
                ? new ChunkPos(Integer.parseInt(parts[1]) * SIDE, Integer.parseInt(parts[2]) * SIDE)
                : null;
    }

    private static boolean isNumber(String text) {
        String digits = text.startsWith("-") ? text.substring(1) : text;
        boolean sound = !digits.isEmpty() && digits.length() <= MOST_DIGITS;
        for (int at = 0; at < digits.length() && sound; at++) {
            sound = digits.charAt(at) >= '0' && digits.charAt(at) <= '9';
        }
        return sound;
    }

    static ChunkPos cornerOf(ChunkPos chunk) {
        return new ChunkPos(chunk.x() & -SIDE, chunk.z() & -SIDE);
    }

    /** The game leaves many regions that have only a table, or no bytes at all. */
    static boolean mayHoldChunks(FileNode file) throws IOException {
        return file.size() > HEADER_SECTORS * SECTOR;
    }

    FileNode file() {
        return file;
    }

    List<ChunkPos> chunks() {
        var chunks = new ArrayList<ChunkPos>(usedSlots.length);
        for (int slot : usedSlots) {
            chunks.add(new ChunkPos(corner.x() + slot % SIDE, corner.z() + slot / SIDE));
        }
        return chunks;
    }

    boolean has(ChunkPos chunk) {
        return locations[slot(chunk)] != 0;
    }

    /** The format has no signature, so this asks whether at least half of the table's entries could be real. */
    boolean looksReal() {
        int possible = 0;
        for (int slot : usedSlots) {
            possible += isPossible(slot) ? 1 : 0;
        }
        return possible > 0 && 2 * possible >= usedSlots.length;
    }

    /** Whether the file stops short of its chunks. One wild entry in the table is only a damaged chunk. */
    boolean isCutOff() throws IOException {
        int beyond = 0;
        for (int slot : usedSlots) {
            if (isPossible(slot) && start(slot) > size) {
                beyond++;
            } else if (isPossible(slot) && start(slot) + room(slot) > size && endsWithin(slot)) {
                return true;
            }
        }
        return beyond > 1 || size < HEADER_SECTORS * SECTOR;
    }

    /** The last sector need not be padded, so only the chunk's own length tells. */
    private boolean endsWithin(int slot) throws IOException {
        if (start(slot) + CHUNK_HEADER > size) {
            return true;
        }
        try (var in = new DataInputStream(file.open())) {
            in.skipNBytes(start(slot));
            long length = (long) Integer.BYTES + in.readInt();
            return length <= room(slot) && start(slot) + length > size;
        }
    }

    /** Refuses if the chunks that have been asked for are together past the limit. */
    void checkUnpackedSize() {
        allowance.check(0);
    }

    /** A chunk's NBT. */
    Nbt unpack(ChunkPos chunk) {
        int slot = slot(chunk);
        Unreadable failure = failures[slot];
        if (failure == null) {
            try {
                Nbt root = unpack(chunk, stored(slot), (counted[slot] ? Allowance.forFile() : allowance).forChunk());
                counted[slot] = true;
                return root;
            } catch (IOException e) {
                failure = Unreadable.from(e);
            } catch (Unreadable e) {
                failure = e;
            }
            failures[slot] = failure;
        }
        throw failure;
    }

    private Nbt unpack(ChunkPos chunk, byte[] stored, Allowance own) throws IOException {
        own.check(0);
        Compression compression = Compression.ofRegionNumber(stored[0] & 0xFF & ~IN_OWN_FILE);
        if ((stored[0] & IN_OWN_FILE) == 0) {
            return compression.unpack(new ByteArrayInputStream(stored, 1, stored.length - 1), own);
        }
        FileNode overflow = file.parent().child("c." + chunk.x() + "." + chunk.z() + ".mcc");
        if (!overflow.isFile()) {
            throw new Unreadable("kept in " + overflow.name() + ", which is missing");
        }
        return compression.unpack(overflow.open(), own);
    }

    /** The number of a chunk's compression, and then its packed bytes. */
    private byte[] stored(int slot) throws IOException {
        if (!isPossible(slot) || start(slot) > size) {
            throw Unreadable.damaged("it lies outside the file");
        }
        Path path = file.onDisk();
        if (path == null) {
            byte[] stored = unzipped()[slot];
            if (stored == null) {
                throw failures[slot] == null ? Unreadable.cutOff() : failures[slot];
            }
            return stored;
        }
        // Unlike a channel, this does not fail when a worker thread is interrupted.
        try (var in = new RandomAccessFile(path.toFile(), "r")) {
            in.seek(start(slot));
            return readStored(in, slot);
        }
    }

    private byte[] readStored(DataInput in, int slot) throws IOException {
        byte[] header = new byte[Integer.BYTES];
        in.readFully(header);
        int length = ByteBuffer.wrap(header).getInt();
        if (length < 1 || length > room(slot)) {
            throw Unreadable.damaged("its length does not fit its sectors");
        }
        byte[] stored = new byte[length];
        in.readFully(stored);
        return stored;
    }

    /** Null for a chunk that could not be had, whose failure is noted. */
    private synchronized byte[] @Nullable [] unzipped() throws IOException {
        byte[] @Nullable [] chunks = unzipped.get();
        if (chunks == null) {
            if (size > Runtime.getRuntime().maxMemory() / 4) {
                throw Unreadable.outOfMemory();
            }
            chunks = new byte[SLOTS][];
            try (var in = new DataInputStream(file.open())) {
                unzip(in, chunks);
            } catch (IOException e) {
                for (int slot : usedSlots) {
                    failures[slot] = chunks[slot] == null ? Unreadable.from(e) : failures[slot];
                }
            }
            unzipped = new SoftReference<>(chunks);
        }
        return chunks;
    }

    private void unzip(DataInputStream in, byte[] @Nullable [] chunks) throws IOException {
        long[] order = new long[usedSlots.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = start(usedSlots[i]) * SLOTS + usedSlots[i];
        }
        Arrays.sort(order);
        long position = 0;
        for (long key : order) {
            int slot = (int) (key % SLOTS);
            if (isPossible(slot) && start(slot) < position) {
                failures[slot] = Unreadable.damaged("it lies within another");
            } else if (isPossible(slot) && start(slot) <= size) {
                in.skipNBytes(start(slot) - position);
                position = start(slot) + Integer.BYTES;
                try {
                    chunks[slot] = readStored(in, slot);
                    position += chunks[slot].length;
                } catch (Unreadable e) {
                    failures[slot] = e;
                }
            }
        }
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
