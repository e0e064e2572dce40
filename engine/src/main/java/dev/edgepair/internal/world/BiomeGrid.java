package dev.edgepair.internal.world;

import org.jspecify.annotations.Nullable;

/** A chunk's biomes, in layers four blocks thick. Above and below them the nearest layer holds. Immutable. */
public final class BiomeGrid {
    /** Blocks along each side of the cells in which the game has kept biomes since 1.15. */
    public static final int CELL = 4;

    private final BiomeId[] cells;
    private final int shift;
    private final int minLayer;
    private final int layers;
    private final @Nullable BiomeId only;

    private BiomeGrid(BiomeId[] cells, int shift, int minY) {
        boolean uniform = true;
        for (int i = 1; i < cells.length && uniform; i++) {
            uniform = cells[i] == cells[0];
        }
        this.only = uniform ? cells[0] : null;
        this.cells = uniform ? new BiomeId[0] : cells;
        this.shift = shift;
        this.minLayer = minY >> 2;
        this.layers = cells.length >> 8 - 2 * shift;
    }

    public static BiomeGrid of(BiomeId everywhere) {
        return new BiomeGrid(new BiomeId[] {everywhere}, 4, 0);
    }

    /** Takes as its own one or more layers of 16×16, with x changing fastest, then z, then y. */
    public static BiomeGrid ofColumns(int minY, BiomeId[] columns) {
        return new BiomeGrid(columns, 0, minY);
    }

    /** Takes as its own one or more layers of 4×4 cells, in the same order. */
    public static BiomeGrid ofCells(int minY, BiomeId[] cells) {
        return new BiomeGrid(cells, 2, minY);
    }

    public BiomeId get(int localX, int y, int localZ) {
        if (only != null) {
            return only;
        }
        int layer = Math.max(0, Math.min(layers - 1, (y >> 2) - minLayer));
        int bits = 4 - shift;
        return cells[(layer << bits | localZ >> shift) << bits | localX >> shift];
    }

    /** The biome that fills the chunk, or null if there are several. */
    public @Nullable BiomeId only() {
        return only;
    }
}
