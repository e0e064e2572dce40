package dev.edgepair.internal.pack.art;

import static dev.edgepair.internal.pack.art.Swatch.AREA;
import static dev.edgepair.internal.pack.art.Swatch.SIZE;

import dev.edgepair.internal.pack.art.Chance.Spot;
import dev.edgepair.internal.pack.art.Swatch.Area;
import java.util.List;

/** The steps that make a material: grain, stones, courses of bricks, growth rings, turf. */
record Grains(Swatch tile, Chance chance) {
    private static final int JOINT = -1;

    void noise(double tones, int width, int height) {
        double[] noise = chance.noise(width, height);
        for (int i = 0; i < AREA; i++) {
            tile.shade(i % SIZE, i / SIZE, tones * noise[i]);
        }
    }

    /** Recolours a share of the tile in blobs, and keeps the relief under them. */
    void patches(Ink ink, double share, int width, int height) {
        double[] noise = chance.noise(width, height);
        for (int i = 0; i < AREA; i++) {
            double relief = ink.covers() ? tile.get(i % SIZE, i / SIZE).tone() : 0;
            if (noise[i] > 1 - 2 * share) {
                tile.put(i % SIZE, i / SIZE, ink.lighter(relief));
            }
        }
    }

    void specks(Ink ink, int count, int width, int height) {
        for (Spot spot : chance.spots(count)) {
            tile.fill(new Area(spot.x(), spot.y(), width, height), ink);
        }
    }

    void stones(Ink joint, int count, double relief) {
        List<Spot> centres = chance.spots(count);
        int[] nearest = new int[AREA];
        for (int i = 0; i < AREA; i++) {
            for (int stone = 1; stone < count; stone++) {
                if (centres.get(stone).distanceSquared(i % SIZE, i / SIZE)
                        < centres.get(nearest[i]).distanceSquared(i % SIZE, i / SIZE)) {
                    nearest[i] = stone;
                }
            }
        }
        int[] pieces = new int[AREA];
        for (int i = 0; i < AREA; i++) {
            boolean inside = nearest[i] == nearest[Swatch.index(i + 1, i / SIZE)]
                    && nearest[i] == nearest[Swatch.index(i, i / SIZE + 1)];
            pieces[i] = inside ? nearest[i] : JOINT;
        }
        lay(pieces, joint, relief);
    }

    /** Each course starts {@code stagger} pixels further along than the one above. */
    void bricks(Ink joint, int width, int height, int stagger, double relief) {
        int[] pieces = new int[AREA];
        for (int i = 0; i < AREA; i++) {
            int course = i / SIZE / height;
            int along = (i + course * stagger) % SIZE;
            boolean inside = along % width < width - 1 && i / SIZE % height < height - 1;
            pieces[i] = inside ? course * SIZE + along / width : JOINT;
        }
        lay(pieces, joint, relief);
    }

    /** Gives each piece its own tone, a lit upper edge and a shaded lower one. */
    private void lay(int[] pieces, Ink joint, double relief) {
        double[] own = new double[AREA];
        for (int i = 0; i < AREA; i++) {
            own[i] = chance.signed();
        }
        for (int i = 0; i < AREA; i++) {
            int x = i % SIZE;
            int y = i / SIZE;
            if (pieces[i] == JOINT) {
                tile.put(x, y, joint.lighter(chance.signed() * 0.7));
                continue;
            }
            boolean lit = pieces[Swatch.index(x, y - 1)] == JOINT || pieces[Swatch.index(x - 1, y)] == JOINT;
            boolean shaded = pieces[Swatch.index(x, y + 1)] == JOINT || pieces[Swatch.index(x + 1, y)] == JOINT;
            tile.shade(x, y, relief * (own[pieces[i]] + (lit ? 1 : 0) - (shaded ? 0.6 : 0)));
        }
    }

    /** Growth rings, between round and square. */
    void rings(double tones) {
        for (int i = 0; i < AREA; i++) {
            double dx = Math.abs(i % SIZE - 7.5);
            double dy = Math.abs(i / SIZE - 7.5);
            int radius = (int) (0.55 * Math.max(dx, dy) + 0.45 * Math.sqrt(dx * dx + dy * dy));
            tile.shade(i % SIZE, i / SIZE, radius % 2 == 0 ? -tones : tones / 2);
        }
    }

    /** Turf or snow that hangs over the top edge, and shades what is below it. */
    void fringe(Ink ink, int depth) {
        double[] lengths = chance.noise(2, 1);
        for (int x = 0; x < SIZE; x++) {
            int length = depth + (int) Math.round(1.4 * lengths[x]);
            for (int y = 0; y < length; y++) {
                tile.put(x, y, ink.lighter(chance.signed() + (y == length - 1 ? -1.5 : y == 0 ? 0.7 : 0)));
            }
            tile.shade(x, length, -4);
        }
    }

    /** Blades that rise from the bottom edge, tallest in the middle, leaning outwards and lighter at the tip. */
    void blades(Ink ink, int count, int tallest) {
        for (int blade = 0; blade < count; blade++) {
            double side = count == 1 ? 0 : 2.0 * blade / (count - 1) - 1;
            int height = (int) Math.round(tallest * (0.85 - 0.3 * side * side + (blade % 2 == 0 ? 0.15 : -0.2)));
            double lean = 2.2 * side + chance.signed();
            double tone = chance.signed();
            for (int rise = 0; rise < Math.min(height, SIZE); rise++) {
                double along = (double) rise / height;
                int x = (int) Math.round(7.5 + 5 * side + lean * along * along);
                tile.put(Math.max(0, Math.min(SIZE - 1, x)), SIZE - 1 - rise, ink.lighter(tone - 2 + 4 * along));
            }
        }
    }
}
