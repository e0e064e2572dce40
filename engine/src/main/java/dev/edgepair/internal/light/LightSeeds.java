package dev.edgepair.internal.light;

import java.util.Arrays;

/** The blocks at which a flood starts, as a linked list of rows for each level. */
final class LightSeeds {
    private static final int END = -1;

    private final int[] firsts = new int[LightField.FULL + 1];
    private int[] nexts = new int[1 << 10];
    private int[] rows = new int[nexts.length];
    private long[] blocks = new long[nexts.length];
    private int count;

    void clear() {
        Arrays.fill(firsts, END);
        count = 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int level, int row, long blocksOfRow) {
        if (count == rows.length) {
            nexts = Arrays.copyOf(nexts, 2 * count);
            rows = Arrays.copyOf(rows, 2 * count);
            blocks = Arrays.copyOf(blocks, 2 * count);
        }
        nexts[count] = firsts[level];
        rows[count] = row;
        blocks[count] = blocksOfRow;
        firsts[level] = count++;
    }

    /** Negative if the level has none. */
    int first(int level) {
        return firsts[level];
    }

    /** Negative after the last. */
    int next(int seed) {
        return nexts[seed];
    }

    int row(int seed) {
        return rows[seed];
    }

    long blocks(int seed) {
        return blocks[seed];
    }
}
