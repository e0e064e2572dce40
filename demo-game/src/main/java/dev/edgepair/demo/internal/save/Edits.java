package dev.edgepair.demo.internal.save;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The blocks that the player has changed. One thread sets them; any may read. */
public final class Edits {
    /** Told of one edit. */
    public interface Visitor {
        void visit(int x, int y, int z, BlockState state);
    }

    /** By {@link #cell}. A chunk's map is replaced and never changed, so that readers and copies can share it. */
    private final Map<ChunkPos, SortedMap<Integer, BlockState>> chunks = new ConcurrentHashMap<>();

    private static int cell(int x, int y, int z) {
        return y << 8 | (z & 15) << 4 | x & 15;
    }

    public void set(int x, int y, int z, BlockState state) {
        ChunkPos pos = ChunkPos.ofBlock(x, z);
        var changed = new TreeMap<>(cellsOf(pos));
        changed.put(cell(x, y, z), state);
        chunks.put(pos, changed);
    }

    /** As {@link #set} with no copying, while these edits are being read from a file and nobody else has them. */
    void load(int x, int y, int z, BlockState state) {
        chunks.computeIfAbsent(ChunkPos.ofBlock(x, z), pos -> new TreeMap<>()).put(cell(x, y, z), state);
    }

    public boolean isEmpty() {
        return chunks.isEmpty();
    }

    /** Costs a little for each edited chunk, and nothing for each edit. */
    public Edits copy() {
        var copy = new Edits();
        copy.chunks.putAll(chunks);
        return copy;
    }

    /** Visits every edit, in an order that depends only on the edits. */
    public void forEach(Visitor visitor) {
        new TreeMap<>(chunks)
                .forEach((pos, cells) -> cells.forEach((cell, state) ->
                        visitor.visit(pos.x() << 4 | cell & 15, cell >> 8, pos.z() << 4 | cell >> 4 & 15, state)));
    }

    void applyTo(Chunk chunk) {
        cellsOf(chunk.pos()).forEach((cell, state) -> chunk.set(cell & 15, cell >> 8, cell >> 4 & 15, state));
    }

    private SortedMap<Integer, BlockState> cellsOf(ChunkPos pos) {
        return chunks.getOrDefault(pos, Collections.emptySortedMap());
    }
}
