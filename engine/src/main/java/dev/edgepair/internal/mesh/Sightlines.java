package dev.edgepair.internal.mesh;

/**
 * Which sides of a section can see which others through it. Sides are bits, by the ordinal of their direction.
 *
 * @param bits six bits for each side: the sides that open space joins it to
 */
public record Sightlines(long bits) {
    public static final int ALL_SIDES = 0b111111;

    /** The sides by which a ray can leave, if it came in by one of {@code entries}. */
    public int exits(int entries) {
        int exits = 0;
        for (int side = 0; side < 6; side++) {
            exits |= (entries >> side & 1) == 0 ? 0 : (int) (bits >> 6 * side) & ALL_SIDES;
        }
        return exits;
    }

    /** Floods each open space, a row of 16 blocks at a time. */
    static Sightlines through(PaddedSection section) {
        int[] open = new int[256];
        for (int row = 0; row < open.length; row++) {
            open[row] = ~section.opaqueIn(row >> 4, row & 15) & 0xFFFF;
        }
        // A row holds at most eight runs, and each run is pushed once.
        int[] stack = new int[8 * open.length];
        long bits = 0;
        for (int row = 0; row < open.length; row++) {
            while (open[row] != 0) {
                long sides = flood(open, stack, row);
                for (int side = 0; side < 6; side++) {
                    bits |= (sides >> side & 1) * sides << 6 * side;
                }
            }
        }
        return new Sightlines(bits);
    }

    /** Closes the space that holds the first open block of a row, and returns the sides that it touches. */
    private static int flood(int[] open, int[] stack, int firstRow) {
        int sides = 0;
        int size = push(open, stack, 0, firstRow, Integer.lowestOneBit(open[firstRow]));
        while (size > 0) {
            int row = stack[--size] >> 16;
            int blocks = stack[size] & 0xFFFF;
            int y = row >> 4;
            int z = row & 15;
            sides |= blocks & 1 | blocks >> 15 << 1 | (y == 0 ? 4 : y == 15 ? 8 : 0) | (z == 0 ? 16 : z == 15 ? 32 : 0);
            size = y > 0 ? push(open, stack, size, row - 16, blocks) : size;
            size = y < 15 ? push(open, stack, size, row + 16, blocks) : size;
            size = z > 0 ? push(open, stack, size, row - 1, blocks) : size;
            size = z < 15 ? push(open, stack, size, row + 1, blocks) : size;
        }
        return sides;
    }

    private static int push(int[] open, int[] stack, int size, int row, int touched) {
        int blocks = open[row] & touched;
        if (blocks == 0) {
            return size;
        }
        for (int before = 0; before != blocks; ) {
            before = blocks;
            blocks |= (blocks << 1 | blocks >> 1) & open[row];
        }
        open[row] &= ~blocks;
        stack[size] = row << 16 | blocks;
        return size + 1;
    }
}
