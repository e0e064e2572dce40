package dev.edgepair.internal.world;

import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;

/** Where blocks come from: a generator, a build or a saved world. */
public interface BlockSource {
    /** A chunk that the caller owns, all air where the source has none. Any thread may call this. */
    Chunk chunk(ChunkPos pos);

    /** The box about every block, or nothing for a source that is endless or loads on demand. */
    Optional<Box> bounds();

    /** Where a player's feet start. */
    Vec3 spawn();

    /**
     * The stored chunks, in order; none for an endless source. Walk these and not {@link #bounds}, which for two huts
     * far apart holds millions of empty chunks.
     */
    default List<ChunkPos> chunks() {
        return List.of();
    }

    default DimensionKind dimensionKind() {
        return DimensionKind.OVERWORLD;
    }

    /** The dimensions of a saved world, such as {@code minecraft:the_nether}, this one first. A build has none. */
    default List<String> dimensions() {
        return List.of();
    }

    /**
     * What has been read but is not drawn, a phrase for each kind, such as {@code 3 entities (2 cow, 1 pig)}. For a
     * source that loads on demand it covers the chunks asked for so far, so ask last.
     */
    default List<String> leftOut() {
        return List.of();
    }

    /** Lets go of any file that is held open. Closing twice is harmless. */
    default void close() {}
}
