package dev.edgepair.image;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;

/** A looping GIF, with a palette for each frame. */
final class GifEncoder implements AnimationWriter.FrameEncoder {
    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xFF;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    private static final int KEEP_FRAME = 1 << 2;
    private static final int CLEAR_FRAME = 2 << 2;
    private static final int HAS_TRANSPARENCY = 1;
    private static final int OWN_PALETTE_OF_256 = 0x87;

    private static final int INDEX_BITS = 8;
    private static final int RESET = 1 << INDEX_BITS;
    private static final int END = RESET + 1;
    private static final int MAX_CODES = 4096;
    private static final int SLOT_BITS = 14;

    private final DataOutputStream out;
    private final boolean alpha;
    private final byte[] indices;
    private final byte[] block = new byte[255];

    /** LZW's strings by hash: a prefix's code and the index that follows, above twelve bits of code; 0 if free. */
    private final int[] strings = new int[1 << SLOT_BITS];

    private int blockLength;
    private int bits;
    private int bitCount;
    private int nextCode;

    GifEncoder(DataOutputStream out, int width, int height, boolean alpha) throws IOException {
        this.out = out;
        this.alpha = alpha;
        indices = new byte[width * height];
        out.writeBytes("GIF89a");
        writeShorts(width, height);
        out.write(new byte[] {0x70, 0, 0, EXTENSION, (byte) APPLICATION, 11});
        out.writeBytes("NETSCAPE2.0");
        out.write(new byte[] {3, 1, 0, 0, 0});
    }

    @Override
    public void add(Image frame, int hundredths) throws IOException {
        var palette = new GifPalette(frame, alpha);
        for (int y = 0; y < frame.height(); y++) {
            palette.indexRow(y, indices);
        }
        out.write(new byte[] {EXTENSION, (byte) GRAPHIC_CONTROL, 4});
        out.write(alpha ? CLEAR_FRAME | HAS_TRANSPARENCY : KEEP_FRAME);
        writeShorts(hundredths, GifPalette.CLEAR);
        out.write(IMAGE);
        writeShorts(0, 0, frame.width(), frame.height());
        out.write(OWN_PALETTE_OF_256);
        out.write(palette.table());
        out.write(INDEX_BITS);
        compress();
    }

    private void compress() throws IOException {
        nextCode = END + 1;
        reset();
        int prefix = indices[0] & 0xFF;
        for (int i = 1; i < indices.length; i++) {
            prefix = extend(prefix, indices[i] & 0xFF);
        }
        put(prefix);
        nextCode = Math.min(nextCode + 1, MAX_CODES);
        put(END);
        bitCount += Byte.SIZE - 1;
        drain();
        flushBlock();
        out.write(0);
        bits = 0;
        bitCount = 0;
    }

    /** The code of a string one index longer; or, if that is new, writes the string and starts another. */
    private int extend(int prefix, int index) throws IOException {
        int key = prefix << INDEX_BITS | index;
        int slot = key * 0x9E3779B1 >>> Integer.SIZE - SLOT_BITS;
        for (; strings[slot] != 0; slot = slot + 1 & strings.length - 1) {
            if (strings[slot] >>> 12 == key) {
                return strings[slot] & MAX_CODES - 1;
            }
        }
        put(prefix);
        if (nextCode < MAX_CODES) {
            strings[slot] = key << 12 | nextCode++;
        } else {
            reset();
        }
        return index;
    }

    private void reset() throws IOException {
        put(RESET);
        Arrays.fill(strings, 0);
        nextCode = END + 1;
    }

    /** A code is as wide as the last one that was made. */
    private void put(int code) throws IOException {
        bits |= code << bitCount;
        bitCount += Integer.SIZE - Integer.numberOfLeadingZeros(nextCode - 1);
        drain();
    }

    private void drain() throws IOException {
        for (; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE, bits >>>= Byte.SIZE) {
            block[blockLength++] = (byte) bits;
            if (blockLength == block.length) {
                flushBlock();
            }
        }
    }

    private void flushBlock() throws IOException {
        if (blockLength > 0) {
            out.write(blockLength);
            out.write(block, 0, blockLength);
            blockLength = 0;
        }
    }

    private void writeShorts(int... values) throws IOException {
        for (int value : values) {
            out.writeShort(Short.reverseBytes((short) value));
        }
    }

    @Override
    public void finish() throws IOException {
        out.write(TRAILER);
    }
}
