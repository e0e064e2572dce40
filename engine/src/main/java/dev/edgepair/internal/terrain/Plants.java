package dev.edgepair.internal.terrain;

import static dev.edgepair.internal.terrain.Landscape.SEA_LEVEL;

import dev.edgepair.internal.terrain.Landscape.Site;

/** Sows what grows within one column: grass, drifts of flowers, cacti, reeds and water plants. */
final class Plants {
    private static final TerrainBlock[] FLOWERS = {
        TerrainBlock.POPPY,
        TerrainBlock.DANDELION,
        TerrainBlock.OXEYE_DAISY,
        TerrainBlock.CORNFLOWER,
        TerrainBlock.POPPY,
        TerrainBlock.ALLIUM
    };

    private final Noise noise;

    Plants(Noise noise) {
        this.noise = noise.fork(50);
    }

    void sow(Plot plot) {
        for (int z = 0; z < 16; z++) {
            for (int x = 0; x < 16; x++) {
                sow(plot, x, z);
            }
        }
    }

    private void sow(Plot plot, int x, int z) {
        Site site = plot.site(x, z);
        int y = site.height();
        int worldX = plot.originX + x;
        int worldZ = plot.originZ + z;
        double dice = noise.chance(worldX, 0, worldZ);
        double drift = noise.fractal(worldX, worldZ, 13, 1);
        TerrainBlock soil = plot.get(x, y - 1, z);
        if (site.biome() == Cover.LAKE) {
            if (y < SEA_LEVEL - 2 && dice < 0.16 * drift + 0.03) {
                plot.set(x, y, z, TerrainBlock.SEAGRASS);
            } else if (y >= SEA_LEVEL - 3 && drift > 0.25 && dice > 0.93) {
                plot.replace(x, SEA_LEVEL, z, TerrainBlock.AIR, TerrainBlock.LILY_PAD);
            }
        } else if (soil == TerrainBlock.SAND && plot.get(x, y, z) == TerrainBlock.AIR) {
            int tall = 2 + (int) (noise.hash(worldX, 1, worldZ) & 1);
            if (y == SEA_LEVEL && plot.lowestAround(x, z) < SEA_LEVEL && dice < 0.6 * drift) {
                plot.stack(x, z, y, y + tall, TerrainBlock.SUGAR_CANE);
            } else if (site.biome() == Cover.DESERT && dice < 0.025 && ((x | z) & 1) == 0) {
                plot.stack(x, z, y, y + tall, TerrainBlock.CACTUS);
            } else if (site.biome() == Cover.DESERT && dice > 0.991) {
                plot.set(x, y, z, TerrainBlock.DEAD_BUSH);
            }
        } else if (soil == TerrainBlock.GRASS_BLOCK && !isAtSpawn(worldX, worldZ)) {
            plot.replace(x, y, z, TerrainBlock.AIR, undergrowth(site.biome(), worldX, worldZ, dice, drift));
        }
    }

    private static boolean isAtSpawn(int x, int z) {
        return Math.abs(x) <= 1 && Math.abs(z - Landscape.SPAWN_Z) <= 1;
    }

    private TerrainBlock undergrowth(Cover biome, int x, int z, double dice, double drift) {
        if (biome == Cover.TAIGA) {
            return dice < 0.06 ? TerrainBlock.FERN : TerrainBlock.AIR;
        }
        double lushness = biome == Cover.PLAINS ? 1 : 0.5;
        if (dice < lushness * (0.012 + 0.16 * Noise.ramp(drift, 0.2, 0.5))) {
            // Most flowers of a drift are of one kind.
            long kind = noise.chance(x, 2, z) < 0.3 ? noise.hash(x, 3, z) : noise.hash(x >> 3, 4, z >> 3);
            return FLOWERS[Math.floorMod(kind, FLOWERS.length)];
        }
        return dice > 1 - lushness * (0.13 - 0.12 * drift) ? TerrainBlock.SHORT_GRASS : TerrainBlock.AIR;
    }
}
