package dev.edgepair.internal.world;

/** Where a block is, in world coordinates. Ordered by y, then z, then x. */
public record BlockPos(int x, int y, int z) implements Comparable<BlockPos> {
    @Override
    public int compareTo(BlockPos other) {
        if (y != other.y) {
            return Integer.compare(y, other.y);
        }
        return z != other.z ? Integer.compare(z, other.z) : Integer.compare(x, other.x);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BlockPos pos && x == pos.x && y == pos.y && z == pos.z;
    }

    @Override
    public int hashCode() {
        return (x * 0x9E3779B1 + z) * 0x85EBCA6B + y;
    }
}
