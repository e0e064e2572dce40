package dev.edgepair.render;

import java.util.Random;

/**
 * The gaps in foliage. They are laid out in the shadow map's own plane, so each runs along a ray of the sun through every
 * leaf. Like the real ones, they are round.
 */
final class Dapples {
    /** Under coarser texels, in blocks, the gaps would show as noise. */
    static final double COARSEST_TEXEL = 0.25;

    static final double CELLS_A_BLOCK = 32;

    private static final int SIDE = 256;
    private static final int GAPS = 260;

    // In cells.
    private static final double LEAST_RADIUS = 2;
    private static final double MOST_RADIUS = 6.5;

    private static final boolean[] OPEN = new boolean[SIDE * SIDE];

    static {
        var random = new Random(1);
        for (int gap = 0; gap < GAPS; gap++) {
            int u = random.nextInt(SIDE);
            int v = random.nextInt(SIDE);
            double radius = LEAST_RADIUS + (MOST_RADIUS - LEAST_RADIUS) * random.nextDouble() * random.nextDouble();
            int reach = (int) radius;
            for (int down = -reach; down <= reach; down++) {
                for (int across = -reach; across <= reach; across++) {
                    OPEN[index(u + across, v + down)] |= across * across + down * down <= radius * radius;
                }
            }
        }
    }

    private Dapples() {}

    static boolean isOpen(int u, int v) {
        return OPEN[index(u, v)];
    }

    private static int index(int u, int v) {
        return (v & SIDE - 1) * SIDE + (u & SIDE - 1);
    }
}
