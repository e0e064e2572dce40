package dev.edgepair.internal.format;

/** Reads, in order, palette indices that are packed into longs from the low bit up. */
final class PackedIndices {
    private final Nbt words;
    private final int bits;
    private final boolean straddling;
    private int nextWord;
    private long unread;
    private int unreadBits;

    /** If not {@code straddling}, an index that would cross into the next long starts there instead. */
    PackedIndices(Nbt words, int bits, boolean straddling) {
        this.words = words.asArray(Nbt.LONG_ARRAY);
        this.bits = bits;
        this.straddling = straddling;
    }

    static int bitsFor(int paletteSize, int least) {
        return Math.max(least, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, paletteSize - 1)));
    }

    static long wordsFor(long count, int bits, boolean straddling) {
        int perWord = Long.SIZE / bits;
        return straddling ? (count * bits + Long.SIZE - 1) / Long.SIZE : (count + perWord - 1) / perWord;
    }

    int next() {
        long value = unread;
        int taken = bits;
        if (unreadBits < bits) {
            int carried = straddling ? unreadBits : 0;
            unread = words.longAt(nextWord++);
            unreadBits = Long.SIZE;
            value = (straddling ? value : 0) | unread << carried;
            taken -= carried;
        }
        unread >>>= taken;
        unreadBits -= taken;
        return (int) value & (1 << bits) - 1;
    }
}
