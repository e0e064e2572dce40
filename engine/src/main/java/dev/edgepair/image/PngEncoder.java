package dev.edgepair.image;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;

/** Streams rows out as an 8-bit RGB or RGBA PNG, holding only the last of them. */
final class PngEncoder implements AutoCloseable {
    private static final int FILTER_SUB = 1;
    private static final int FILTER_UP = 2;

    /** Above this many pixels, waiting for tighter compression costs more than the bytes are worth. */
    private static final long LARGE = 1 << 22;

    private final DataOutputStream out;
    private final int width;
    private final int channels;
    private final int[] above;
    private final byte[] row;
    private final byte[] chunk = new byte[1 << 16];
    private final Deflater deflater;
    private int chunkLength;
    private int rowsLeft;

    PngEncoder(OutputStream stream, int width, int height, boolean alpha) throws IOException {
        this.width = width;
        out = new DataOutputStream(stream);
        channels = alpha ? 4 : 3;
        above = new int[width];
        row = new byte[1 + width * channels];
        rowsLeft = height;
        out.writeLong(Png.SIGNATURE);
        var header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        header.put((byte) 8).put((byte) (alpha ? 6 : 2));
        writeChunk("IHDR", header.array(), header.capacity());
        deflater = new Deflater((long) width * height > LARGE ? Deflater.BEST_SPEED : 5);
    }

    void write(Image strip) throws IOException {
        if (strip.width() != width || strip.height() > rowsLeft) {
            throw new IllegalArgumentException("a strip of %sx%s does not fit the %sx%s that is left"
                    .formatted(strip.width(), strip.height(), width, rowsLeft));
        }
        for (int y = 0; y < strip.height(); y++) {
            filter(strip.pixels(), y * width);
            deflater.setInput(row);
            while (!deflater.needsInput()) {
                deflate();
            }
        }
        rowsLeft -= strip.height();
    }

    void finish() throws IOException {
        if (rowsLeft > 0) {
            throw new IllegalStateException("the picture lacks its last " + rowsLeft + " rows");
        }
        deflater.finish();
        while (!deflater.finished()) {
            deflate();
        }
        writeChunk("IDAT", chunk, chunkLength);
        writeChunk("IEND", chunk, 0);
        out.flush();
    }

    /** Predicts from the left or from above, whichever is exact more often: rendered texels repeat in runs. */
    private void filter(int[] pixels, int start) {
        int votesForUp = 0;
        for (int x = 1; x < width; x++) {
            int pixel = pixels[start + x];
            votesForUp += (pixel == above[x] ? 1 : 0) - (pixel == pixels[start + x - 1] ? 1 : 0);
        }
        boolean up = votesForUp > 0;
        row[0] = (byte) (up ? FILTER_UP : FILTER_SUB);
        int left = 0;
        for (int x = 0, at = 1; x < width; x++, at += channels) {
            int pixel = pixels[start + x];
            int predicted = up ? above[x] : left;
            row[at] = (byte) ((pixel >> 16) - (predicted >> 16));
            row[at + 1] = (byte) ((pixel >> 8) - (predicted >> 8));
            row[at + 2] = (byte) (pixel - predicted);
            if (channels == 4) {
                row[at + 3] = (byte) ((pixel >> 24) - (predicted >> 24));
            }
            left = pixel;
        }
        System.arraycopy(pixels, start, above, 0, width);
    }

    private void deflate() throws IOException {
        if (chunkLength == chunk.length) {
            writeChunk("IDAT", chunk, chunkLength);
            chunkLength = 0;
        }
        chunkLength += deflater.deflate(chunk, chunkLength, chunk.length - chunkLength);
    }

    private void writeChunk(String type, byte[] body, int length) throws IOException {
        out.writeInt(length);
        out.writeBytes(type);
        out.write(body, 0, length);
        out.writeInt(PngChunks.checksum(type, body, length));
    }

    /** Leaves the stream open. */
    @Override
    public void close() {
        deflater.end();
    }
}
