package dev.edgepair.internal.terrain;

import static dev.edgepair.internal.terrain.Noise.mix;
import static dev.edgepair.internal.terrain.Noise.ramp;

/**
 * The height and biome of every place. Near the origin the noise is steered, so that whatever the seed a knoll there
 * looks south over a lake to snowy peaks, with woods to one side and dunes to the other.
 */
final class Landscape {
    /** The y just above the water. */
    static final int SEA_LEVEL = 62;

    /** Players start at x = 0, on the brow of the knoll. */
    static final int SPAWN_Z = 4;

    /** In the lake, with a cherry tree on it. */
    static final int ISLET_X = 13;

    static final int ISLET_Z = 55;

    /**
     * One column of the landscape.
     *
     * @param height the y just above the ground
     * @param openToCaves whether caves may break the surface, so that no tree should stand here
     */
    record Site(int height, Cover biome, boolean openToCaves) {}

    private static final double KNOLL_HEIGHT = 83.5;
    private static final double ISLET_HEIGHT = SEA_LEVEL + 3.5;
    private static final double TREE_LINE = 93;
    private static final double SNOW_LINE = 106;

    private final Noise warp;
    private final Noise land;
    private final Noise hills;
    private final Noise ranges;
    private final Noise ridges;
    private final Noise rivers;
    private final Noise heat;
    private final Noise rain;
    private final Noise patches;
    private final Noise caveMouths;

    Landscape(Noise noise) {
        warp = noise.fork(1);
        land = noise.fork(2);
        hills = noise.fork(3);
        ranges = noise.fork(4);
        ridges = noise.fork(5);
        rivers = noise.fork(6);
        heat = noise.fork(7);
        rain = noise.fork(8);
        patches = noise.fork(9);
        caveMouths = noise.fork(10);
    }

    Site at(int blockX, int blockZ) {
        double x = blockX + 11 * warp.fractal(blockX, blockZ, 48, 2);
        double z = blockZ + 11 * warp.fractal(blockZ + 500.0, blockX, 48, 2);
        double home = near(x, z, 0, 50, 110, 260);
        double knoll = near(blockX, blockZ, 0, -5, 4, 36);
        double lake = Math.max(near(x, z, 8, 52, 14, 50), near(x, z, -48, 66, 2, 36));
        double peaks = Math.max(near(x, z, -22, 138, 8, 66), 0.8 * near(x, z, 44, 152, 4, 58));
        double mountain = Math.max(peaks, (1 - home) * ramp(ranges.fractal(x, z, 380, 2), 0.15, 0.7));
        double dryness = Math.max(
                near(x, z, 100, 62, 20, 66), (1 - home) * ramp(heat.fractal(x, z, 420, 2), 0.15, 0.5) * (1 - mountain));

        double height = 67 + 15 * mix(land.fractal(x, z, 230, 3), 0.15, home);
        height += hills.fractal(blockX, blockZ, 56, 3) * mix(3, 8, ramp(height, 62, 74)) * (1 - 0.4 * dryness);
        double river = ramp(Math.abs(rivers.fractal(x, z, 340, 2)), 0.11, 0.01) * (1 - home) * ramp(mountain, 0.4, 0);
        height = mix(height, Math.min(height, SEA_LEVEL - 4), river);
        if (mountain > 0) {
            double ridge = 1 - Math.abs(ridges.fractal(x, z, 72, 2));
            height += mountain * (40 + 30 * ridge * ridge + 5 * ridges.fractal(blockZ, blockX, 15, 2));
        }
        if (lake > 0) {
            height = mix(height, SEA_LEVEL - 9 + 3 * hills.fractal(x, z, 17, 1), lake);
        }
        double islet = near(blockX + 0.3 * (x - blockX), blockZ + 0.3 * (z - blockZ), ISLET_X, ISLET_Z, 2, 15);
        height = mix(height, Math.max(height, ISLET_HEIGHT), islet);
        height = mix(height, KNOLL_HEIGHT, knoll);

        double wetness = mix(rain.fractal(x, z, 170, 2), home == 0 ? 0 : -0.1 + 0.5 * rain.fractal(x, z, 50, 1), home)
                + Math.max(near(x, z, -62, 22, 15, 55), near(x, z, 30, 100, 10, 40))
                - knoll;
        Cover biome = biome(height, mountain, dryness, wetness, patches.fractal(blockX, blockZ, 9, 2));
        boolean open = knoll + peaks + lake == 0 && height > SEA_LEVEL + 3 && caveMouths.fractal(x, z, 60, 1) > 0.38;
        return new Site((int) height, biome, open);
    }

    /** {@code fray} makes the borders ragged. */
    private static Cover biome(double height, double mountain, double dryness, double wetness, double fray) {
        if (height < SEA_LEVEL) {
            return Cover.LAKE;
        }
        if (dryness + 0.1 * fray > 0.5) {
            return Cover.DESERT;
        }
        if (height + fray < SEA_LEVEL + 1.8) {
            return Cover.BEACH;
        }
        if (mountain > 0.12 + 0.05 * fray) {
            double level = height + 7 * fray;
            return level > SNOW_LINE ? Cover.SNOW : level > TREE_LINE ? Cover.ROCK : Cover.TAIGA;
        }
        return wetness + 0.1 * fray > 0.1 ? Cover.FOREST : Cover.PLAINS;
    }

    /** 1 within {@code inner} of a point, falling to 0 at {@code outer}. */
    private static double near(double x, double z, double pointX, double pointZ, double inner, double outer) {
        double squared = (x - pointX) * (x - pointX) + (z - pointZ) * (z - pointZ);
        return squared >= outer * outer ? 0 : ramp(Math.sqrt(squared), outer, inner);
    }
}
