package dev.edgepair.image;

import dev.edgepair.BadInputException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Turns a PNG's chunks into pixels. ImageIO is avoided: it is slow to start, and converts grey as if linear. */
final class PngDecoder {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;
    private static final int HEADER_BYTES = 13;
    private static final int MAX_WIDTH = 1 << 20;
    private static final int MAX_DEFLATE_RATIO = 1032;

    /** Each pass as first x, first y, step in x, step in y. */
    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};

    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final PngChunks chunks;
    private final Object name;
    private final Inflater inflater;
    private final Iterator<byte[]> data;
    private final int depth;
    private final int type;
    private final int channels;

    private PngDecoder(PngChunks chunks, Object name, Inflater inflater) {
        this.chunks = chunks;
        this.name = name;
        this.inflater = inflater;
        data = chunks.data().iterator();
        depth = chunks.header()[8];
        type = chunks.header()[9];
        channels = switch (type) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> 0;
        };
    }

    static Image decode(PngChunks chunks, Object name) throws BadInputException {
        if (chunks.header().length != HEADER_BYTES) {
            throw new BadInputException(name, "damaged PNG: no header");
        }
        var inflater = new Inflater();
        try {
            return new PngDecoder(chunks, name, inflater).image();
        } catch (DataFormatException e) {
            throw new BadInputException(name, "damaged PNG: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
    }

    private Image image() throws BadInputException, DataFormatException {
        var header = ByteBuffer.wrap(chunks.header());
        int width = header.getInt(0);
        int height = header.getInt(4);
        int interlace = header.get(12);
        boolean depthFits =
                Integer.bitCount(depth) == 1 && depth >= (channels == 1 ? 1 : 8) && depth <= (type == INDEXED ? 8 : 16);
        if (width < 1 || height < 1 || channels == 0 || !depthFits || (interlace & ~1) != 0) {
            throw new DataFormatException("impossible header");
        }
        if (width > MAX_WIDTH || (long) width * height > Png.MAX_PIXELS) {
            throw new BadInputException(name, width + "x" + height + " is over the limit of 16384x16384 pixels");
        }
        long packed = 0;
        for (byte[] part : chunks.data()) {
            packed += part.length;
        }
        // Checked before allocating, so that a few bytes cannot ask for a gigabyte.
        if ((long) width * height * channels * depth / 8 > packed * MAX_DEFLATE_RATIO) {
            throw new DataFormatException("too little data for its size");
        }
        var image = new Image(width, height);
        for (int[] pass : interlace == 1 ? ADAM7 : ONE_PASS) {
            readPass(image, pass[0], pass[1], pass[2], pass[3]);
        }
        return image;
    }

    private void readPass(Image image, int firstX, int firstY, int stepX, int stepY) throws DataFormatException {
        int count = (image.width() - firstX + stepX - 1) / stepX;
        // Byte 0 of a row names its filter.
        byte[] row = new byte[1 + (count * channels * depth + 7) / 8];
        byte[] above = new byte[row.length];
        for (int y = firstY; count > 0 && y < image.height(); y += stepY) {
            inflate(row);
            unfilter(row, above, Math.max(1, channels * depth / 8));
            for (int i = 0; i < count; i++) {
                image.set(firstX + i * stepX, y, pixel(row, i * channels));
            }
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    private void inflate(byte[] row) throws DataFormatException {
        for (int at = 0; at < row.length; ) {
            int count = inflater.inflate(row, at, row.length - at);
            if (count == 0) {
                if (!inflater.needsInput() || !data.hasNext()) {
                    throw new DataFormatException("too little data for its size");
                }
                inflater.setInput(data.next());
            }
            at += count;
        }
    }

    private static void unfilter(byte[] row, byte[] above, int stride) throws DataFormatException {
        int filter = row[0];
        for (int i = 1; filter != 0 && i < row.length; i++) {
            int left = i > stride ? row[i - stride] & 0xFF : 0;
            int up = above[i] & 0xFF;
            int predicted =
                    switch (filter) {
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        case 4 -> paeth(left, up, i > stride ? above[i - stride] & 0xFF : 0);
                        default -> throw new DataFormatException("unknown row filter");
                    };
            row[i] = (byte) (row[i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }

    private int pixel(byte[] row, int first) {
        int a = sample(row, first);
        if (type == INDEXED) {
            return paletteEntry(a);
        }
        boolean grey = channels < 3;
        int b = grey ? a : sample(row, first + 1);
        int c = grey ? a : sample(row, first + 2);
        int alpha = 0xFF;
        if (type == GREY_ALPHA || type == RGBA) {
            alpha = toByte(sample(row, first + channels - 1));
        } else if (chunks.transparency().length == 2 * channels
                && a == key(0)
                && (grey || (b == key(1) && c == key(2)))) {
            alpha = 0;
        }
        return alpha << 24 | toByte(a) << 16 | toByte(b) << 8 | toByte(c);
    }

    /** An index past the palette is opaque black, as in browsers. */
    private int paletteEntry(int index) {
        byte[] palette = chunks.palette();
        int alpha = index < chunks.transparency().length ? chunks.transparency()[index] : 0xFF;
        if (3 * index + 2 >= palette.length) {
            return alpha << 24;
        }
        return alpha << 24 | unsignedShort(palette, 3 * index) << 8 | palette[3 * index + 2] & 0xFF;
    }

    private int key(int channel) {
        return unsignedShort(chunks.transparency(), 2 * channel);
    }

    private int sample(byte[] row, int index) {
        if (depth == 16) {
            return unsignedShort(row, 1 + 2 * index);
        }
        int bit = index * depth;
        return row[1 + (bit >> 3)] >> (8 - depth - (bit & 7)) & (1 << depth) - 1;
    }

    private int toByte(int sample) {
        int most = (1 << depth) - 1;
        return depth == 8 ? sample : (sample * 0xFF + most / 2) / most;
    }

    private static int unsignedShort(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | bytes[at + 1] & 0xFF;
    }
}
