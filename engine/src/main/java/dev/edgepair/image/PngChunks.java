package dev.edgepair.image;

import dev.edgepair.BadInputException;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** The chunks of a PNG file that decide its pixels, with their checksums verified. An absent chunk is empty. */
record PngChunks(byte[] header, byte[] palette, byte[] transparency, List<byte[]> data) {
    static PngChunks read(InputStream stream, Object name) throws IOException {
        var in = new DataInputStream(stream);
        byte[] header = {};
        byte[] palette = {};
        byte[] transparency = {};
        List<byte[]> data = new ArrayList<>();
        boolean signed = false;
        try {
            signed = in.readLong() == Png.SIGNATURE;
            while (signed) {
                int length = in.readInt();
                String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                if (length < 0) {
                    throw new BadInputException(name, "damaged PNG: a chunk has an impossible length");
                }
                switch (type) {
                    case "IHDR" -> header = body(in, type, length, name);
                    case "PLTE" -> palette = body(in, type, length, name);
                    case "tRNS" -> transparency = body(in, type, length, name);
                    case "IDAT" -> data.add(body(in, type, length, name));
                    case "IEND" -> {
                        return new PngChunks(header, palette, transparency, data);
                    }
                    default -> in.skipNBytes(length + 4L);
                }
            }
        } catch (EOFException e) {
            if (signed) {
                throw new BadInputException(name, "the PNG is cut off", e);
            }
        }
        throw new BadInputException(name, "not a PNG file");
    }

    private static byte[] body(DataInputStream in, String type, int length, Object name) throws IOException {
        byte[] body = in.readNBytes(length);
        if (in.readInt() != checksum(type, body, body.length)) {
            throw new BadInputException(name, "damaged PNG: wrong checksum in " + type);
        }
        return body;
    }

    static int checksum(String type, byte[] body, int length) {
        var crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.ISO_8859_1));
        crc.update(body, 0, length);
        return (int) crc.getValue();
    }
}
