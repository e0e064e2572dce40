package dev.edgepair.internal.light;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.Section;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A chunk's blocks and the shade that they cast. Immutable, so that any thread can read it during an edit. */
public final class Column {
    /** Further than any block, with room for arithmetic. */
    static final int FAR = 1 << 30;

    private static final int AREA = Section.SIZE * Section.SIZE;

    /** For each x and z, the highest and the lowest y that the sky does not reach undimmed. */
    final int[] tops = new int[AREA];

    final int[] bottoms = new int[AREA];

    private final Chunk chunk;
    private final Cells[] cells;

    /** Takes {@code chunk} as its own. */
    public Column(Chunk chunk, BlockLooks looks) {
        this.chunk = chunk;
        cells = new Cells[maxSection() - minSection()];
        for (int y = minSection(); y < maxSection(); y++) {
            Section section = section(y);
            cells[y - minSection()] = section == null ? Cells.CLEAR : Cells.of(section, looks);
        }
        findFirstShade(tops, (maxSection() << 4) - 1, -1);
        findFirstShade(bottoms, minSection() << 4, 1);
    }

    private void findFirstShade(int[] found, int fromY, int step) {
        int none = step * FAR;
        Arrays.fill(found, none);
        int left = AREA;
        for (int y = fromY; left > 0 && y >> 4 >= minSection() && y >> 4 < maxSection(); y += step) {
            Cells layer = cells(y >> 4);
            for (int i = 0; i < AREA && layer.bytes() != Cells.CLEAR.bytes(); i++) {
                int opacity = Cells.opacity(layer.bytes()[(y & 15) << 8 | i]);
                if (found[i] == none && opacity > 0) {
                    found[i] = opacity == Cells.CLOSED ? y : y + step;
                    left--;
                }
            }
        }
    }

    /** Not to be changed. */
    public Chunk chunk() {
        return chunk;
    }

    public BlockState get(int localX, int y, int localZ) {
        return chunk.get(localX, y, localZ);
    }

    public int minSection() {
        return chunk.minSection();
    }

    /** One past the highest section. */
    public int maxSection() {
        return chunk.maxSection();
    }

    /** A section, not to be changed, or null where it is all air. */
    public @Nullable Section section(int sectionY) {
        Section section = chunk.section(sectionY);
        return section == null || section.isEmpty() ? null : section;
    }

    Cells cells(int sectionY) {
        return sectionY >= minSection() && sectionY < maxSection() ? cells[sectionY - minSection()] : Cells.CLEAR;
    }
}
