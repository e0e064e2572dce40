package dev.edgepair.internal.pack.art;

import static dev.edgepair.internal.pack.art.Swatch.AREA;
import static dev.edgepair.internal.pack.art.Swatch.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded randomness in forms that repeat with the tile. {@link Random} gives the same numbers on every JVM. */
final class Chance {
    private static final int CANDIDATES = 10;

    record Spot(int x, int y) {
        /** The square of the shortest way there, which may cross an edge. */
        int distanceSquared(int otherX, int otherY) {
            int dx = Math.min(Math.abs(x - otherX), SIZE - Math.abs(x - otherX));
            int dy = Math.min(Math.abs(y - otherY), SIZE - Math.abs(y - otherY));
            return dx * dx + dy * dy;
        }
    }

    private final Random random;
    /** The fields of noise that this has given, in order. */
    private final List<double[]> fields;

    private int fieldsGiven;

    /** @param fields those of an earlier frame of the same recipe, which are the same and dear to rank again */
    Chance(long seed, List<double[]> fields) {
        this.fields = fields;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** From -1 to 1. */
    double signed() {
        return 2 * random.nextDouble() - 1;
    }

    /** Places that keep their distance. Clumps would show as a pattern once the tile repeats. */
    List<Spot> spots(int count) {
        List<Spot> spots = new ArrayList<>();
        while (spots.size() < count) {
            Spot best = new Spot(0, 0);
            int widest = -1;
            for (int i = 0; i < CANDIDATES; i++) {
                var candidate = new Spot(below(SIZE), below(SIZE));
                int room = Integer.MAX_VALUE;
                for (Spot spot : spots) {
                    room = Math.min(room, spot.distanceSquared(candidate.x, candidate.y));
                }
                if (room > widest) {
                    best = candidate;
                    widest = room;
                }
            }
            spots.add(best);
        }
        return spots;
    }

    /** A value from -1 to 1 for each pixel, in blobs of about that size. */
    double[] noise(int width, int height) {
        double[] white = new double[AREA];
        for (int i = 0; i < AREA; i++) {
            white[i] = signed();
        }
        if (fieldsGiven == fields.size()) {
            fields.add(ranked(white, width, height));
        }
        return fields.get(fieldsGiven++);
    }

    private static double[] ranked(double[] white, int width, int height) {
        double[] blurred = new double[AREA];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int i = 0; i < AREA; i++) {
                    blurred[i] += white[Swatch.index(i + x, i / SIZE + y)];
                }
            }
        }
        // Ranks spread the values evenly, whatever the blur did to their range.
        double[] sorted = blurred.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < AREA; i++) {
            blurred[i] = 2.0 * Arrays.binarySearch(sorted, blurred[i]) / (AREA - 1) - 1;
        }
        return blurred;
    }
}
