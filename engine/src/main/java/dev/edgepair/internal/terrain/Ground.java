package dev.edgepair.internal.terrain;

import static dev.edgepair.internal.terrain.Landscape.SEA_LEVEL;

import dev.edgepair.internal.terrain.Landscape.Site;
import java.util.List;

/** Lays rock, soil and water, and seeds the rock with ores. */
final class Ground {
    private record Vein(TerrainBlock block, TerrainBlock host, int aChunk, int size, int minY, int maxY) {}

    private static final int DEEPSLATE_TOP = 14;
    private static final List<Vein> VEINS = List.of(
            new Vein(TerrainBlock.ANDESITE, TerrainBlock.STONE, 4, 60, 16, 120),
            new Vein(TerrainBlock.GRANITE, TerrainBlock.STONE, 2, 60, 16, 56),
            new Vein(TerrainBlock.COAL_ORE, TerrainBlock.STONE, 16, 12, 24, 120),
            new Vein(TerrainBlock.COPPER_ORE, TerrainBlock.STONE, 4, 8, 24, 60),
            new Vein(TerrainBlock.IRON_ORE, TerrainBlock.STONE, 9, 7, 16, 80),
            new Vein(TerrainBlock.GOLD_ORE, TerrainBlock.STONE, 2, 6, 16, 32),
            new Vein(TerrainBlock.DEEPSLATE_REDSTONE_ORE, TerrainBlock.DEEPSLATE, 3, 6, 3, 13),
            new Vein(TerrainBlock.DEEPSLATE_DIAMOND_ORE, TerrainBlock.DEEPSLATE, 1, 5, 3, 12));

    private final Noise beds;
    private final Noise ores;

    Ground(Noise noise) {
        beds = noise.fork(20);
        ores = noise.fork(21);
    }

    void lay(Plot plot) {
        for (int z = 0; z < 16; z++) {
            for (int x = 0; x < 16; x++) {
                layColumn(plot, x, z);
            }
        }
        int serial = 0;
        for (Vein vein : VEINS) {
            for (int i = 0; i < vein.aChunk(); i++) {
                grow(plot, vein, ores.hash(plot.originX, serial++, plot.originZ));
            }
        }
    }

    private void layColumn(Plot plot, int x, int z) {
        Site site = plot.site(x, z);
        int top = site.height();
        double bed = beds.fractal(plot.originX + x, plot.originZ + z, 14, 1);
        int deepslate = DEEPSLATE_TOP + (int) (4 * bed);
        plot.set(x, 0, z, TerrainBlock.BEDROCK);
        plot.stack(x, z, 1, deepslate, TerrainBlock.DEEPSLATE);
        plot.stack(x, z, deepslate, top, TerrainBlock.STONE);
        plot.stack(x, z, top, SEA_LEVEL, TerrainBlock.WATER);
        int drop = top - plot.lowestAround(x, z);
        switch (site.biome()) {
            case LAKE -> {
                TerrainBlock deepBed =
                        bed > 0.3 ? TerrainBlock.GRAVEL : bed < -0.45 ? TerrainBlock.CLAY : TerrainBlock.SAND;
                plot.stack(x, z, top - 3, top, top < SEA_LEVEL - 3 ? deepBed : TerrainBlock.SAND);
            }
            case BEACH, DESERT -> {
                plot.stack(x, z, top - 6, top - 3, TerrainBlock.SANDSTONE);
                plot.stack(x, z, top - 3, top, TerrainBlock.SAND);
            }
            case SNOW -> plot.stack(x, z, drop > 3 ? top : top - 2, top, TerrainBlock.SNOW_BLOCK);
            case ROCK -> plot.set(x, top - 1, z, drop < 2 && bed > 0.2 ? TerrainBlock.GRAVEL : TerrainBlock.STONE);
            case PLAINS, FOREST, TAIGA -> {
                if (drop < 3) {
                    plot.stack(x, z, drop < 2 ? top - 4 : top - 1, top - 1, TerrainBlock.DIRT);
                    plot.set(x, top - 1, z, TerrainBlock.GRASS_BLOCK);
                }
            }
        }
    }

    /** A vein is a random walk, which clumps. */
    private void grow(Plot plot, Vein vein, long start) {
        int x = (int) start & 15;
        int z = (int) start >> 4 & 15;
        int y = vein.minY() + Math.floorMod(start >> 8, vein.maxY() - vein.minY());
        for (int step = 0; step < vein.size(); step++) {
            plot.replace(x, y, z, vein.host(), vein.block());
            long turn = ores.hash(start, step, 0);
            int axis = Math.floorMod(turn >> 1, 3);
            int sign = (turn & 1) == 0 ? -1 : 1;
            x += axis == 0 ? sign : 0;
            y += axis == 1 ? sign : 0;
            z += axis == 2 ? sign : 0;
        }
    }
}
