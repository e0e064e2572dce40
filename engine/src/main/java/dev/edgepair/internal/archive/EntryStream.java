package dev.edgepair.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** Holds a zip's entry to its stated size and checksum, neither of which {@link java.util.zip.ZipFile} does. */
final class EntryStream extends InputStream {
    private final InputStream in;
    private final long statedChecksum;
    private final CRC32 checksum = new CRC32();
    private long left;

    EntryStream(InputStream in, long size, long statedChecksum) {
        this.in = in;
        this.left = size;
        this.statedChecksum = statedChecksum;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (left == 0) {
            if (checksum.getValue() != statedChecksum) {
                throw new ZipException("wrong checksum");
            }
            return -1;
        }
        int count = in.read(into, offset, (int) Math.min(length, left));
        if (count < 0) {
            throw new EOFException();
        }
        checksum.update(into, offset, count);
        left -= count;
        return count;
    }

    /** A gzip stream asks this to learn whether another member follows. */
    @Override
    public int available() {
        return (int) Math.min(left, Integer.MAX_VALUE);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
