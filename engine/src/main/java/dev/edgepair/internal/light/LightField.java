package dev.edgepair.internal.light;

import java.util.Arrays;

/**
 * Floods sky light and block light through a {@link Neighbourhood}, for some sections of its middle column and one
 * block about them. No light is ever stored, so none can go stale or depend on the order in which chunks loaded.
 *
 * <p>The sky shines from above and from below, which lights the underside of a floating build. One thread reuses a field.
 */
public final class LightField {
    public static final int FULL = 15;

    /** How many sections are lit at once. */
    public static final int MAX_SECTIONS = 16;

    private static final int SIDE = 48;
    private static final int LAYER = SIDE * SIDE;
    private static final int[] STEPS = {-1, 1, -SIDE, SIDE, -LAYER, LAYER};

    /**
     * A layer before flooding. Each cell starts at its distance from the part that is wanted, so light too weak to get
     * there stops at once, and none reaches the rim.
     */
    private static final byte[] UNLIT = unlitLayer();

    private final byte[] cells = new byte[(MAX_SECTIONS + 2) * 16 * LAYER];
    private final byte[] sky = new byte[cells.length];
    private final byte[] glow = new byte[cells.length];
    private final int[] tops = new int[LAYER];
    private final int[] bottoms = new int[LAYER];
    private int[] queue = new int[1 << 14];
    private int queued;
    private int baseY;
    private int layers;

    private static byte[] unlitLayer() {
        byte[] layer = new byte[LAYER];
        for (int i = 0; i < LAYER; i++) {
            layer[i] = (byte) Math.min(FULL, beyondWanted(i % SIDE) + beyondWanted(i / SIDE));
        }
        return layer;
    }

    private static int beyondWanted(int coordinate) {
        return Math.max(0, Math.max(15 - coordinate, coordinate - 32));
    }

    /** Lights the sections from {@code minSection} up to, but not including, {@code maxSection}. */
    public void light(Neighbourhood around, int minSection, int maxSection) {
        baseY = minSection - 1 << 4;
        layers = maxSection - minSection + 2 << 4;
        for (int layer = 0; layer < layers; layer++) {
            System.arraycopy(UNLIT, 0, glow, layer * LAYER, LAYER);
        }
        seal(glow);
        for (int i = 0; i < 9; i++) {
            gather(around.column(i % 3 - 1, i / 3 - 1), i / 3 * 16 * SIDE + i % 3 * 16);
        }
        flood(glow);
        openSky();
        seal(sky);
        seedSky();
        flood(sky);
    }

    /** Sky light in the high four bits and block light in the low four. Each of x and z is from −1 to 16. */
    public int at(int localX, int y, int localZ) {
        int cell = (y - baseY) * LAYER + (localZ + 16) * SIDE + localX + 16;
        return sky[cell] << 4 | glow[cell];
    }

    /** Makes the first and last layers too bright to enter, so that the flood needs no bounds checks. */
    private void seal(byte[] light) {
        Arrays.fill(light, 0, LAYER, (byte) FULL);
        Arrays.fill(light, (layers - 1) * LAYER, layers * LAYER, (byte) FULL);
    }

    private void gather(Column column, int corner) {
        for (int z = 0; z < 16; z++) {
            System.arraycopy(column.tops, z << 4, tops, corner + z * SIDE, 16);
            System.arraycopy(column.bottoms, z << 4, bottoms, corner + z * SIDE, 16);
        }
        for (int layer = 0; layer < layers; layer += 16) {
            gather(column.cells(baseY + layer >> 4), corner + layer * LAYER);
        }
    }

    private void gather(Cells section, int corner) {
        for (int row = 0; row < 256; row++) {
            int start = corner + (row >> 4) * LAYER + (row & 15) * SIDE;
            System.arraycopy(section.bytes(), row << 4, cells, start, 16);
            if (section.glows()) {
                seedGlow(start);
            }
        }
    }

    private void seedGlow(int rowStart) {
        for (int cell = rowStart; cell < rowStart + 16; cell++) {
            int emission = Cells.emission(cells[cell]);
            if (emission > glow[cell]) {
                glow[cell] = (byte) emission;
                enqueue(cell);
            }
        }
    }

    private void openSky() {
        int lowestTop = Column.FAR;
        int highestTop = -Column.FAR;
        int highestBottom = -Column.FAR;
        for (int i = 0; i < LAYER; i++) {
            lowestTop = Math.min(lowestTop, tops[i]);
            highestTop = Math.max(highestTop, tops[i]);
            highestBottom = Math.max(highestBottom, bottoms[i]);
        }
        for (int layer = 0; layer < layers; layer++) {
            int y = baseY + layer;
            if (y > highestTop) {
                Arrays.fill(sky, layer * LAYER, (layer + 1) * LAYER, (byte) FULL);
            } else if (y <= lowestTop && y >= highestBottom) {
                System.arraycopy(UNLIT, 0, sky, layer * LAYER, LAYER);
            } else {
                openLayer(y, layer * LAYER);
            }
        }
    }

    private void openLayer(int y, int start) {
        for (int i = 0; i < LAYER; i++) {
            sky[start + i] = y > tops[i] || y < bottoms[i] ? FULL : UNLIT[i];
        }
    }

    /** Queues only the open cells that touch shade. */
    private void seedSky() {
        for (int i = 0; i < LAYER; i++) {
            if (UNLIT[i] < FULL) {
                int highest = Math.max(Math.max(tops[i - 1], tops[i + 1]), Math.max(tops[i - SIDE], tops[i + SIDE]));
                int lowest = Math.min(
                        Math.min(bottoms[i - 1], bottoms[i + 1]), Math.min(bottoms[i - SIDE], bottoms[i + SIDE]));
                if (tops[i] < bottoms[i]) {
                    seedSky(i, lowest, highest);
                } else {
                    seedSky(i, tops[i] + 1, Math.max(tops[i] + 1, highest));
                    seedSky(i, Math.min(bottoms[i] - 1, lowest), bottoms[i] - 1);
                }
            }
        }
    }

    private void seedSky(int column, int firstY, int lastY) {
        for (int y = Math.max(firstY, baseY + 1); y <= Math.min(lastY, baseY + layers - 2); y++) {
            enqueue((y - baseY) * LAYER + column);
        }
    }

    /** A block takes its opacity from the light that leaves it, so a leaf or a slab is as bright as the air beside it. */
    private void flood(byte[] light) {
        for (int next = 0; next < queued; next++) {
            spread(light, queue[next]);
        }
        queued = 0;
    }

    private void spread(byte[] light, int from) {
        int cell = cells[from];
        int level = light[from] - (Cells.emission(cell) > 0 ? 1 : Math.max(1, Cells.opacity(cell)));
        for (int step : STEPS) {
            int to = from + step;
            if (level > light[to] && Cells.opacity(cells[to]) != Cells.CLOSED) {
                light[to] = (byte) level;
                enqueue(to);
            }
        }
    }

    private void enqueue(int cell) {
        if (queued == queue.length) {
            queue = Arrays.copyOf(queue, 2 * queued);
        }
        queue[queued++] = cell;
    }
}
