package dev.edgepair.support;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import java.util.List;
import java.util.function.Supplier;

/** The built-in looks and small builds, for the tests of light, meshes and the live world. */
public final class Fixtures {
    public static final BlockLooks LOOKS = builtInLooks();
    public static final BlockState STONE = BlockState.parse("stone");
    public static final BlockState WATER = BlockState.parse("water[level=0]");
    public static final BlockState GLASS = BlockState.parse("glass");
    public static final BlockState TORCH = BlockState.parse("torch");
    public static final BlockState SLAB = BlockState.parse("oak_slab[type=bottom,waterlogged=false]");

    private Fixtures() {}

    private static BlockLooks builtInLooks() {
        try {
            return BlockLooks.open(List.of(), warning -> {
                throw new AssertionError(warning);
            });
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }

    public static BlockStore fill(BlockStore store, Box box, BlockState state) {
        return fill(store, box, () -> state);
    }

    public static BlockStore fill(BlockStore store, Box box, Supplier<BlockState> states) {
        for (int y = box.minY(); y < box.maxY(); y++) {
            for (int z = box.minZ(); z < box.maxZ(); z++) {
                for (int x = box.minX(); x < box.maxX(); x++) {
                    store.set(x, y, z, states.get());
                }
            }
        }
        return store;
    }

    public static Neighbourhood around(BlockSource source, int chunkX, int chunkZ) {
        return new Neighbourhood(new ChunkPos(chunkX, chunkZ), pos -> new Column(source.chunk(pos), LOOKS));
    }
}
