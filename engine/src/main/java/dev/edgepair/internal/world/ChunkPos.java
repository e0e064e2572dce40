package dev.edgepair.internal.world;

/** Which column of 16×16 blocks. Ordered by z, then x. */
public record ChunkPos(int x, int z) implements Comparable<ChunkPos> {
    /** The chunk that holds a block. */
    public static ChunkPos ofBlock(int blockX, int blockZ) {
        return new ChunkPos(blockX >> 4, blockZ >> 4);
    }

    @Override
    public int compareTo(ChunkPos other) {
        return z != other.z ? Integer.compare(z, other.z) : Integer.compare(x, other.x);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChunkPos pos && x == pos.x && z == pos.z;
    }

    /** A record's own 31x + z collides all over a grid. */
    @Override
    public int hashCode() {
        return x * 0x9E3779B1 + z;
    }
}
