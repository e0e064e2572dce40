package dev.edgepair.internal.light;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.Section;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A chunk's blocks and the shade that they cast. Immutable, so that any thread can read it during an edit. What light
 * needs is worked out when first asked for, since most of a world lies too deep ever to be lit.
 */
public final class Column {
    static final char[] NO_SKY = new char[Cells.ROWS];
    static final char[] ALL_SKY = new char[Cells.ROWS];

    static {
        Arrays.fill(ALL_SKY, (char) Cells.WHOLE_ROW);
    }

    private final Chunk chunk;
    private final BlockLooks looks;

    /** Threads that race to fill an entry make equal ones, whose fields are final. */
    private final @Nullable Cells[] cells;

    private volatile char @Nullable [][] openSky;

    /** Takes {@code chunk} as its own. */
    public Column(Chunk chunk, BlockLooks looks) {
        this.chunk = chunk;
        this.looks = looks;
        cells = new Cells[maxSection() - minSection()];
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

    public Cells cells(int sectionY) {
        Section section = section(sectionY);
        if (section == null) {
            return Cells.CLEAR;
        }
        Cells known = cells[sectionY - minSection()];
        if (known == null) {
            known = Cells.of(section, looks);
            cells[sectionY - minSection()] = known;
        }
        return known;
    }

    /** By row, the blocks that the sky reaches undimmed, from straight above or below. */
    char[] openSky(int sectionY) {
        if (sectionY < minSection() || sectionY >= maxSection()) {
            return ALL_SKY;
        }
        char[][] known = openSky;
        if (known == null) {
            known = new char[cells.length][];
            Arrays.fill(known, NO_SKY);
            shine(known, (maxSection() << 4) - 1, -1);
            shine(known, minSection() << 4, 1);
            openSky = known;
        }
        return known[sectionY - minSection()];
    }

    private void shine(char[][] into, int fromY, int step) {
        int[] beams = new int[Section.SIZE];
        Arrays.fill(beams, Cells.WHOLE_ROW);
        int any = Cells.WHOLE_ROW;
        for (int y = fromY; any != 0 && y >> 4 >= minSection() && y >> 4 < maxSection(); y += step) {
            long[] rows = cells(y >> 4).rows;
            int index = (y >> 4) - minSection();
            any = 0;
            for (int z = 0, row = (y & 15) << 4; z < Section.SIZE; z++, row++) {
                int lit = beams[z] & (int) (rows[row] >> Cells.OPEN);
                if (lit != 0) {
                    into[index] = into[index] == NO_SKY ? new char[Cells.ROWS] : into[index];
                    into[index][row] |= (char) lit;
                }
                beams[z] &= ~(int) (rows[row] >> Cells.SHADE);
                any |= beams[z];
            }
        }
    }
}
