package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.OldBiomes;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers a chunk's biomes: numbers for its columns until 1.15, for its cells until 1.18, and then names by section. */
final class BiomeReader {
    static final String DAMAGED = "damaged biome map";

    private static final int COLUMNS = 256;
    private static final int LAYER = 16;
    private static final int SECTION_CELLS = 64;
    private static final int MOST_BITS = 16;
    /** The snapshots and data packs of 1.17 that made the world deeper stored this many cells, from y = -64. */
    private static final int DEEP_CELLS = 1536;

    /** Each holds its cells, or the one biome that fills it. */
    private final TreeMap<Integer, BiomeId[]> sections = new TreeMap<>();

    private final Palettes palettes;
    private final Upgrade from;
    /** Most sections repeat the one below. */
    private @Nullable BiomeId last;

    private String lastName = "";
    private boolean uniform = true;

    BiomeReader(Palettes palettes, Upgrade from) {
        this.palettes = palettes;
        this.from = from;
    }

    /** Null if the chunk has not been given any yet. */
    static @Nullable BiomeGrid numbered(Nbt numbers) {
        int count = numbers.length();
        if (count == 0) {
            return null;
        }
        if (count < COLUMNS || count % LAYER != 0 || count > FileLimits.HEIGHT * LAYER) {
            throw Unreadable.damaged("its biomes do not fill it");
        }
        boolean wide = numbers.isInts();
        if (!wide) {
            numbers.asArray(Nbt.BYTE_ARRAY);
        }
        var cells = new BiomeId[count];
        for (int i = 0; i < count; i++) {
            cells[i] = OldBiomes.numbered(wide ? numbers.intAt(i) : numbers.byteAt(i));
        }
        return count == COLUMNS
                ? BiomeGrid.ofColumns(0, cells)
                : BiomeGrid.ofCells(count == DEEP_CELLS ? -64 : 0, cells);
    }

    void addSection(int sectionY, Nbt container) {
        Nbt names = container.get("palette");
        if (names.length() == 0 || names.length() > SECTION_CELLS * SECTION_CELLS) {
            throw Unreadable.damaged("its biomes have no usable palette");
        }
        FileLimits.checkPosition(0, (long) sectionY << 4, 0);
        var palette = new BiomeId[names.length()];
        int at = 0;
        for (Nbt name : names.elements()) {
            if (last == null || !name.isText(lastName)) {
                lastName = name.asText();
                last = palettes.biome(lastName, from);
            }
            palette[at++] = last;
        }
        BiomeId[] cells = palette;
        if (palette.length > 1) {
            int[] indices = indices(container.get("data"), palette.length);
            cells = new BiomeId[SECTION_CELLS];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Palettes.lookUp(palette, indices[i]);
            }
        }
        uniform &= cells.length == 1
                && (sections.isEmpty() || sections.firstEntry().getValue()[0] == cells[0]);
        sections.put(sectionY, cells);
    }

    private static int[] indices(Nbt words, int paletteSize) {
        for (int bits = PackedIndices.bitsFor(paletteSize, 1); bits <= MOST_BITS; bits++) {
            if (words.length() == PackedIndices.wordsFor(SECTION_CELLS, bits, false)) {
                int[] indices = new int[SECTION_CELLS];
                new PackedIndices(words, bits, false).next(indices, SECTION_CELLS);
                return indices;
            }
        }
        throw Unreadable.damaged("its biomes do not fit their palette");
    }

    /** Of the sections added, if any. One that is missing takes the biomes of the one below. */
    @Nullable
    BiomeGrid grid() {
        if (sections.isEmpty()) {
            return null;
        }
        if (uniform) {
            return BiomeGrid.of(sections.firstEntry().getValue()[0]);
        }
        int lowest = sections.firstKey();
        var cells = new BiomeId[(sections.lastKey() - lowest + 1) * SECTION_CELLS];
        for (int at = 0; at < cells.length; at += SECTION_CELLS) {
            BiomeId[] section = sections.floorEntry(lowest + at / SECTION_CELLS).getValue();
            Arrays.fill(cells, at, at + SECTION_CELLS, section[0]);
            System.arraycopy(section, 0, cells, at, section.length);
        }
        return BiomeGrid.ofCells(lowest << 4, cells);
    }
}
