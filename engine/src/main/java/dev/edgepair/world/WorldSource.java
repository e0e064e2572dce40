package dev.edgepair.world;

/**
 * Blocks of your own, given on demand: a generator, or a game or server that already owns them.
 *
 * <pre>{@code
 * World plain = World.of(chunk -> chunk.fillLayers(0, 3, Block.of("sand")));
 * }</pre>
 *
 * <p>It is called on the world's own threads, several at once, and may be asked for a chunk again. Say that its blocks
 * have changed with {@link World#changed}. If it throws, or outlasts {@link WorldBuilder#patience}, a call that waits for
 * the chunk throws an {@link IllegalStateException} that says so, and a live view leaves a hole and gives a warning.
 */
@FunctionalInterface
public interface WorldSource {
    /** Writes one column of 16×16 blocks, which starts as air. */
    void read(ChunkWriter chunk) throws Exception;
}
