package dev.edgepair.internal.pack.biome;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackFormat;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.pack.table.Table;
import dev.edgepair.internal.world.BiomeId;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each biome's colours under a stack of packs, from {@code biomes.txt} and the colour maps. Thread-safe. */
public final class BiomeColors {
    private static final int OPAQUE = 0xFF000000;
    private static final List<String> PLAINS = List.of("0.8", "0.4");
    private static final int PLAIN_WATER = 0x3F76E4;
    private static final int DARK_SWAMP_GRASS = 0xFF4C763C;
    private static final int DARK_FOREST_GRASS = 0x28340A;

    /** Before 1.13 water's texture was blue itself, and only swamps tinted it. */
    private static final int OLD_SWAMP_WATER = 0xE0FFAE;

    /** One biome's colour of one kind. */
    public record Shade(int color, boolean mottled) {
        public int at(int x, int z) {
            return mottled && SwampNoise.isDark(x, z) ? DARK_SWAMP_GRASS : color;
        }
    }

    private record Chart(Image image, boolean builtIn) {}

    private final PackStack packs;
    private final Sprites sprites;
    private final Memo<ColorMap, Chart> charts = new Memo<>();
    private final Memo<List<Object>, Shade> shades = new Memo<>();

    public BiomeColors(PackStack packs, Sprites sprites) {
        this.packs = packs;
        this.sprites = sprites;
    }

    /** The colour where a source names no biome. */
    public int inPlains(ColorMap map) {
        return OPAQUE | color(map, PLAINS);
    }

    public Shade in(BiomeId biome, ColorMap map) {
        List<Object> key = List.of(biome, map);
        Shade known = shades.find(key);
        if (known != null) {
            return known;
        }
        List<String> facts = facts(biome);
        return shades.keep(
                key, new Shade(OPAQUE | color(map, facts), map == ColorMap.GRASS && facts.contains("swamp")));
    }

    /** A mod's or a data pack's biome is taken for the game's biome that its name ends in, or holds. */
    private List<String> facts(BiomeId biome) {
        ResourceId id = ResourceId.parse(biome.name());
        Table.Row row = Table.BIOMES.find(id.shortName());
        if (row != null) {
            return row.words();
        }
        packs.leaveOut("biomes", "the colours of those that the game lacks, such as " + id + "; guessed by name");
        String best = "";
        for (String name : Table.BIOMES.names()) {
            best = id.path().contains(name) && name.length() > best.length() ? name : best;
        }
        return best.isEmpty() ? PLAINS : Table.BIOMES.get(best).words();
    }

    private int color(ColorMap map, List<String> facts) {
        Integer stated = stated(map, facts);
        if (map == ColorMap.WATER) {
            return water(stated == null ? PLAIN_WATER : stated, facts);
        }
        if (stated != null) {
            return stated;
        }
        int color = charted(map, facts);
        return map == ColorMap.GRASS && facts.contains("dark") ? ((color & 0xFEFEFE) + DARK_FOREST_GRASS) >> 1 : color;
    }

    private static @Nullable Integer stated(ColorMap map, List<String> facts) {
        for (String fact : facts) {
            if (fact.startsWith(map.word) && fact.charAt(map.word.length()) == '=') {
                return HexFormat.fromHexDigits(fact, map.word.length() + 1, fact.length());
            }
        }
        return null;
    }

    /** The game has no map for water. A pack's, or ours with our own water, says what the plains' is to be. */
    private int water(int stated, List<String> facts) {
        int format = sprites.get("block/water_still").format();
        if (format == PackFormat.BUILT_IN || !chart(ColorMap.WATER).builtIn) {
            return shifted(charted(ColorMap.WATER, PLAINS), PLAIN_WATER, stated);
        }
        if (format < PackFormat.FLAT_NAMES) {
            return facts.contains("swamp") ? OLD_SWAMP_WATER : 0xFFFFFF;
        }
        return stated;
    }

    /** The built-in maps hold the plains' colour alone; other climates differ from it as they do in the game. */
    private int charted(ColorMap map, List<String> facts) {
        double temperature = share(facts.get(0));
        double downfall = share(facts.get(1));
        Chart chart = chart(map);
        int color = chart.image.get((int) ((1 - temperature) * (chart.image.width() - 1)), (int)
                        ((1 - temperature * downfall) * (chart.image.height() - 1)))
                & 0xFFFFFF;
        return chart.builtIn
                ? shifted(
                        color,
                        map.inClimate(share(PLAINS.get(0)), share(PLAINS.get(1))),
                        map.inClimate(temperature, downfall))
                : color;
    }

    /** The game keeps these as floats, which can decide the pixel. */
    private static double share(String number) {
        return Math.max(0, Math.min(1, Float.parseFloat(number)));
    }

    /** A colour moved as far, in each channel, as it is from one other to a third. */
    private static int shifted(int color, int from, int to) {
        int moved = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (color >> shift & 0xFF) - (from >> shift & 0xFF) + (to >> shift & 0xFF);
            moved |= Math.max(0, Math.min(0xFF, channel)) << shift;
        }
        return moved;
    }

    private Chart chart(ColorMap map) {
        Chart known = charts.find(map);
        if (known != null) {
            return known;
        }
        var id = ResourceId.parse("colormap/" + map.word);
        Image own = packs.findInFiles(Kind.TEXTURE, id, Pack::image);
        Image image = own != null ? own : Objects.requireNonNull(packs.findBuiltIn(Kind.TEXTURE, id, Pack::image));
        return charts.keep(map, new Chart(image, own == null));
    }
}
