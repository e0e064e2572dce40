package dev.edgepair.internal.format;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Data that is unpacked into pages as far as it is asked for, so a bad file is refused where it goes wrong. Pages that
 * only repeat one word share their memory, so neither the air of a sparse build nor a decompression bomb fills the
 * heap. Numbers are big-endian unless it is told otherwise. Not thread-safe.
 */
final class Bytes {
    private static final int PAGE_SHIFT = 14;
    private static final int PAGE = 1 << PAGE_SHIFT;

    private final InputStream in;
    private final Allowance allowance;
    private byte[][] pages = new byte[8][];
    private byte[] repeating = new byte[0];
    private byte @Nullable [] sparePage;
    private long spareMemory = Runtime.getRuntime().maxMemory() / 2;
    private int length;
    private boolean littleEndian;
    /** Why there is no more, once there is none. */
    private @Nullable Unreadable failure;

    private boolean ended;

    Bytes(InputStream in, Allowance allowance) {
        this.in = in;
        this.allowance = allowance;
    }

    void makeLittleEndian() {
        littleEndian = true;
    }

    /** Makes sure that the data reaches as far as {@code end}. */
    void require(long end) {
        if (end > length) {
            readTo(end);
        }
    }

    private void readTo(long end) {
        if (!ended) {
            allowance.check(end - length);
        }
        while (end > length) {
            if (ended) {
                throw failure == null ? Unreadable.cutOff() : failure;
            }
            readPage();
        }
    }

    /** Reads the stream's end, where its checksum is, unless something else follows what was asked for. */
    void finish() {
        if (!ended) {
            readPage();
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** What comes before a fault in the stream can still be read. */
    private void readPage() {
        byte[] page = sparePage == null ? new byte[PAGE] : sparePage;
        int count = 0;
        try {
            for (int read = 0; read >= 0 && count < PAGE; count += Math.max(read, 0)) {
                read = in.read(page, count, PAGE - count);
            }
        } catch (IOException e) {
            failure = Unreadable.from(e);
        }
        int index = length >> PAGE_SHIFT;
        if (index == pages.length) {
            pages = Arrays.copyOf(pages, 2 * index);
        }
        sparePage = Arrays.equals(page, repeating) ? page : null;
        pages[index] = sparePage == null ? keep(page) : repeating;
        length += count;
        ended = count < PAGE || failure != null;
        allowance.spend(count);
    }

    private byte[] keep(byte[] page) {
        if (Arrays.equals(page, 0, PAGE - Long.BYTES, page, Long.BYTES, PAGE)) {
            repeating = page;
        }
        spareMemory -= PAGE;
        if (spareMemory < 0) {
            failure = Unreadable.outOfMemory();
        }
        return page;
    }

    int unsignedByte(int at) {
        require(at + 1L);
        return loaded(at);
    }

    private int loaded(int at) {
        return pages[at >> PAGE_SHIFT][at & PAGE - 1] & 0xFF;
    }

    int unsignedShort(int at) {
        require(at + 2L);
        return littleEndian ? loaded(at + 1) << 8 | loaded(at) : loaded(at) << 8 | loaded(at + 1);
    }

    int intAt(int at) {
        require(at + 4L);
        int big = loaded(at) << 24 | loaded(at + 1) << 16 | loaded(at + 2) << 8 | loaded(at + 3);
        return littleEndian ? Integer.reverseBytes(big) : big;
    }

    long longAt(int at) {
        long first = intAt(at);
        long second = intAt(at + 4);
        return littleEndian ? second << 32 | first & 0xFFFFFFFFL : first << 32 | second & 0xFFFFFFFFL;
    }

    byte[] copy(int at, int count) {
        require((long) at + count);
        byte[] copy = new byte[count];
        for (int done = 0; done < count; ) {
            int offset = at + done & PAGE - 1;
            int run = Math.min(count - done, PAGE - offset);
            System.arraycopy(pages[at + done >> PAGE_SHIFT], offset, copy, done, run);
            done += run;
        }
        return copy;
    }

    long[] longs(int at, int count) {
        long[] longs = new long[count];
        ByteBuffer.wrap(copy(at, count * Long.BYTES))
                .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .asLongBuffer()
                .get(longs);
        return longs;
    }

    /** Whether the text here, which starts with its length, is {@code ascii}. */
    boolean isText(int at, String ascii) {
        if (unsignedShort(at) != ascii.length()) {
            return false;
        }
        require((long) at + Short.BYTES + ascii.length());
        for (int i = 0; i < ascii.length(); i++) {
            if (loaded(at + Short.BYTES + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Text that starts with its length. Java Edition writes modified UTF-8; Bedrock and many tools write UTF-8. */
    String text(int at) {
        int count = unsignedShort(at);
        String text = new String(copy(at + Short.BYTES, count), StandardCharsets.UTF_8);
        if (littleEndian || text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return new DataInputStream(new ByteArrayInputStream(copy(at, Short.BYTES + count))).readUTF();
        } catch (IOException notModifiedEither) {
            return text;
        }
    }
}
