package dev.edgepair.internal.pack.biome;

import java.util.Random;

/** Where a swamp's grass is dark. It is Perlin's simplex noise, with the seed and scale that the game gives it. */
final class SwampNoise {
    private static final long SEED = 2345;
    private static final double SCALE = 0.0225;
    private static final double SKEW = (Math.sqrt(3) - 1) / 2;
    private static final double UNSKEW = (3 - Math.sqrt(3)) / 6;
    private static final int[] GRADIENT_X = {1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0};
    private static final int[] GRADIENT_Z = {1, 1, -1, -1, 0, 0, 0, 0, 1, -1, 1, -1};
    private static final int[] SHUFFLE = shuffle();

    private SwampNoise() {}

    private static int[] shuffle() {
        var random = new Random(SEED);
        // The game first draws an origin, which it does not use here.
        for (int axis = 0; axis < 3; axis++) {
            random.nextDouble();
        }
        int[] order = new int[256];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        for (int i = 0; i < order.length; i++) {
            int other = i + random.nextInt(order.length - i);
            int held = order[i];
            order[i] = order[other];
            order[other] = held;
        }
        return order;
    }

    static boolean isDark(int blockX, int blockZ) {
        double x = blockX * SCALE;
        double z = blockZ * SCALE;
        int i = (int) Math.floor(x + (x + z) * SKEW);
        int j = (int) Math.floor(z + (x + z) * SKEW);
        int across = x - i > z - j ? 1 : 0;
        return 70 * (corner(i, j, x, z) + corner(i + across, j + 1 - across, x, z) + corner(i + 1, j + 1, x, z)) < -0.1;
    }

    private static double corner(int i, int j, double x, double z) {
        double dx = x - i + (i + j) * UNSKEW;
        double dz = z - j + (i + j) * UNSKEW;
        double reach = Math.max(0, 0.5 - dx * dx - dz * dz);
        int gradient = SHUFFLE[(i + SHUFFLE[j & 255]) & 255] % GRADIENT_X.length;
        return reach * reach * reach * reach * (GRADIENT_X[gradient] * dx + GRADIENT_Z[gradient] * dz);
    }
}
