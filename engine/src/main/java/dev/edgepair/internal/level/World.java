package dev.edgepair.internal.level;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Box;

/** A {@link LoadedWorld} whose reads never load, for clients that predate the public API. */
public final class World extends LoadedWorld {
    public World(BlockSource source, BlockLooks looks) {
        super(source, looks, source.bounds().isPresent() ? LEAST_SKY_IN_BUILDS : 0, EditSet.NONE);
    }

    @Override
    public BlockState get(int x, int y, int z) {
        return peek(x, y, z);
    }

    public boolean set(int x, int y, int z, BlockState state) {
        if (!isLoaded(x, z) || y < MIN_Y || y > MAX_Y) {
            return false;
        }
        fill(new Box(x, y, z, x + 1, y + 1, z + 1), state);
        return true;
    }
}
