package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.pack.biome.BiomeColors;
import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The biome's colours at each block of a column: the mean over the 5×5 blocks about it, as the game blends at first. */
final class BiomeBlend {
    private static final int REACH = 2;
    private static final int SPAN = 2 * REACH + 1;
    private static final int SIDE = 16 + 2 * REACH;
    private static final int NO_LAYER = Integer.MIN_VALUE;

    /** One map's colours in one layer of biomes, unblended, with a border. */
    private static final class ColorLayer {
        final int[] colors = new int[SIDE * SIDE];
        int layer = NO_LAYER;
        boolean even;
    }

    private final BiomeColors biomes;
    private final ColorLayer[] sheets = new ColorLayer[ColorMap.values().length];
    private final @Nullable BiomeGrid[] grids = new BiomeGrid[9];
    private int west;
    private int north;
    private int bottom;

    BiomeBlend(BiomeColors biomes) {
        this.biomes = biomes;
        for (int map = 0; map < sheets.length; map++) {
            sheets[map] = new ColorLayer();
        }
    }

    void begin(Neighbourhood around, int sectionY) {
        for (int i = 0; i < grids.length; i++) {
            grids[i] = around.column(i % 3 - 1, i / 3 - 1).chunk().biomes();
        }
        west = around.pos().x() << 4;
        north = around.pos().z() << 4;
        bottom = sectionY << 4;
        for (ColorLayer sheet : sheets) {
            sheet.layer = NO_LAYER;
        }
    }

    /** Whether the column's source names its biomes. If not, it looks as in the plains. */
    boolean isKnown() {
        return grids[4] != null;
    }

    /** @param step what each channel of a blend is rounded to; one biome's own colour is exact */
    int at(ColorMap map, int x, int y, int z, int step) {
        ColorLayer sheet = sheets[map.ordinal()];
        if (sheet.layer != y / BiomeGrid.CELL) {
            sheet.layer = y / BiomeGrid.CELL;
            fill(sheet, map, bottom + y);
        }
        int first = sheet.colors[z * SIDE + x];
        if (sheet.even) {
            return first;
        }
        int redAndBlue = 0;
        int green = 0;
        int differences = 0;
        for (int row = 0; row < SPAN; row++) {
            for (int at = (z + row) * SIDE + x, end = at + SPAN; at < end; at++) {
                int color = sheet.colors[at];
                redAndBlue += color & 0xFF00FF;
                green += color >> 8 & 0xFF;
                differences |= color ^ first;
            }
        }
        return differences == 0
                ? first
                : 0xFF000000
                        | mean(redAndBlue >> 16, step) << 16
                        | mean(green, step) << 8
                        | mean(redAndBlue & 0xFFFF, step);
    }

    private static int mean(int sum, int step) {
        return Math.min(0xFF, (sum / (SPAN * SPAN) + step / 2) / step * step);
    }

    private void fill(ColorLayer sheet, ColorMap map, int y) {
        BiomeId last = everywhere();
        BiomeColors.Shade shade = last == null ? null : biomes.in(last, map);
        if (shade != null && !shade.mottled()) {
            Arrays.fill(sheet.colors, shade.color());
            sheet.even = true;
            return;
        }
        int differences = 0;
        for (int z = -REACH, at = 0; z < 16 + REACH; z++) {
            for (int x = -REACH; x < 16 + REACH; x++, at++) {
                BiomeId biome = biomeAt(x, y, z);
                if (biome != last || shade == null) {
                    last = biome;
                    shade = biomes.in(biome, map);
                }
                sheet.colors[at] = shade.at(west + x, north + z);
                differences |= sheet.colors[at] ^ sheet.colors[0];
            }
        }
        sheet.even = differences == 0;
    }

    private @Nullable BiomeId everywhere() {
        BiomeId only = own().only();
        for (BiomeGrid grid : grids) {
            only = grid == null || grid.only() == only ? only : null;
        }
        return only;
    }

    /** Past the edge of a world, the nearest of this column's own holds. */
    private BiomeId biomeAt(int x, int y, int z) {
        BiomeGrid grid = grids[3 * (z >> 4) + (x >> 4) + 4];
        return grid != null
                ? grid.get(x & 15, y, z & 15)
                : own().get(Math.max(0, Math.min(15, x)), y, Math.max(0, Math.min(15, z)));
    }

    private BiomeGrid own() {
        return Objects.requireNonNull(grids[4]);
    }
}
