package dev.edgepair.internal.world;

import java.util.Arrays;

/**
 * 16×16×16 blocks, as a palette and an index for each block. Indices take 0, 1, 2, 4, 8 or 16 bits, so that none
 * straddles a word and a section of one block has none at all. Not thread-safe.
 */
public final class Section {
    public static final int SIZE = 16;
    public static final int VOLUME = SIZE * SIZE * SIZE;

    private BlockState[] palette;
    private int paletteSize;
    private int bits;
    private long[] words;
    private int solidCount;

    /** All air. */
    public Section() {
        this(BlockState.AIR);
    }

    /** All one block. */
    public Section(BlockState fill) {
        palette = new BlockState[] {fill};
        paletteSize = 1;
        words = new long[1];
        solidCount = fill.isAir() ? 0 : VOLUME;
    }

    /** The block at each {@link #index} is {@code palette[indices[index]]}. Neither array is kept. */
    public Section(BlockState[] palette, int[] indices) {
        this(palette.clone(), bitsFor(palette.length), pack(indices, bitsFor(palette.length)));
    }

    /** A section's indices as its words hold them. {@code bits} is 0, 1, 2, 4, 8 or 16. */
    public static long[] pack(int[] indices, int bits) {
        long[] words = wordsFor(bits);
        for (int word = 0, at = 0; word < words.length && bits > 0; word++) {
            long packed = 0;
            for (int shift = 0; shift < Long.SIZE; shift += bits) {
                packed |= (long) indices[at++] << shift;
            }
            words[word] = packed;
        }
        return words;
    }

    /**
     * Takes as its own a palette and indices that are already packed, from the low bit of each word up.
     *
     * @param bits 0, 1, 2, 4, 8 or 16
     * @throws IllegalArgumentException if an index is past the palette
     */
    public Section(BlockState[] palette, int bits, long[] words) {
        this.palette = palette;
        this.paletteSize = palette.length;
        this.bits = bits;
        this.words = words;
        if (paletteSize < 1 << bits && anyIndexFrom(paletteSize)) {
            throw new IllegalArgumentException("a block uses an entry that its palette lacks");
        }
        solidCount = VOLUME;
        for (int entry = 0; entry < paletteSize; entry++) {
            solidCount -= !palette[entry].isAir() ? 0 : bits == 0 ? VOLUME : count(entry);
        }
    }

    /** A word with 1 in each index. */
    private long ones() {
        long ones = 1;
        for (int filled = bits; filled < Long.SIZE; filled *= 2) {
            ones |= ones << filled;
        }
        return ones;
    }

    /** Adds to all the indices of a word at once what makes those from {@code first} up overflow. */
    private boolean anyIndexFrom(int first) {
        long top = ones() << bits - 1;
        long added = ones() * ((1 << bits) - first);
        long carries = 0;
        for (long word : words) {
            carries |= word & added | (word | added) & (word & ~top) + (added & ~top);
        }
        return (carries & top) != 0;
    }

    /** The top bit of each index of a word that is not {@code entry}: a difference carries into it. */
    private static long differing(long word, int entry, long ones, long top) {
        long difference = word ^ ones * entry;
        return ((difference & ~top) + ~top | difference) & top;
    }

    /** How many blocks use an entry. */
    private int count(int entry) {
        long ones = ones();
        int others = 0;
        for (long word : words) {
            others += Long.bitCount(differing(word, entry, ones, ones << bits - 1));
        }
        return VOLUME - others;
    }

    private Section(Section original) {
        palette = original.palette.clone();
        paletteSize = original.paletteSize;
        bits = original.bits;
        words = original.words.clone();
        solidCount = original.solidCount;
    }

    /** Where a block lies in {@link #copyIds}; each coordinate is 0 to 15. */
    public static int index(int x, int y, int z) {
        return y << 8 | z << 4 | x;
    }

    public BlockState get(int x, int y, int z) {
        return palette[read(index(x, y, z))];
    }

    public void set(int x, int y, int z, BlockState state) {
        if (get(x, y, z) != state) {
            setRun(index(x, y, z), 1, state);
        }
    }

    /** Sets {@code count} blocks from an {@link #index} on. */
    public void setRun(int index, int count, BlockState state) {
        int entry = entryFor(state);
        int wereAir = 0;
        for (int at = index; at < index + count; at++) {
            wereAir += palette[read(at)].isAir() ? 1 : 0;
            write(at, entry);
        }
        solidCount += wereAir - (state.isAir() ? count : 0);
    }

    /** Whether every block is air. */
    public boolean isEmpty() {
        return solidCount == 0;
    }

    public Section copy() {
        return new Section(this);
    }

    /** The states that {@link #copyEntries} counts through. After edits some may be unused, and one may repeat. */
    public BlockState[] palette() {
        return Arrays.copyOf(palette, paletteSize);
    }

    /** Writes each block's place in the {@link #palette} at its {@link #index}. */
    public void copyEntries(int[] into) {
        int[] same = new int[paletteSize];
        for (int entry = 0; entry < paletteSize; entry++) {
            same[entry] = entry;
        }
        copyMapped(same, into);
    }

    /** Writes each block's {@link BlockState#id} at its {@link #index}. */
    public void copyIds(int[] into) {
        int[] ids = new int[paletteSize];
        for (int entry = 0; entry < paletteSize; entry++) {
            ids[entry] = palette[entry].id();
        }
        copyMapped(ids, into);
    }

    /** Writes, at each block's {@link #index}, the value that {@code byEntry} has for its place in the palette. */
    public void copyMapped(int[] byEntry, int[] into) {
        int width = bits;
        if (width == 0) {
            Arrays.fill(into, 0, VOLUME, byEntry[0]);
            return;
        }
        int mask = (1 << width) - 1;
        int perWord = Long.SIZE / width;
        int at = 0;
        for (long word : words) {
            for (int end = at + perWord; at < end; at++, word >>>= width) {
                into[at] = byEntry[(int) word & mask];
            }
        }
    }

    /** How many blocks use each entry of the {@link #palette}. */
    int[] counts() {
        int[] counts = new int[paletteSize];
        int width = bits;
        if (width == 0) {
            counts[0] = VOLUME;
            return counts;
        }
        int mask = (1 << width) - 1;
        int perWord = Long.SIZE / width;
        long ones = ones();
        for (long word : words) {
            if (word == (word & mask) * ones) {
                counts[(int) word & mask] += perWord;
                continue;
            }
            for (int left = perWord; left > 0; left--, word >>>= width) {
                counts[(int) word & mask]++;
            }
        }
        return counts;
    }

    /** The box about the blocks that are not air, of which there must be one. */
    Box bounds() {
        if (solidCount == VOLUME) {
            return new Box(0, 0, 0, SIZE, SIZE, SIZE);
        }
        long ones = ones();
        long top = ones << bits - 1;
        long[] solid = new long[words.length];
        Arrays.fill(solid, top);
        for (int entry = 0; entry < paletteSize; entry++) {
            for (int i = 0; palette[entry].isAir() && i < words.length; i++) {
                solid[i] &= differing(words[i], entry, ones, top);
            }
        }
        // All the layers are laid over the first.
        int layer = words.length / SIZE;
        int ys = 0;
        for (int i = 0; i < words.length; i++) {
            ys |= solid[i] == 0 ? 0 : 1 << i / layer;
            solid[i % layer] |= solid[i];
        }
        int xs = 0;
        int zs = 0;
        for (int column = 0, bit = bits - 1; column < SIZE * SIZE; column++, bit += bits) {
            int any = (int) (solid[bit >> 6] >>> bit) & 1;
            xs |= any << (column & 15);
            zs |= any << (column >> 4);
        }
        return new Box(first(xs), first(ys), first(zs), end(xs), end(ys), end(zs));
    }

    private static int first(int mask) {
        return Integer.numberOfTrailingZeros(mask);
    }

    private static int end(int mask) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(mask);
    }

    private int entryFor(BlockState state) {
        for (int entry = 0; entry < paletteSize; entry++) {
            if (palette[entry] == state) {
                return entry;
            }
        }
        if (paletteSize >= 1 << bits || paletteSize >= 2 * VOLUME) {
            repack();
        }
        if (paletteSize == palette.length) {
            palette = Arrays.copyOf(palette, 2 * paletteSize);
        }
        palette[paletteSize] = state;
        return paletteSize++;
    }

    /** Drops the entries that edits have left unused, and widens the indices if one more would not fit. */
    private void repack() {
        int[] renumbered = counts();
        int used = 0;
        for (int entry = 0; entry < renumbered.length; entry++) {
            palette[used] = palette[entry];
            renumbered[entry] = renumbered[entry] == 0 ? 0 : used++;
        }
        long[] old = words;
        int oldBits = bits;
        paletteSize = used;
        bits = Math.max(bits, bitsFor(used + 1));
        words = wordsFor(bits);
        for (int i = 0; i < old.length && oldBits > 0; i++) {
            // The first entry keeps its number, and most of a section that is being filled is still that.
            int at = i * (Long.SIZE / oldBits);
            for (long word = old[i]; word != 0; word >>>= oldBits) {
                write(at++, renumbered[(int) word & (1 << oldBits) - 1]);
            }
        }
    }

    private static int bitsFor(int entries) {
        int needed = end(entries - 1);
        return needed <= 1 ? needed : Integer.highestOneBit(needed - 1) << 1;
    }

    private static long[] wordsFor(int bits) {
        return new long[Math.max(1, VOLUME / Long.SIZE * bits)];
    }

    private int read(int index) {
        int bit = index * bits;
        return (int) (words[bit >> 6] >>> bit) & (1 << bits) - 1;
    }

    private void write(int index, int entry) {
        int bit = index * bits;
        words[bit >> 6] = words[bit >> 6] & ~((1L << bits) - 1 << bit) | (long) entry << bit;
    }
}
