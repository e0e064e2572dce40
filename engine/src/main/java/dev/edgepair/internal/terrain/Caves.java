package dev.edgepair.internal.terrain;

import static dev.edgepair.internal.terrain.Noise.mix;

/** Carves tunnels where two noises are both near zero, and deep caverns where a third is high. */
final class Caves {
    /** Noise is sampled this far apart, and interpolated between. */
    private static final int STEP = 4;

    private static final int NODES = 16 / STEP + 1;
    private static final int FIELDS = 3;
    private static final int CORNERS = 8;
    private static final double TUNNEL_WIDTH = 0.085;
    private static final double CAVERN_LEVEL = 0.56;
    private static final int LAVA_LEVEL = 7;
    private static final int ROOF = 6;

    private final Noise first;
    private final Noise second;
    private final Noise caverns;

    Caves(Noise noise) {
        first = noise.fork(30);
        second = noise.fork(31);
        caverns = noise.fork(32);
    }

    void carve(Plot plot) {
        int[] ceilings = new int[256];
        int highest = 0;
        for (int i = 0; i < ceilings.length; i++) {
            int x = i & 15;
            int z = i >> 4;
            ceilings[i] = plot.site(x, z).openToCaves() ? plot.site(x, z).height() : plot.lowestAround(x, z) - ROOF;
            highest = Math.max(highest, ceilings[i]);
        }
        int layers = highest / STEP + 1;
        double[] nodes = sample(plot, layers + 1);
        double[] corners = new double[FIELDS * CORNERS];
        for (int cell = 0; cell < layers * 16; cell++) {
            int x = cell & 3;
            int z = cell >> 2 & 3;
            int y = cell >> 4;
            for (int corner = 0; corner < CORNERS; corner++) {
                int node = ((y + (corner >> 2)) * NODES + z + (corner >> 1 & 1)) * NODES + x + (corner & 1);
                for (int field = 0; field < FIELDS; field++) {
                    corners[field * CORNERS + corner] = nodes[node * FIELDS + field];
                }
            }
            if (mayBeHollow(corners)) {
                carveCell(plot, corners, ceilings, x * STEP, y * STEP, z * STEP);
            }
        }
    }

    private double[] sample(Plot plot, int layers) {
        double[] nodes = new double[layers * NODES * NODES * FIELDS];
        for (int node = 0; node < layers * NODES * NODES; node++) {
            double x = plot.originX + node % NODES * STEP;
            double z = plot.originZ + node / NODES % NODES * STEP;
            int y = node / (NODES * NODES) * STEP;
            nodes[node * FIELDS] = first.at(x / 70 + 0.3, y / 42.0, z / 70);
            nodes[node * FIELDS + 1] = second.at(x / 70, y / 42.0 + 0.5, z / 70 + 0.6);
            nodes[node * FIELDS + 2] = caverns.at(x / 44, y / 20.0, z / 44) - Noise.ramp(y, 24, 56);
        }
        return nodes;
    }

    private static boolean mayBeHollow(double[] corners) {
        return (reaches(corners, 0, -TUNNEL_WIDTH, TUNNEL_WIDTH) && reaches(corners, 1, -TUNNEL_WIDTH, TUNNEL_WIDTH))
                || reaches(corners, 2, CAVERN_LEVEL, Double.MAX_VALUE);
    }

    private static boolean reaches(double[] corners, int field, double low, double high) {
        boolean aboveLow = false;
        boolean belowHigh = false;
        for (int i = field * CORNERS; i < (field + 1) * CORNERS; i++) {
            aboveLow |= corners[i] > low;
            belowHigh |= corners[i] < high;
        }
        return aboveLow && belowHigh;
    }

    private static void carveCell(Plot plot, double[] corners, int[] ceilings, int cellX, int cellY, int cellZ) {
        for (int i = 0; i < STEP * STEP * STEP; i++) {
            int x = cellX + (i & 3);
            int z = cellZ + (i >> 2 & 3);
            int y = cellY + (i >> 4);
            if (y > 1 && y < ceilings[z << 4 | x]) {
                double a = between(corners, 0, i);
                double b = between(corners, 1, i);
                if (a * a + b * b < TUNNEL_WIDTH * TUNNEL_WIDTH || between(corners, 2, i) > CAVERN_LEVEL) {
                    plot.set(x, y, z, y < LAVA_LEVEL ? TerrainBlock.LAVA : TerrainBlock.AIR);
                }
            }
        }
    }

    private static double between(double[] corners, int field, int block) {
        int at = field * CORNERS;
        double x = (block & 3) / (double) STEP;
        double z = (block >> 2 & 3) / (double) STEP;
        double below = mix(mix(corners[at], corners[at + 1], x), mix(corners[at + 2], corners[at + 3], x), z);
        double above = mix(mix(corners[at + 4], corners[at + 5], x), mix(corners[at + 6], corners[at + 7], x), z);
        return mix(below, above, (block >> 4) / (double) STEP);
    }
}
