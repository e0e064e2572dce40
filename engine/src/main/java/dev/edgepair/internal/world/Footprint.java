package dev.edgepair.internal.world;

/** A rectangle of whole columns, of any height. The maxima are exclusive. */
public record Footprint(int minX, int minZ, int maxX, int maxZ) {
    /** Between two corners, in either order and both included. */
    public static Footprint between(int x0, int z0, int x1, int z1) {
        return new Footprint(Math.min(x0, x1), Math.min(z0, z1), past(Math.max(x0, x1)), past(Math.max(z0, z1)));
    }

    private static int past(int last) {
        return last == Integer.MAX_VALUE ? last : last + 1;
    }

    public boolean contains(int x, int z) {
        return x >= minX && x < maxX && z >= minZ && z < maxZ;
    }

    /** Whether any column of the square of {@code side} blocks at this corner lies within. */
    public boolean touches(int x, int z, int side) {
        return x < maxX && (long) x + side > minX && z < maxZ && (long) z + side > minZ;
    }

    public boolean touches(ChunkPos chunk) {
        return touches(chunk.x() << 4, chunk.z() << 4, Section.SIZE);
    }

    /** Both corners, as {@link #between} takes them. */
    @Override
    public String toString() {
        return minX + "," + minZ + "," + (maxX - 1) + "," + (maxZ - 1);
    }
}
