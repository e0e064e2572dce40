package dev.edgepair.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Makes a zlib stream of a PNG's rows, in which the only matches are runs of zeros. On rendered pictures a search for
 * others finds next to nothing and takes most of the time, and {@link java.util.zip.Deflater} cannot be told to skip it.
 */
final class RunDeflater {
    /** Takes the stream piece by piece. */
    interface Sink {
        void accept(byte[] bytes, int length) throws IOException;
    }

    private static final int FILTER_SUB = 1;
    private static final int FILTER_UP = 2;

    /** One pixel in so many has a vote on its row's filter. */
    private static final int VOTE_STEP = 3;

    /** A run this long is likely background, and worth a call that compares many pixels at once. */
    private static final int LONG_RUN = 12;

    private static final int ZLIB_HEADER = 0x0178;
    private static final int ADLER_MODULUS = 65521;
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int MIN_MATCH = 3;
    private static final int MAX_MATCH = 258;
    private static final int LENGTH_MASK = (1 << HuffmanCode.LENGTH_BITS) - 1;

    /** A block ends with the row that brings it to this many tokens. */
    private static final int BLOCK_TOKENS = 1 << 15;

    /** The block header's 4 bits for each symbol, and a little more. */
    private static final int HEADER_WORDS = 48;

    private final Sink sink;
    private final int width;
    private final int channels;
    private final int colorMask;
    private final int[] counts = new int[SYMBOLS];

    /** A pixel's difference from its prediction; or 0 and then a number of zero bytes, or a row's filter negated. */
    private final int[] tokens;

    private final int[] above;
    private int[] words = new int[0];
    private byte[] bytes = new byte[0];
    private int tokenCount;
    private int wordCount;
    private long bits = ZLIB_HEADER;
    private int bitCount = 16;
    private long adlerLow = 1;
    private long adlerHigh;

    RunDeflater(Sink sink, int width, boolean alpha) {
        this.sink = sink;
        this.width = width;
        channels = alpha ? 4 : 3;
        colorMask = alpha ? -1 : 0xFFFFFF;
        above = new int[width];
        tokens = new int[BLOCK_TOKENS + 2 * width + 4];
    }

    /** Adds the row that begins at {@code pixels[start]}. */
    void addRow(int[] pixels, int start) throws IOException {
        boolean up = prefersUp(pixels, start);
        int filter = up ? FILTER_UP : FILTER_SUB;
        tokens[tokenCount++] = 0;
        tokens[tokenCount++] = -filter;
        counts[filter]++;
        adlerLow += filter;
        adlerHigh += adlerLow;
        if (up) {
            addPixels(pixels, start, start + width, above, -start);
        } else {
            addPixel(pixels[start] & colorMask);
            addPixels(pixels, start + 1, start + width, pixels, -1);
        }
        System.arraycopy(pixels, start, above, 0, width);
        if (tokenCount >= BLOCK_TOKENS) {
            writeBlock(false);
        }
    }

    void finish() throws IOException {
        writeBlock(true);
    }

    /** Whether the pixel above is an exact prediction more often than the one to the left. */
    private boolean prefersUp(int[] pixels, int start) {
        int first = Arrays.mismatch(pixels, start, start + width, above, 0, width);
        int votes = first < 0 ? 1 : 0;
        for (int x = Math.max(1, first); first >= 0 && x < width; x += VOTE_STEP) {
            int pixel = pixels[start + x];
            votes += (pixel == above[x] ? 1 : 0) - (pixel == pixels[start + x - 1] ? 1 : 0);
        }
        return votes > 0;
    }

    /** {@code pixels[i]} is predicted by {@code model[i + offset]}. */
    private void addPixels(int[] pixels, int from, int end, int[] model, int offset) {
        for (int i = from; i < end; ) {
            int pixel = pixels[i];
            int predicted = model[i + offset];
            if (pixel != predicted) {
                // Four subtractions at once, none of which borrows from the next.
                int low = (pixel | 0x80808080) - (predicted & 0x7F7F7F7F);
                addPixel((low ^ (pixel ^ ~predicted) & 0x80808080) & colorMask);
                i++;
                continue;
            }
            int first = i++;
            int near = Math.min(end, first + LONG_RUN);
            while (i < near && pixels[i] == model[i + offset]) {
                i++;
            }
            if (i == near) {
                int more = Arrays.mismatch(pixels, i, end, model, i + offset, end + offset);
                i = more < 0 ? end : i + more;
            }
            addZeros((i - first) * channels);
        }
    }

    private void addPixel(int difference) {
        if (difference == 0) {
            addZeros(channels);
            return;
        }
        int red = difference >> 16 & 0xFF;
        int green = difference >> 8 & 0xFF;
        int blue = difference & 0xFF;
        int[] counted = counts;
        tokens[tokenCount++] = difference;
        counted[red]++;
        counted[green]++;
        counted[blue]++;
        long low = adlerLow;
        long high = adlerHigh + 3 * (low + red) + 2L * green + blue;
        low += red + green + blue;
        if (channels == 4) {
            counted[difference >>> 24]++;
            low += difference >>> 24;
            high += low;
        }
        if (high >= 1L << 48) {
            low %= ADLER_MODULUS;
            high %= ADLER_MODULUS;
        }
        adlerLow = low;
        adlerHigh = high;
    }

    /** A run is one zero, then copies of the byte before, then any zeros that are too few to copy. */
    private void addZeros(int count) {
        tokens[tokenCount++] = 0;
        tokens[tokenCount++] = count;
        adlerHigh += adlerLow * count;
        int left = count - 1;
        for (; left >= MIN_MATCH; left -= Math.min(left, MAX_MATCH)) {
            counts[matchSymbol(Math.min(left, MAX_MATCH))]++;
        }
        counts[0] += 1 + left;
    }

    private static int matchSymbol(int length) {
        int extra = extraBits(length);
        return length == MAX_MATCH ? SYMBOLS - 1 : END_OF_BLOCK + 1 + 4 * extra + (length - MIN_MATCH >> extra);
    }

    private static int extraBits(int length) {
        return length <= 10 || length == MAX_MATCH ? 0 : 29 - Integer.numberOfLeadingZeros(length - MIN_MATCH);
    }

    private void writeBlock(boolean last) throws IOException {
        counts[END_OF_BLOCK]++;
        counts[0]++;
        int[] code = HuffmanCode.of(counts);
        makeRoom(code);
        writeHeader(last, code);
        for (int i = 0; i < tokenCount; ) {
            i = writeTokens(i, Math.min(tokenCount, i + width), code);
        }
        putSymbol(code[END_OF_BLOCK]);
        if (last) {
            put(0, -bitCount & 7);
            put(Integer.reverseBytes((int) (adlerHigh % ADLER_MODULUS)) >>> 16, 16);
            put(Integer.reverseBytes((int) (adlerLow % ADLER_MODULUS)) >>> 16, 16);
        }
        words[wordCount] = (int) bits;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(words, 0, wordCount + 1);
        sink.accept(bytes, Integer.BYTES * wordCount + (last ? bitCount / Byte.SIZE : 0));
        Arrays.fill(counts, 0);
        adlerLow %= ADLER_MODULUS;
        adlerHigh %= ADLER_MODULUS;
        wordCount = 0;
        tokenCount = 0;
    }

    private void makeRoom(int[] code) {
        long most = 0;
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            most += (long) counts[symbol] * ((code[symbol] & LENGTH_MASK) + (symbol > END_OF_BLOCK ? 6 : 0));
        }
        int needed = Math.toIntExact(most / Integer.SIZE + HEADER_WORDS);
        if (needed > words.length) {
            words = new int[needed + needed / 4];
            bytes = new byte[Integer.BYTES * words.length];
        }
    }

    /** Spells every code length in four bits. There is one distance, 1, whose code is a single 0. */
    private void writeHeader(boolean last, int[] code) {
        int dynamicCodes = 2;
        int lengthSymbols = 19;
        put(dynamicCodes << 1 | (last ? 1 : 0), 3);
        put(SYMBOLS - END_OF_BLOCK - 1, 5);
        put(0, 5);
        put(lengthSymbols - 4, 4);
        // The three symbols that repeat a length come first, and are not used.
        for (int i = 0; i < lengthSymbols; i++) {
            put(i < 3 ? 0 : 4, 3);
        }
        for (int entry : code) {
            put(Integer.reverse(entry & LENGTH_MASK) >>> 28, 4);
        }
        put(Integer.reverse(1) >>> 28, 4);
    }

    /** Returns where it stopped. Many short calls get compiled sooner than one long one. */
    private int writeTokens(int from, int end, int[] code) {
        int i = from;
        while (i < end) {
            int token = tokens[i++];
            if (token != 0) {
                putSymbols(code[token >> 16 & 0xFF], code[token >> 8 & 0xFF]);
                putSymbols(code[token & 0xFF], channels == 4 ? code[token >>> 24] : 0);
            } else if (tokens[i] < 0) {
                putSymbol(code[-tokens[i++]]);
            } else {
                writeZeros(tokens[i++], code);
            }
        }
        return i;
    }

    private void writeZeros(int count, int[] code) {
        putSymbol(code[0]);
        int left = count - 1;
        while (left >= MIN_MATCH) {
            int length = Math.min(left, MAX_MATCH);
            int extra = extraBits(length);
            putSymbol(code[matchSymbol(length)]);
            put(length - MIN_MATCH & (1 << extra) - 1, extra + 1);
            left -= length;
        }
        putSymbols(left > 0 ? code[0] : 0, left > 1 ? code[0] : 0);
    }

    private void putSymbol(int entry) {
        put(entry >>> HuffmanCode.LENGTH_BITS, entry & LENGTH_MASK);
    }

    private void putSymbols(int first, int second) {
        int firstLength = first & LENGTH_MASK;
        put(
                first >>> HuffmanCode.LENGTH_BITS | second >>> HuffmanCode.LENGTH_BITS << firstLength,
                firstLength + (second & LENGTH_MASK));
    }

    private void put(int value, int length) {
        long all = bits | (long) value << bitCount;
        int count = bitCount + length;
        // Stored whether or not the word is full: a branch here would be a coin toss.
        words[wordCount] = (int) all;
        wordCount += count >> 5;
        bits = all >>> (count & Integer.SIZE);
        bitCount = count & Integer.SIZE - 1;
    }
}
