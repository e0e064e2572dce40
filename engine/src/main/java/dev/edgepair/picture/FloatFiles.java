package dev.edgepair.picture;

import dev.edgepair.internal.io.DraftFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Two formats that are a short header before rows of little-endian floats. */
final class FloatFiles {
    private static final int NPY_HEADER_BYTES = 128;
    private static final int TIFF_HEADER_BYTES = 144;
    private static final int TIFF_SHORT = 3;
    private static final int TIFF_LONG = 4;

    private FloatFiles() {}

    static void write(float[] values, int width, int height, Path file) throws IOException {
        boolean numpy = file.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
        try (var draft = new DraftFile(file)) {
            OutputStream out = draft.out();
            out.write(numpy ? npyHeader(width, height) : tiffHeader(width, height));
            ByteBuffer row = buffer(Float.BYTES * width);
            for (int y = 0; y < height; y++) {
                row.asFloatBuffer().put(values, y * width, width);
                out.write(row.array());
            }
            draft.putInPlace();
        }
    }

    private static byte[] npyHeader(int width, int height) {
        ByteBuffer header = buffer(NPY_HEADER_BYTES).put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
        header.putShort((short) (header.remaining() - Short.BYTES));
        String fields = "{'descr': '<f4', 'fortran_order': False, 'shape': (" + height + ", " + width + "), }";
        String padded = fields + " ".repeat(header.remaining() - fields.length() - 1) + "\n";
        return header.put(padded.getBytes(StandardCharsets.US_ASCII)).array();
    }

    private static byte[] tiffHeader(int width, int height) {
        int[][] fields = {
            {256, TIFF_LONG, width},
            {257, TIFF_LONG, height},
            {258, TIFF_SHORT, Float.SIZE}, // bits a sample
            {259, TIFF_SHORT, 1}, // not compressed
            {262, TIFF_SHORT, 1}, // grey, with black at zero
            {273, TIFF_LONG, TIFF_HEADER_BYTES}, // where the one strip starts
            {277, TIFF_SHORT, 1}, // samples a pixel
            {278, TIFF_LONG, height}, // rows in the strip
            {279, TIFF_LONG, Float.BYTES * width * height}, // bytes in the strip
            {339, TIFF_SHORT, 3} // floating point
        };
        ByteBuffer header = buffer(TIFF_HEADER_BYTES).put("II*\0".getBytes(StandardCharsets.US_ASCII));
        header.putInt(header.position() + Integer.BYTES).putShort((short) fields.length);
        for (int[] field : fields) {
            header.putShort((short) field[0])
                    .putShort((short) field[1])
                    .putInt(1)
                    .putInt(field[2]);
        }
        return header.array();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
