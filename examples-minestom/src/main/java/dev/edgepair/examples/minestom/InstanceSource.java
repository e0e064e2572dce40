package dev.edgepair.examples.minestom;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.ChunkWriter;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.minestom.server.coordinate.BlockVec;
import net.minestom.server.event.instance.InstanceBlockUpdateEvent;
import net.minestom.server.event.instance.InstanceChunkLoadEvent;
import net.minestom.server.event.instance.InstanceSectionInvalidateEvent;
import net.minestom.server.instance.Chunk;
import net.minestom.server.instance.Instance;

/** The loaded chunks of an instance, as a source of blocks. A photograph never makes the server load one. */
final class InstanceSource implements WorldSource {
    private final Instance instance;
    private final Map<Integer, Block> blocksByStateId = new ConcurrentHashMap<>();

    private InstanceSource(Instance instance) {
        this.instance = instance;
    }

    /** A world that follows an instance. Telling it of a change takes the tick thread no time. */
    static World follow(Instance instance) {
        World world = World.of(new InstanceSource(instance));
        instance.eventNode()
                .addListener(InstanceBlockUpdateEvent.class, event -> world.changed(boxOf(event.getBlockPosition())))
                .addListener(
                        InstanceChunkLoadEvent.class,
                        event -> world.changed(chunk(event.getChunkX(), event.getChunkZ())))
                .addListener(
                        InstanceSectionInvalidateEvent.class,
                        event -> world.changed(chunk(event.sectionX(), event.sectionZ())));
        return world;
    }

    private static BlockBox boxOf(BlockVec at) {
        return new BlockBox(at.blockX(), at.blockY(), at.blockZ(), at.blockX(), at.blockY(), at.blockZ());
    }

    private static BlockBox chunk(int x, int z) {
        return new BlockBox(16 * x, World.MIN_Y, 16 * z, 16 * x + 15, World.MAX_Y, 16 * z + 15);
    }

    @Override
    public void read(ChunkWriter out) {
        Chunk chunk = instance.getChunk(out.minX() >> 4, out.minZ() >> 4);
        if (chunk == null) {
            return;
        }
        chunk.lockReadLock();
        try {
            for (int section = chunk.getMinSection(); section < chunk.getMaxSection(); section++) {
                int minY = 16 * section;
                chunk.getSection(section)
                        .blockPalette()
                        .getAllPresent((x, y, z, id) -> out.set(out.minX() + x, minY + y, out.minZ() + z, block(id)));
            }
            out.setBiome(chunk.getBiome(out.minX() + 8, 64, out.minZ() + 8).name());
        } finally {
            chunk.unlockReadLock();
        }
    }

    private Block block(int stateId) {
        return blocksByStateId.computeIfAbsent(
                stateId,
                id -> Block.of(
                        net.minestom.server.instance.block.Block.fromStateId(id).state()));
    }
}
