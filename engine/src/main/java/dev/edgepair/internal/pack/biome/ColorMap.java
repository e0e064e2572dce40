package dev.edgepair.internal.pack.biome;

/** The four things that a biome colours. */
public enum ColorMap {
    GRASS("grass", 0x47CD33, 0xBFB755, 0x80B497),
    FOLIAGE("foliage", 0x1ABF00, 0xAEA42A, 0x60A17B),
    DRY_FOLIAGE("dry_foliage", 0xA35F46, 0xA38046, 0x8F7A5A),
    WATER("water", 0, 0, 0);

    /** Its name in a pack's {@code colormap} folder, and in {@code biomes.txt}. */
    final String word;

    private final int lush;
    private final int arid;
    private final int cold;

    ColorMap(String word, int lush, int arid, int cold) {
        this.word = word;
        this.lush = lush;
        this.arid = arid;
        this.cold = cold;
    }

    /** A blend of the three extremes of climate, for when no pack has the map. */
    int inClimate(double temperature, double downfall) {
        double wet = temperature * downfall;
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = wet * (lush >> shift & 0xFF)
                    + (temperature - wet) * (arid >> shift & 0xFF)
                    + (1 - temperature) * (cold >> shift & 0xFF);
            color |= (int) Math.round(channel) << shift;
        }
        return color;
    }
}
