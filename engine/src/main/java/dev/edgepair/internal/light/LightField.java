package dev.edgepair.internal.light;

import dev.edgepair.internal.world.Section;
import java.util.Arrays;

/**
 * Floods sky light and block light through a {@link Neighbourhood}, for some sections of its middle column and one
 * block about them. No light is ever stored, so none can go stale or depend on the order in which chunks loaded.
 *
 * <p>A row of the 48 blocks along x is one long. The flood takes the levels from the brightest down, and grows each by
 * one block in whole rows. Light too weak to get to the part that is wanted is dropped, so none reaches the rim.
 *
 * <p>The sky shines from above and from below, which lights the underside of a floating build. One thread reuses a field.
 */
public final class LightField {
    public static final int FULL = 15;

    /** How many sections are lit at once. */
    public static final int MAX_SECTIONS = 16;

    private static final int SIDE = 48;

    /** The wanted part starts this far in along each axis, and is this wide. */
    private static final int MARGIN = 15;

    private static final int WANTED = Section.SIZE + 2;
    private static final int WANTED_ROW = (1 << WANTED) - 1;

    /** A row's number is {@code layer << LAYER_SHIFT | z}. */
    private static final int LAYER_SHIFT = 6;

    private static final int LAYER = 1 << LAYER_SHIFT;
    private static final int SKY_SHIFT = 4;

    /** By the light that a row has to spare, the blocks from which that reaches the wanted part along x. */
    private static final long[] WITHIN_REACH = new long[FULL + 1];

    /** How far each row of a layer is from the wanted part, by how far the layer is. */
    private static final byte[][] DISTANCES_BY_HEIGHT = new byte[MARGIN + 1][SIDE];

    static {
        for (int i = 0; i < DISTANCES_BY_HEIGHT.length * SIDE; i++) {
            DISTANCES_BY_HEIGHT[i / SIDE][i % SIDE] = (byte) (i / SIDE + beyondWanted(i % SIDE, SIDE));
        }
        for (int spare = 1; spare <= FULL; spare++) {
            WITHIN_REACH[spare] = (1L << WANTED + 2 * (spare - 1)) - 1 << MARGIN - (spare - 1);
        }
    }

    /** Each of these has an entry for every row. */
    private long[] open = {};

    private long[] roofs = {};
    private long[] lit = {};
    private long[] growing = {};
    private byte[] distances = {};

    /** The rows that are {@link #growing}, and those of the level before with their blocks. */
    private int[] queue = {};

    private int[] front = {};
    private long[] frontBlocks = {};
    private int queued;

    private final LightSeeds seeds = new LightSeeds();
    private byte[] levels = {};
    private int baseY;
    private int layers;

    /** Lights the sections from {@code minSection} up to, but not including, {@code maxSection}. */
    public void light(Neighbourhood around, int minSection, int maxSection) {
        baseY = minSection - 1 << 4;
        resize(maxSection - minSection + 2 << 4);
        Arrays.fill(levels, 0, (layers - 2 * MARGIN) * WANTED * WANTED, (byte) 0);
        seeds.clear();
        for (int sectionY = minSection - 1; sectionY <= maxSection; sectionY++) {
            for (int dz = -1; dz <= 1; dz++) {
                gather(around, sectionY, dz);
            }
        }
        flood(SKY_SHIFT);
        seeds.clear();
        for (int sectionY = minSection - 1; sectionY <= maxSection; sectionY++) {
            for (int i = 0; i < 9; i++) {
                seedGlows(
                        around.column(i % 3 - 1, i / 3 - 1).cells(sectionY), firstRow(sectionY, i / 3 - 1), i % 3 * 16);
            }
        }
        flood(0);
    }

    /** Sky light in the high four bits and block light in the low four. Each of x and z is from −1 to 16. */
    public int at(int localX, int y, int localZ) {
        return levels[((y - baseY - MARGIN) * WANTED + localZ + 1) * WANTED + localX + 1] & 0xFF;
    }

    private void resize(int newLayers) {
        if (newLayers == layers) {
            return;
        }
        layers = newLayers;
        int rows = layers * LAYER;
        if (rows > open.length) {
            open = new long[rows];
            roofs = new long[rows];
            lit = new long[rows];
            growing = new long[rows];
            distances = new byte[rows];
            queue = new int[rows];
            front = new int[rows];
            frontBlocks = new long[rows];
            levels = new byte[layers * WANTED * WANTED];
        }
        for (int layer = 0; layer < layers; layer++) {
            int above = beyondWanted(layer, layers);
            System.arraycopy(DISTANCES_BY_HEIGHT[above], 0, distances, layer * LAYER, SIDE);
        }
    }

    private static int beyondWanted(int coordinate, int size) {
        return Math.max(0, Math.max(MARGIN - coordinate, coordinate - (size - 1 - MARGIN)));
    }

    private int firstRow(int sectionY, int dz) {
        return ((sectionY << 4) - baseY) << LAYER_SHIFT | dz + 1 << 4;
    }

    /** Joins the rows of three sections that lie side by side, and seeds the open sky in them. */
    private void gather(Neighbourhood around, int sectionY, int dz) {
        long[] west = around.column(-1, dz).cells(sectionY).rows;
        long[] middle = around.column(0, dz).cells(sectionY).rows;
        long[] east = around.column(1, dz).cells(sectionY).rows;
        char[] westSky = around.column(-1, dz).openSky(sectionY);
        char[] middleSky = around.column(0, dz).openSky(sectionY);
        char[] eastSky = around.column(1, dz).openSky(sectionY);
        int first = firstRow(sectionY, dz);
        for (int i = 0; i < Cells.ROWS; i++) {
            int row = first + (i >> 4 << LAYER_SHIFT) + (i & 15);
            if (distances[row] >= FULL) {
                continue;
            }
            open[row] = join(west[i] >> Cells.OPEN, middle[i] >> Cells.OPEN, east[i] >> Cells.OPEN);
            roofs[row] = join(west[i] >> Cells.ROOF, middle[i] >> Cells.ROOF, east[i] >> Cells.ROOF);
            long sky = join(westSky[i], middleSky[i], eastSky[i]);
            if (sky != 0) {
                seeds.add(FULL, row, sky);
            }
        }
    }

    private static long join(long west, long middle, long east) {
        return west & Cells.WHOLE_ROW | (middle & Cells.WHOLE_ROW) << 16 | (east & Cells.WHOLE_ROW) << 32;
    }

    private void seedGlows(Cells section, int firstRow, int x) {
        for (int glow : section.glows) {
            int row = firstRow + (glow >> 24 << LAYER_SHIFT) + (glow >> 20 & 15);
            int level = glow >> 16 & FULL;
            if (level > distances[row]) {
                seeds.add(level, row, (long) (glow & Cells.WHOLE_ROW) << x);
            }
        }
    }

    private void flood(int shift) {
        if (seeds.isEmpty()) {
            return;
        }
        Arrays.fill(lit, 0, layers * LAYER, 0);
        for (int level = FULL; level > 0; level--) {
            for (int seed = seeds.first(level); seed >= 0; seed = seeds.next(seed)) {
                reach(seeds.row(seed), seeds.blocks(seed));
            }
            int count = settle(level, shift);
            for (int i = 0; i < count && level > 1; i++) {
                spread(front[i], frontBlocks[i], level - 1);
            }
        }
    }

    /** Makes the blocks that have just been reached the front, and notes their level. Returns its number of rows. */
    private int settle(int level, int shift) {
        int count = queued;
        queued = 0;
        for (int i = 0; i < count; i++) {
            int row = queue[i];
            long blocks = growing[row];
            growing[row] = 0;
            front[i] = row;
            frontBlocks[i] = blocks;
            if (distances[row] == 0) {
                int start = (((row >> LAYER_SHIFT) - MARGIN) * WANTED + (row & LAYER - 1) - MARGIN) * WANTED;
                for (int left = (int) (blocks >> MARGIN) & WANTED_ROW; left != 0; left &= left - 1) {
                    levels[start + Integer.numberOfTrailingZeros(left)] |= (byte) (level << shift);
                }
            }
        }
        return count;
    }

    private void spread(int row, long blocks, int level) {
        long passing = blocks & ~roofs[row];
        enter(row, passing << 1 | passing >> 1, level);
        enter(row - 1, passing, level);
        enter(row + 1, passing, level);
        enter(row - LAYER, passing, level);
        enter(row + LAYER, passing, level);
        if (level == FULL - 1 && passing != blocks) {
            leak(row, blocks & roofs[row]);
        }
    }

    private void enter(int row, long blocks, int level) {
        long dark = blocks & open[row] & ~lit[row];
        if (dark != 0 && level > distances[row]) {
            reach(row, dark & WITHIN_REACH[level - distances[row]]);
        }
    }

    /** Of full light, a roof lets one level through. */
    private void leak(int row, long blocks) {
        leakInto(row, blocks << 1 | blocks >> 1);
        leakInto(row - 1, blocks);
        leakInto(row + 1, blocks);
        leakInto(row - LAYER, blocks);
        leakInto(row + LAYER, blocks);
    }

    private void leakInto(int row, long blocks) {
        if (distances[row] == 0) {
            seeds.add(1, row, blocks & open[row]);
        }
    }

    private void reach(int row, long blocks) {
        long fresh = blocks & ~lit[row];
        if (fresh != 0) {
            lit[row] |= fresh;
            if (growing[row] == 0) {
                queue[queued++] = row;
            }
            growing[row] |= fresh;
        }
    }
}
