package dev.edgepair.internal.pack.art;

import static dev.edgepair.internal.pack.art.Swatch.AREA;
import static dev.edgepair.internal.pack.art.Swatch.SIZE;

/** The steps that move. The {@code phase} runs from 0 to 1 over the loop, and each step ends it where it began. */
record Motion(Swatch tile, Chance chance, double phase) {
    /** Two fields of ripples a quarter of a period apart, so that crests swell and fade but never all at once. */
    void waves(double tones, int width, int height) {
        double[] first = chance.noise(width, height);
        double[] second = chance.noise(width, height);
        double cos = StrictMath.cos(2 * Math.PI * phase);
        double sin = StrictMath.sin(2 * Math.PI * phase);
        for (int i = 0; i < AREA; i++) {
            double level = first[i] * cos + second[i] * sin;
            tile.shade(i % SIZE, i / SIZE, tones * (level > 0.8 ? 1.8 * level : 0.7 * level));
        }
    }

    void flow() {
        tile.scrollDown((int) Math.round(phase * SIZE));
    }

    /** Tongues that rise from the bottom edge, hottest at the root. */
    void flames(Ink outer, Ink middle, Ink core) {
        double[] noise = chance.noise(2, 4);
        int risen = (int) Math.round(phase * SIZE);
        for (int i = 0; i < AREA; i++) {
            int x = i % SIZE;
            int y = i / SIZE;
            double heat = y / 15.0 + 0.28 * noise[Swatch.index(x, y + risen)] - Math.abs(x - 7.5) / 22;
            if (heat > 0.22) {
                tile.put(x, y, heat > 0.7 ? core : heat > 0.42 ? middle : outer);
            }
        }
    }
}
