package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Section;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The blocks of one of a chunk's sections. */
final class SectionReader {
    private static final int LEAST_BITS = 4;
    private static final int MOST_BITS = 16;

    private SectionReader() {}

    /** From 1.13 on. Null if it holds only light or biomes. */
    static @Nullable Section flattened(Nbt container, Palettes palettes, Upgrade from) {
        Nbt states = container.find("palette", "Palette");
        if (states == null || states.length() == 0) {
            return null;
        }
        BlockState[] palette = palettes.readUpgraded(states, from);
        if (palette.length == 1) {
            return new Section(palette[0]);
        }
        Nbt words = container.get("data", "BlockStates").asArray(Nbt.LONG_ARRAY);
        // Indices straddle longs before 1.16. The array's length tells that more surely than a stated version.
        for (int bits = PackedIndices.bitsFor(palette.length, LEAST_BITS); bits <= MOST_BITS; bits++) {
            boolean padded = words.length() == PackedIndices.wordsFor(Section.VOLUME, bits, false);
            if (padded || words.length() == PackedIndices.wordsFor(Section.VOLUME, bits, true)) {
                return unpack(palette, words, bits, !padded);
            }
        }
        throw Unreadable.damaged("a section's blocks do not fit its palette");
    }

    private static Section unpack(BlockState[] palette, Nbt words, int bits, boolean straddling) {
        try {
            // These widths are packed just as a section packs them, and nearly all sections have the first.
            if (Integer.bitCount(bits) == 1) {
                return new Section(palette, bits, words.longsAt(0, words.length()));
            }
            if (bits < Byte.SIZE) {
                return new Section(palette, Byte.SIZE, widened(words.longsAt(0, words.length()), bits, straddling));
            }
            int[] indices = new int[Section.VOLUME];
            new PackedIndices(words, bits, straddling).next(indices, indices.length);
            return new Section(palette, MOST_BITS, Section.pack(indices, MOST_BITS));
        } catch (IllegalArgumentException e) {
            throw Unreadable.from(e);
        }
    }

    /** Indices of five to seven bits as bytes. Eight at a time are gathered and then spread by halves, with no loop. */
    private static long[] widened(long[] stored, int bits, boolean straddling) {
        int usedBits = straddling ? Long.SIZE : Long.SIZE / bits * bits;
        long ofFour = (1L << 4 * bits) - 1;
        long ofTwo = ((1L << 2 * bits) - 1) * 0x0000_0001_0000_0001L;
        long ofOne = ((1L << bits) - 1) * 0x0001_0001_0001_0001L;
        long[] wide = new long[Section.VOLUME / Long.BYTES];
        for (int i = 0, word = 0, offset = 0; i < wide.length; i++) {
            long eight = stored[word] >>> offset;
            int left = usedBits - offset;
            if (left < Long.BYTES * bits) {
                eight = eight & (1L << left) - 1 | stored[word + 1] << left;
            }
            offset += Long.BYTES * bits;
            if (offset >= usedBits) {
                offset -= usedBits;
                word++;
            }
            eight = eight & ofFour | (eight >>> 4 * bits & ofFour) << 32;
            eight = eight & ofTwo | (eight >>> 2 * bits & ofTwo) << 16;
            wide[i] = eight & ofOne | (eight >>> bits & ofOne) << 8;
        }
        return wide;
    }

    /** Before 1.13: a byte of id, four bits of data, and with mods four more bits of id. */
    static Section numeric(Nbt stored, NumericIds numbers) {
        byte[] ids = array(stored.get("Blocks"), Section.VOLUME);
        byte[] data = nibbles(stored.find("Data"));
        byte[] high = nibbles(stored.find("Add"));
        var palette = new ArrayList<BlockState>();
        // By id and data, one more than the place in the palette. Few sections have an id of more than eight bits.
        char[] entries = new char[stored.has("Add") ? 1 << 16 : 1 << 12];
        int[] indices = new int[Section.VOLUME];
        for (int i = 0; i < Section.VOLUME; i++) {
            int shift = (i & 1) << 2;
            int code = (high[i >> 1] >> shift & 15) << 12 | (ids[i] & 0xFF) << 4 | data[i >> 1] >> shift & 15;
            if (entries[code] == 0) {
                palette.add(numbers.state(code >> 4, code & 15));
                entries[code] = (char) palette.size();
            }
            indices[i] = entries[code] - 1;
        }
        return new Section(palette.toArray(new BlockState[0]), indices);
    }

    private static byte[] nibbles(@Nullable Nbt stored) {
        return stored == null || stored.length() == 0
                ? new byte[Section.VOLUME / 2]
                : array(stored, Section.VOLUME / 2);
    }

    private static byte[] array(Nbt stored, int length) {
        if (stored.asArray(Nbt.BYTE_ARRAY).length() < length) {
            throw Unreadable.damaged("a section has too few blocks");
        }
        return stored.bytesAt(0, length);
    }
}
