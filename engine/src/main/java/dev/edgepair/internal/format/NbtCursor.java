package dev.edgepair.internal.format;

/** Steps over NBT tags, checking every length against the data that is really there. */
final class NbtCursor {
    private final Bytes bytes;
    private int position;
    private int tags;

    NbtCursor(Bytes bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    int position() {
        return position;
    }

    /** Steps over an entry of a compound, or else over the compound's end and returns false. */
    boolean skipEntry() {
        int type = nextByte();
        if (type != Nbt.END) {
            skipText();
            skip(type);
        }
        return type != Nbt.END;
    }

    private int nextByte() {
        return bytes.unsignedByte(position++);
    }

    void skip(int type) {
        skip(type, 1);
    }

    private void skip(int type, int depth) {
        if (depth > FileLimits.NESTING) {
            throw Unreadable.pastLimit(FileLimits.NESTING, "levels of NBT nesting");
        }
        if (++tags > FileLimits.NBT_TAGS) {
            throw Unreadable.pastLimit(FileLimits.NBT_TAGS, "NBT tags");
        }
        switch (type) {
            case Nbt.BYTE_ARRAY -> skipArray(Byte.BYTES);
            case Nbt.INT_ARRAY -> skipArray(Integer.BYTES);
            case Nbt.LONG_ARRAY -> skipArray(Long.BYTES);
            case Nbt.STRING -> skipText();
            case Nbt.LIST -> skipList(depth);
            case Nbt.COMPOUND -> skipCompound(depth);
            default -> advance(numberSize(type));
        }
    }

    private void skipText() {
        advance(Short.BYTES + bytes.unsignedShort(position));
    }

    private void skipArray(int elementSize) {
        advance(Integer.BYTES + Integer.toUnsignedLong(bytes.intAt(position)) * elementSize);
    }

    private void skipList(int depth) {
        int type = nextByte();
        int length = bytes.intAt(position);
        advance(Integer.BYTES);
        if (length > 0 && type <= Nbt.DOUBLE) {
            advance((long) length * numberSize(type));
            return;
        }
        for (int i = 0; i < length; i++) {
            skip(type, depth + 1);
        }
    }

    private void skipCompound(int depth) {
        for (int type = nextByte(); type != Nbt.END; type = nextByte()) {
            skipText();
            skip(type, depth + 1);
        }
    }

    private static int numberSize(int type) {
        return switch (type) {
            case Nbt.BYTE -> 1;
            case Nbt.SHORT -> 2;
            case Nbt.INT, Nbt.FLOAT -> 4;
            case Nbt.LONG, Nbt.DOUBLE -> 8;
            default -> throw Unreadable.damaged("unknown NBT tag type " + type);
        };
    }

    private void advance(long count) {
        bytes.require(position + count);
        position += (int) count;
    }
}
