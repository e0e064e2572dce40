package dev.edgepair.internal.terrain;

import dev.edgepair.internal.terrain.Landscape.Site;

/**
 * Grows at most one tree in each square of a grid. A chunk grows every tree that reaches into it, always in the same
 * order, so crowns carry on across its borders.
 */
final class Trees {
    private static final int SPACING = 6;
    private static final int REACH = 4;

    private final Landscape landscape;
    private final Noise noise;

    Trees(Noise noise, Landscape landscape) {
        this.landscape = landscape;
        this.noise = noise.fork(40);
    }

    void plant(Plot plot) {
        for (int row = square(plot.originZ - REACH); row <= square(plot.originZ + 15 + REACH); row++) {
            for (int column = square(plot.originX - REACH); column <= square(plot.originX + 15 + REACH); column++) {
                long dice = noise.hash(column, 0, row);
                int x = column * SPACING + (int) (dice & 3);
                int z = row * SPACING + (int) (dice >> 2 & 3);
                Site site = landscape.at(x, z);
                var tree = new Tree(plot, noise, x - plot.originX, site.height(), z - plot.originZ);
                if (column == square(Landscape.ISLET_X) && row == square(Landscape.ISLET_Z)) {
                    tree.spreading(TerrainBlock.CHERRY_LOG, TerrainBlock.CHERRY_LEAVES, 6);
                } else if (!site.openToCaves()
                        && !spoilsTheView(x, z)
                        && noise.chance(column, 1, row) < density(site)) {
                    grow(tree, site.biome(), noise.fractal(x, z, 45, 1), (int) (dice >> 4 & 0xFF));
                }
            }
        }
    }

    private static int square(int coordinate) {
        return Math.floorDiv(coordinate, SPACING);
    }

    /** Whether a place is on the knoll at the origin, on its slope down to the lake, or on the islet. */
    private static boolean spoilsTheView(int x, int z) {
        return (z > -10 && z < 40 && Math.abs(x) < 14 + z / 3)
                || Math.max(Math.abs(x - Landscape.ISLET_X), Math.abs(z - Landscape.ISLET_Z)) < 10;
    }

    private static double density(Site site) {
        return switch (site.biome()) {
            case FOREST -> 0.8;
            case TAIGA -> 0.7;
            case PLAINS -> 0.06;
            case ROCK -> 0.05;
            default -> 0;
        };
    }

    /** {@code grove} changes slowly, so that trees of a kind stand together. */
    private static void grow(Tree tree, Cover biome, double grove, int dice) {
        int extra = dice % 3;
        if (biome == Cover.TAIGA || biome == Cover.ROCK) {
            tree.conifer(7 + dice % 5);
        } else if (biome == Cover.PLAINS ? dice < 90 : grove < -0.45) {
            tree.spreading(TerrainBlock.CHERRY_LOG, TerrainBlock.CHERRY_LEAVES, 5 + extra % 2);
        } else if (dice > 215) {
            tree.spreading(TerrainBlock.OAK_LOG, TerrainBlock.OAK_LEAVES, 6 + extra);
        } else if (grove > 0.25 || dice < 25) {
            tree.round(TerrainBlock.BIRCH_LOG, TerrainBlock.BIRCH_LEAVES, 6 + extra);
        } else {
            tree.round(TerrainBlock.OAK_LOG, TerrainBlock.OAK_LEAVES, 5 + extra);
        }
    }

    /** The shapes of a tree whose foot is at a place in a plot. */
    private record Tree(Plot plot, Noise noise, int x, int y, int z) {
        void round(TerrainBlock log, TerrainBlock leaves, int height) {
            disc(leaves, height - 3, 2.7);
            disc(leaves, height - 2, 2.7);
            disc(leaves, height - 1, 1.5);
            disc(leaves, height, 1.2);
            trunk(log, height);
        }

        void spreading(TerrainBlock log, TerrainBlock leaves, int height) {
            disc(leaves, height - 2, 3.2);
            disc(leaves, height - 1, 3.9);
            disc(leaves, height, 3.2);
            disc(leaves, height + 1, 2.0);
            trunk(log, height);
        }

        void conifer(int height) {
            for (int rise = height; rise >= 2; rise--) {
                int fromTip = height - rise;
                double bough = fromTip < 2 ? 1.2 : fromTip < 6 ? 2.4 : 3.2;
                disc(TerrainBlock.SPRUCE_LEAVES, rise, fromTip % 2 == 1 ? bough : fromTip < 2 ? 0.4 : 1.2);
            }
            trunk(TerrainBlock.SPRUCE_LOG, height - 1);
        }

        private void trunk(TerrainBlock log, int height) {
            plot.replace(x, y - 1, z, TerrainBlock.GRASS_BLOCK, TerrainBlock.DIRT);
            plot.stack(x, z, y, y + height, log);
        }

        /** A layer of leaves with a frayed rim. */
        private void disc(TerrainBlock leaves, int rise, double radius) {
            for (int dz = -REACH; dz <= REACH; dz++) {
                for (int dx = -REACH; dx <= REACH; dx++) {
                    if (plot.holds(x + dx, y + rise, z + dz) && isInDisc(dx, rise, dz, radius)) {
                        plot.replace(x + dx, y + rise, z + dz, TerrainBlock.AIR, leaves);
                    }
                }
            }
        }

        private boolean isInDisc(int dx, int rise, int dz, double radius) {
            double fray = noise.chance(plot.originX + x + dx, y + rise, plot.originZ + z + dz);
            double reach = radius + 0.38 * (fray - 0.5);
            return dx * dx + dz * dz <= reach * reach;
        }
    }
}
