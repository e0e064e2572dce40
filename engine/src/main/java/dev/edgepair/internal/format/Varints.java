package dev.edgepair.internal.format;

/** Indices of seven bits a byte, the low ones first, as Sponge schematics hold them. */
final class Varints implements IndexStream {
    private static final int LAST_SHIFT = 28;
    private static final int BYTES_AT_ONCE = 8192;

    private final Nbt data;
    private byte[] batch = {};
    private int batchStart;
    private int position;

    Varints(Nbt data, long count) {
        this.data = data.asArray(Nbt.BYTE_ARRAY);
        if (data.length() < count) {
            throw Unreadable.tooFewBlocks();
        }
    }

    @Override
    public void next(int[] into, int count) {
        for (int i = 0; i < count; i++) {
            if (position < batch.length && batch[position] >= 0) {
                into[i] = batch[position++];
            } else {
                into[i] = nextLong();
            }
        }
    }

    private int nextLong() {
        int index = 0;
        for (int shift = 0; shift <= LAST_SHIFT; shift += 7) {
            if (position == batch.length) {
                batchStart += batch.length;
                batch = data.bytesAt(batchStart, Math.min(BYTES_AT_ONCE, data.length() - batchStart));
                position = 0;
                if (batch.length == 0) {
                    throw Unreadable.tooFewBlocks();
                }
            }
            int part = batch[position++];
            index |= (part & 0x7F) << shift;
            if (part >= 0) {
                return index;
            }
        }
        throw Unreadable.damaged("a block's number is longer than five bytes");
    }
}
