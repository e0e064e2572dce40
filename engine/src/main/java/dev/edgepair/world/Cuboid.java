package dev.edgepair.world;

/** A box along the axes, measured in blocks. Immutable; any thread may use it. */
public record Cuboid(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    public Cuboid moved(double x, double y, double z) {
        return new Cuboid(minX + x, minY + y, minZ + z, maxX + x, maxY + y, maxZ + z);
    }

    /** Whether the two share some volume. Touching is not enough. */
    public boolean overlaps(Cuboid other) {
        return minX < other.maxX
                && other.minX < maxX
                && minY < other.maxY
                && other.minY < maxY
                && minZ < other.maxZ
                && other.minZ < maxZ;
    }
}
