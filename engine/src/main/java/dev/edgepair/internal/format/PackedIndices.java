package dev.edgepair.internal.format;

/** Reads, in order, palette indices that are packed into longs from the low bit up. */
final class PackedIndices implements IndexStream {
    private static final int WORDS_AT_ONCE = 1024;

    private final Nbt words;
    private final int bits;
    private final boolean straddling;
    private long[] batch = {};
    private int batchStart;
    private int nextWord;
    private long unread;
    private int unreadBits;

    /**
     * The caller sees to it that there are enough words. If not {@code straddling}, an index that would cross into the
     * next long starts there instead.
     */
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

    @Override
    public void next(int[] into, int count) {
        int width = bits;
        int mask = (1 << width) - 1;
        long word = unread;
        int left = unreadBits;
        for (int i = 0; i < count; i++) {
            if (left >= width) {
                into[i] = (int) word & mask;
                word >>>= width;
                left -= width;
            } else {
                int carried = straddling ? left : 0;
                long next = nextWord();
                into[i] = (int) ((straddling ? word : 0) | next << carried) & mask;
                word = next >>> width - carried;
                left = Long.SIZE - (width - carried);
            }
        }
        unread = word;
        unreadBits = left;
    }

    private long nextWord() {
        if (nextWord == batch.length) {
            batchStart += batch.length;
            batch = words.longsAt(batchStart, Math.min(WORDS_AT_ONCE, words.length() - batchStart));
            nextWord = 0;
        }
        return batch[nextWord++];
    }
}
