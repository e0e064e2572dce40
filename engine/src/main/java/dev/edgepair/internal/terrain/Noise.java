package dev.edgepair.internal.terrain;

/** Seeded gradient noise, from about −1 to 1. It works in doubles and has no table, so it never repeats or coarsens. */
public record Noise(long seed) {
    private static final long STEP_X = 0x9E3779B97F4A7C15L;
    private static final long STEP_Z = 0x165667B19E3779F9L;

    /** An unrelated noise for another purpose. */
    public Noise fork(int purpose) {
        return new Noise(hash(purpose, -1, purpose));
    }

    /** 64 random bits for a lattice point. */
    public long hash(long x, long y, long z) {
        return scramble(lattice(x, y, z));
    }

    private long lattice(long x, long y, long z) {
        return seed * 0xD1342543DE82EF95L + x * STEP_X + y * 0xC2B2AE3D27D4EB4FL + z * STEP_Z;
    }

    private static long scramble(long point) {
        long h = point;
        h = (h ^ h >>> 32) * 0xBF58476D1CE4E5B9L;
        h = (h ^ h >>> 29) * 0x94D049BB133111EBL;
        return h ^ h >>> 32;
    }

    /** A random number from 0 up to 1 for a lattice point. */
    public double chance(long x, long y, long z) {
        return (hash(x, y, z) >>> 11) * 0x1p-53;
    }

    /** Octaves of halving size and strength, the first with features {@code size} apart. */
    public double fractal(double x, double z, double size, int octaves) {
        double sum = 0;
        double frequency = 1 / size;
        double strength = 1;
        for (int octave = 0; octave < octaves; octave++) {
            // The shift keeps the octaves' lattices, where each is zero, apart.
            double shift = 0.37 * (octave + 1);
            sum += strength * slice(x * frequency + shift, octave, 0, z * frequency - shift);
            frequency *= 2;
            strength /= 2;
        }
        return sum;
    }

    double at(double x, double y, double z) {
        long level = floor(y);
        double rise = y - level;
        return mix(slice(x, level, rise, z), slice(x, level + 1, rise - 1, z), fade(rise));
    }

    /** The quick compiler, on which short commands run, has no instruction for {@code Math.floor}. */
    private static long floor(double value) {
        long whole = (long) value;
        return value < whole ? whole - 1 : whole;
    }

    private double slice(double x, long level, double dy, double z) {
        long cellX = floor(x);
        long cellZ = floor(z);
        double dx = x - cellX;
        double dz = z - cellZ;
        long corner = lattice(cellX, level, cellZ);
        double across = fade(dx);
        double north =
                mix(slope(scramble(corner), dx, dy, dz), slope(scramble(corner + STEP_X), dx - 1, dy, dz), across);
        double south = mix(
                slope(scramble(corner + STEP_Z), dx, dy, dz - 1),
                slope(scramble(corner + STEP_X + STEP_Z), dx - 1, dy, dz - 1),
                across);
        return mix(north, south, fade(dz));
    }

    private static double slope(long hash, double dx, double dy, double dz) {
        return ((byte) hash * dx + (byte) (hash >> 8) * dy + (byte) (hash >> 16) * dz) / 72;
    }

    private static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    public static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}, which may be the lesser. */
    public static double ramp(double value, double from, double to) {
        double t = (value - from) / (to - from);
        return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
    }
}
