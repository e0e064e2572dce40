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
    private static final int DATA_BITS = 4;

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

    static boolean isNumeric(Nbt stored) {
        return stored.has("Blocks") || stored.has("Blocks16");
    }

    /** Before 1.13: an id and four bits of data for each block. */
    static Section numeric(Nbt stored, NumericIds numbers) {
        int[] codes = ids(stored);
        addNibbles(stored.find("Data"), 0, codes);
        Nbt listed = stored.find("Palette");
        var palette = new ArrayList<BlockState>();
        // An open table of one more than each code's place in the palette; `met` has the code at that place.
        char[] table = new char[2 * Section.VOLUME];
        int[] met = new int[Section.VOLUME];
        for (int i = 0; i < codes.length; i++) {
            int slot = (codes[i] ^ codes[i] >> 7) & table.length - 1;
            while (table[slot] != 0 && met[table[slot] - 1] != codes[i]) {
                slot = slot + 1 & table.length - 1;
            }
            if (table[slot] == 0) {
                met[palette.size()] = codes[i];
                int code = listed == null ? codes[i] : listedCode(listed, codes[i]);
                palette.add(numbers.state(code >>> DATA_BITS, code & 15));
                table[slot] = (char) palette.size();
            }
            codes[i] = table[slot] - 1;
        }
        return new Section(palette.toArray(new BlockState[0]), codes);
    }

    /** Each id, with room below it for the data. The mod NotEnoughIDs gives ids sixteen bits, in either of two ways. */
    private static int[] ids(Nbt stored) {
        int[] codes = new int[Section.VOLUME];
        Nbt wide = stored.find("Blocks16");
        if (wide != null) {
            byte[] pairs = array(wide, 2 * Section.VOLUME);
            for (int i = 0; i < codes.length; i++) {
                codes[i] = ((pairs[2 * i] & 0xFF) << 8 | pairs[2 * i + 1] & 0xFF) << DATA_BITS;
            }
            return codes;
        }
        byte[] low = array(stored.get("Blocks"), Section.VOLUME);
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (low[i] & 0xFF) << DATA_BITS;
        }
        addNibbles(stored.find("Add"), DATA_BITS + 8, codes);
        addNibbles(stored.find("Add2"), DATA_BITS + 12, codes);
        return codes;
    }

    /** With the mod JustEnoughIDs, what is stored for a block is only a place in a list of ids and data. */
    private static int listedCode(Nbt list, int place) {
        if (!list.isInts() || place >= list.length()) {
            throw Unreadable.damaged("a block uses entry " + place + ", which its palette lacks");
        }
        return list.intAt(place);
    }

    private static void addNibbles(@Nullable Nbt stored, int shift, int[] codes) {
        byte[] pairs = stored == null || stored.length() == 0 ? new byte[0] : array(stored, Section.VOLUME / 2);
        for (int i = 0; i < pairs.length; i++) {
            codes[2 * i] |= (pairs[i] & 15) << shift;
            codes[2 * i + 1] |= (pairs[i] >> 4 & 15) << shift;
        }
    }

    private static byte[] array(Nbt stored, int length) {
        if (stored.asArray(Nbt.BYTE_ARRAY).length() < length) {
            throw Unreadable.damaged("a section has too few blocks");
        }
        return stored.bytesAt(0, length);
    }
}
