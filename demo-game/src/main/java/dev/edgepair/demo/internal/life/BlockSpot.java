package dev.edgepair.demo.internal.life;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.World;

/** The place of a block. */
record BlockSpot(int x, int y, int z) {
    BlockSpot next(BlockFace side) {
        return new BlockSpot(x + side.dx(), y + side.dy(), z + side.dz());
    }

    Block in(World world) {
        return world.get(x, y, z);
    }
}
