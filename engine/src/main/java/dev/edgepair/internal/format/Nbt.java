package dev.edgepair.internal.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One NBT tag, read in place. NBT libraries build the whole tree, at up to a hundred times the size of the data and
 * with arrays as long as the file claims. Here a tag is only an offset, and what no reader asks for is stepped over.
 */
final class Nbt {
    static final int END = 0;
    static final int BYTE = 1;
    static final int SHORT = 2;
    static final int INT = 3;
    static final int LONG = 4;
    static final int FLOAT = 5;
    static final int DOUBLE = 6;
    static final int BYTE_ARRAY = 7;
    static final int STRING = 8;
    static final int LIST = 9;
    static final int COMPOUND = 10;
    static final int INT_ARRAY = 11;
    static final int LONG_ARRAY = 12;

    private final Bytes bytes;
    private final String name;
    private final int type;
    private final int start;
    private @Nullable Map<String, Nbt> entries;

    private Nbt(Bytes bytes, String name, int type, int start) {
        this.bytes = bytes;
        this.name = name;
        this.type = type;
        this.start = start;
    }

    /** The root compound. Listing its entries steps over every tag, so all lengths are known to be sound. */
    static Nbt root(Bytes bytes) {
        if (bytes.unsignedByte(0) != COMPOUND) {
            throw new Unreadable("packed data that is not NBT");
        }
        var root = new Nbt(bytes, "the root", COMPOUND, 3 + bytes.unsignedShort(1));
        root.entries();
        bytes.finish();
        return root;
    }

    boolean is(int wanted) {
        return type == wanted;
    }

    /** A compound's entries, in the file's order. */
    Map<String, Nbt> entries() {
        if (entries == null) {
            require(is(COMPOUND), "a compound");
            var found = new LinkedHashMap<String, Nbt>();
            var cursor = new NbtCursor(bytes, start);
            int count = 0;
            for (int entryType = cursor.nextByte(); entryType != END; entryType = cursor.nextByte()) {
                String key = cursor.nextText();
                found.put(key, new Nbt(bytes, key, entryType, cursor.position()));
                cursor.skip(entryType);
                if (++count > FileLimits.ENTRIES) {
                    throw Unreadable.pastLimit(FileLimits.ENTRIES, "entries in an NBT compound");
                }
            }
            entries = found;
        }
        return entries;
    }

    boolean has(String key) {
        return entries().containsKey(key);
    }

    /** The entry under the first of these names that is present, as tags were renamed between versions. */
    @Nullable
    Nbt find(String... keys) {
        for (String key : keys) {
            Nbt entry = entries().get(key);
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    Nbt get(String... keys) {
        Nbt entry = find(keys);
        if (entry == null) {
            throw Unreadable.damaged(keys[0] + " is missing");
        }
        return entry;
    }

    /** The compound under {@code key} if there is one, and otherwise this. */
    Nbt unwrap(String key) {
        Nbt inner = find(key);
        return inner != null && inner.is(COMPOUND) ? inner : this;
    }

    int intOr(String key, int fallback) {
        return has(key) ? get(key).asInt() : fallback;
    }

    /** A whole number of any width, since writers disagree about them. */
    int asInt() {
        return switch (type) {
            case BYTE -> (byte) bytes.unsignedByte(start);
            case SHORT -> (short) bytes.unsignedShort(start);
            case INT -> bytes.intAt(start);
            case LONG -> (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, bytes.longAt(start)));
            default -> throw wrongType("a whole number");
        };
    }

    String asText() {
        require(is(STRING), "text");
        return new NbtCursor(bytes, start).nextText();
    }

    /** Three numbers, as a list, an array or a compound of x, y and z. */
    int[] asPosition() {
        if (is(COMPOUND)) {
            return new int[] {get("x").asInt(), get("y").asInt(), get("z").asInt()};
        }
        require((is(INT_ARRAY) || (is(LIST) && bytes.unsignedByte(start) == INT)) && length() == 3, "a position");
        int first = start + (is(LIST) ? 1 : 0) + Integer.BYTES;
        return new int[] {bytes.intAt(first), bytes.intAt(first + 4), bytes.intAt(first + 8)};
    }

    /** Of a list or an array. */
    int length() {
        require(is(LIST) || is(BYTE_ARRAY) || is(INT_ARRAY) || is(LONG_ARRAY), "a list");
        return Math.max(0, bytes.intAt(is(LIST) ? start + 1 : start));
    }

    /** The first element of a list. */
    Nbt first() {
        require(is(LIST) && length() > 0, "a list with something in it");
        return new Nbt(bytes, name, bytes.unsignedByte(start), start + 1 + Integer.BYTES);
    }

    void forEachElement(Consumer<Nbt> action) {
        require(is(LIST), "a list");
        int elementType = bytes.unsignedByte(start);
        var cursor = new NbtCursor(bytes, start + 1 + Integer.BYTES);
        for (int left = length(); left > 0; left--) {
            action.accept(new Nbt(bytes, name, elementType, cursor.position()));
            cursor.skip(elementType);
        }
    }

    /** This, once it is known to be the given kind of array. */
    Nbt asArray(int arrayType) {
        require(is(arrayType), "the right kind of array");
        return this;
    }

    /** An element of a byte array, unsigned. */
    int byteAt(int index) {
        return bytes.unsignedByte(start + Integer.BYTES + index);
    }

    /** An element of a long array. */
    long longAt(int index) {
        return bytes.longAt(start + Integer.BYTES + index * Long.BYTES);
    }

    private void require(boolean met, String kind) {
        if (!met) {
            throw wrongType(kind);
        }
    }

    private Unreadable wrongType(String kind) {
        return Unreadable.damaged(name.substring(0, Math.min(name.length(), 60)) + " is not " + kind);
    }
}
