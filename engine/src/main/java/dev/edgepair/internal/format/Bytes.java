package dev.edgepair.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Data that is unpacked into pages as far as it is asked for, so a bad file is refused where it goes wrong. Pages that
 * only repeat one word share their memory, so neither the air of a sparse build nor a decompression bomb fills the
 * heap. Numbers are big-endian.
 */
final class Bytes {
    private static final int PAGE_SHIFT = 14;
    private static final int PAGE = 1 << PAGE_SHIFT;

    private final InputStream in;
    private final Allowance allowance;
    private byte[][] pages = new byte[8][];
    private byte[] repeating = new byte[0];
    private byte[] nextPage = new byte[PAGE];
    private long spareMemory = Runtime.getRuntime().maxMemory() / 2;
    private int length;
    private boolean ended;

    Bytes(InputStream in, Allowance allowance) {
        this.in = in;
        this.allowance = allowance;
    }

    /** Makes sure that the data reaches as far as {@code end}. */
    void require(long end) {
        if (end > length && !ended) {
            allowance.check(end - length);
        }
        while (end > length) {
            if (ended) {
                throw Unreadable.cutOff();
            }
            readPage();
        }
    }

    /** Reads the stream's end, where its checksum is, unless something else follows what was asked for. */
    void finish() {
        if (!ended) {
            readPage();
        }
    }

    private void readPage() {
        int count;
        try {
            count = in.readNBytes(nextPage, 0, PAGE);
        } catch (IOException e) {
            throw Unreadable.from(e);
        }
        allowance.spend(count);
        int index = length >> PAGE_SHIFT;
        if (index == pages.length) {
            pages = Arrays.copyOf(pages, 2 * index);
        }
        pages[index] = Arrays.equals(nextPage, repeating) ? repeating : keepNextPage();
        length += count;
        ended = count < PAGE;
    }

    private byte[] keepNextPage() {
        byte[] page = nextPage;
        if (Arrays.equals(page, 0, PAGE - Long.BYTES, page, Long.BYTES, PAGE)) {
            repeating = page;
        }
        spareMemory -= PAGE;
        if (spareMemory < 0) {
            throw Unreadable.outOfMemory();
        }
        nextPage = new byte[PAGE];
        return page;
    }

    int unsignedByte(int at) {
        if (at >= length) {
            require(at + 1L);
        }
        return pages[at >> PAGE_SHIFT][at & PAGE - 1] & 0xFF;
    }

    int unsignedShort(int at) {
        return unsignedByte(at) << 8 | unsignedByte(at + 1);
    }

    int intAt(int at) {
        return unsignedShort(at) << 16 | unsignedShort(at + 2);
    }

    long longAt(int at) {
        return (long) intAt(at) << 32 | Integer.toUnsignedLong(intAt(at + 4));
    }

    /** NBT's modified UTF-8 differs from UTF-8 only in characters that no block's name has. */
    String text(int at, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) unsignedByte(at + i);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
