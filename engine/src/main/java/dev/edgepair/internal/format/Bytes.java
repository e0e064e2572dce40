package dev.edgepair.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Unpacked data, held in pages. Pages that only repeat one word share their memory, so neither the air of a sparse
 * build nor a decompression bomb fills the heap. Numbers are big-endian.
 */
final class Bytes {
    private static final int PAGE_SHIFT = 14;
    private static final int PAGE = 1 << PAGE_SHIFT;

    private final byte[][] pages;
    private final int length;

    private Bytes(List<byte[]> pages, int length) {
        this.pages = pages.toArray(byte[][]::new);
        this.length = length;
    }

    static Bytes read(InputStream in, Allowance allowance) throws IOException {
        var pages = new ArrayList<byte[]>();
        long spareMemory = Runtime.getRuntime().maxMemory() / 2;
        byte[] repeating = new byte[0];
        byte[] page = new byte[PAGE];
        int length = 0;
        int count = PAGE;
        while (count == PAGE) {
            count = in.readNBytes(page, 0, PAGE);
            allowance.spend(count);
            length += count;
            if (!Arrays.equals(page, repeating)) {
                if (Arrays.equals(page, 0, PAGE - Long.BYTES, page, Long.BYTES, PAGE)) {
                    repeating = page;
                }
                pages.add(page);
                page = new byte[PAGE];
                spareMemory -= PAGE;
            } else {
                pages.add(repeating);
            }
            if (spareMemory < 0) {
                throw Unreadable.outOfMemory();
            }
        }
        return new Bytes(pages, length);
    }

    int length() {
        return length;
    }

    int unsignedByte(int at) {
        if (at >= length) {
            throw Unreadable.cutOff();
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
