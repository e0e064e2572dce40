package dev.edgepair.image;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Streams rows out as an 8-bit RGB or RGBA PNG, holding only the last of them. */
final class PngEncoder {
    private final DataOutputStream out;
    private final int width;
    private final RunDeflater deflater;
    private int rowsLeft;

    PngEncoder(OutputStream stream, int width, int height, boolean alpha) throws IOException {
        this.width = width;
        out = new DataOutputStream(stream);
        rowsLeft = height;
        writeHeader(out, width, height, alpha);
        deflater = new RunDeflater((bytes, length) -> writeChunk(out, "IDAT", bytes, length), width, alpha);
    }

    void write(Image strip) throws IOException {
        if (strip.width() != width || strip.height() > rowsLeft) {
            throw new IllegalArgumentException("a strip of %sx%s does not fit the %sx%s that is left"
                    .formatted(strip.width(), strip.height(), width, rowsLeft));
        }
        for (int y = 0; y < strip.height(); y++) {
            deflater.addRow(strip.pixels(), y * width);
        }
        rowsLeft -= strip.height();
    }

    /** Leaves the stream open. */
    void finish() throws IOException {
        if (rowsLeft > 0) {
            throw new IllegalStateException("the picture lacks its last " + rowsLeft + " rows");
        }
        deflater.finish();
        writeChunk(out, "IEND", new byte[0], 0);
        out.flush();
    }

    static void writeHeader(DataOutputStream out, int width, int height, boolean alpha) throws IOException {
        out.writeLong(Png.SIGNATURE);
        var header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        header.put((byte) 8).put((byte) (alpha ? 6 : 2));
        writeChunk(out, "IHDR", header.array(), header.capacity());
    }

    static void writeChunk(DataOutputStream out, String type, byte[] body, int length) throws IOException {
        out.writeInt(length);
        out.writeBytes(type);
        out.write(body, 0, length);
        out.writeInt(PngChunks.checksum(type, body, length));
    }
}
