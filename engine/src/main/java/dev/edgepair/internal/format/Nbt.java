package dev.edgepair.internal.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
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

    private static final int[] NOT_INDEXED = {};

    private final Bytes bytes;
    private final String name;
    private final int type;
    private final int start;
    /** Where each entry of a compound begins. */
    private int[] offsets = NOT_INDEXED;

    private int entryCount;
    /** Zero until it is known. */
    private int end;

    private Nbt(Bytes bytes, String name, int type, int start) {
        this.bytes = bytes;
        this.name = name;
        this.type = type;
        this.start = start;
    }

    /** The root compound. Listing its entries steps over every tag, so all lengths are known to be sound. */
    static Nbt root(Bytes bytes) {
        if (bytes.unsignedByte(0) != COMPOUND) {
            throw new Unreadable("packed data that is not NBT; if it is a .tar.gz, unpack it first");
        }
        // Bedrock's root has no name, and no first entry has one of 256 letters.
        if (bytes.unsignedShort(1) == 0
                && bytes.unsignedByte(3) != END
                && bytes.unsignedByte(4) != 0
                && bytes.unsignedByte(5) == 0) {
            bytes.makeLittleEndian();
        }
        var root = new Nbt(bytes, "the root", COMPOUND, 3 + bytes.unsignedShort(1));
        root.index();
        bytes.finish();
        return root;
    }

    String name() {
        return name;
    }

    boolean is(int wanted) {
        return type == wanted;
    }

    boolean isNumber() {
        return type >= BYTE && type <= DOUBLE;
    }

    private void index() {
        if (offsets != NOT_INDEXED) {
            return;
        }
        require(is(COMPOUND), "a compound");
        int[] found = new int[8];
        int count = 0;
        var cursor = new NbtCursor(bytes, start);
        for (int at = start; cursor.skipEntry(); at = cursor.position()) {
            if (count == FileLimits.ENTRIES) {
                throw Unreadable.pastLimit(FileLimits.ENTRIES, "entries in an NBT compound");
            }
            found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
            found[count++] = at;
        }
        offsets = found;
        entryCount = count;
        end = cursor.position();
    }

    private int end() {
        if (end == 0) {
            var cursor = new NbtCursor(bytes, start);
            cursor.skip(type);
            end = cursor.position();
        }
        return end;
    }

    private Nbt entryAt(int offset, String key) {
        return new Nbt(bytes, key, bytes.unsignedByte(offset), offset + 3 + bytes.unsignedShort(offset + 1));
    }

    /** A compound's entries, in the file's order. */
    List<Nbt> entries() {
        index();
        var entries = new ArrayList<Nbt>(entryCount);
        for (int i = 0; i < entryCount; i++) {
            entries.add(entryAt(offsets[i], bytes.text(offsets[i] + 1)));
        }
        return entries;
    }

    boolean has(String key) {
        return find(key) != null;
    }

    @Nullable
    Nbt find(String key) {
        index();
        for (int i = entryCount - 1; i >= 0; i--) {
            if (bytes.isText(offsets[i] + 1, key)) {
                return entryAt(offsets[i], key);
            }
        }
        return null;
    }

    /** The entry under the first of these names that is present, as tags were renamed between versions. */
    @Nullable
    Nbt find(String... keys) {
        for (String key : keys) {
            Nbt entry = find(key);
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
        Nbt entry = find(key);
        return entry == null ? fallback : entry.asInt();
    }

    boolean flag(String key) {
        return intOr(key, 0) != 0;
    }

    String textOr(String key, String fallback) {
        Nbt entry = find(key);
        return entry == null || !entry.is(STRING) ? fallback : entry.asText();
    }

    /** The elements of the list under the first of these names that is present; none if there is no such list. */
    Iterable<Nbt> elementsOf(String... keys) {
        Nbt list = find(keys);
        return list == null || !list.is(LIST) ? Collections.emptyList() : list.elements();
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

    /** Any finite number. */
    double asDouble() {
        double value =
                switch (type) {
                    case FLOAT -> Float.intBitsToFloat(bytes.intAt(start));
                    case DOUBLE -> Double.longBitsToDouble(bytes.longAt(start));
                    default -> asInt();
                };
        require(Double.isFinite(value), "a finite number");
        return value;
    }

    String asText() {
        require(is(STRING), "text");
        return bytes.text(start);
    }

    boolean isText(String ascii) {
        return is(STRING) && bytes.isText(start, ascii);
    }

    /** Three whole numbers, as a list, an array or a compound of x, y and z. */
    int[] asPosition() {
        if (is(COMPOUND)) {
            return new int[] {get("x").asInt(), get("y").asInt(), get("z").asInt()};
        }
        require(isInts() && length() == 3, "a position");
        return new int[] {intAt(0), intAt(1), intAt(2)};
    }

    /** A list of just so many numbers. */
    double[] asDoubles(int count) {
        require(is(LIST) && length() == count, "a list of " + count + " numbers");
        double[] numbers = new double[count];
        int at = 0;
        for (Nbt element : elements()) {
            numbers[at++] = element.asDouble();
        }
        return numbers;
    }

    /** Of a list or an array. */
    int length() {
        require(is(LIST) || is(BYTE_ARRAY) || is(INT_ARRAY) || is(LONG_ARRAY), "a list");
        return Math.max(0, bytes.intAt(is(LIST) ? start + 1 : start));
    }

    /** The first element of a list. */
    Nbt first() {
        require(is(LIST) && length() > 0, "a list with something in it");
        return elements().iterator().next();
    }

    Iterable<Nbt> elements() {
        require(is(LIST), "a list");
        return new ListWalk();
    }

    /** Goes through a list once. An element that has been looked into is not stepped over again. */
    private final class ListWalk implements Iterable<Nbt>, Iterator<Nbt> {
        private int left = length();
        private @Nullable Nbt last;

        @Override
        public Iterator<Nbt> iterator() {
            return this;
        }

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        @Override
        public Nbt next() {
            if (left-- <= 0) {
                throw new NoSuchElementException();
            }
            last = new Nbt(
                    bytes, name, bytes.unsignedByte(start), last == null ? start + 1 + Integer.BYTES : last.end());
            return last;
        }
    }

    /** The tag's bytes, a character each, or null if there are more than {@code most}. Equal tags are often equal here. */
    @Nullable
    String fingerprint(int most) {
        int size = end() - start;
        return size > most ? null : new String(bytes.copy(start, size), StandardCharsets.ISO_8859_1);
    }

    /** This, once it is known to be the given kind of array. */
    Nbt asArray(int arrayType) {
        require(is(arrayType), "the right kind of array");
        return this;
    }

    /** Whether it is an array or a list of ints. */
    boolean isInts() {
        return is(INT_ARRAY) || (is(LIST) && bytes.unsignedByte(start) == INT);
    }

    /** An element of a byte array, unsigned. */
    int byteAt(int index) {
        return bytes.unsignedByte(start + Integer.BYTES + index);
    }

    /** A run of a byte array. */
    byte[] bytesAt(int index, int count) {
        return bytes.copy(start + Integer.BYTES + index, count);
    }

    /** An element of what {@link #isInts}. */
    int intAt(int index) {
        return bytes.intAt(start + (is(LIST) ? 1 : 0) + Integer.BYTES * (index + 1));
    }

    /** A run of a long array. */
    long[] longsAt(int index, int count) {
        return bytes.longs(start + Integer.BYTES + index * Long.BYTES, count);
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
