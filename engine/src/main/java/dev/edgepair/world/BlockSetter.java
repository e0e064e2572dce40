package dev.edgepair.world;

import dev.edgepair.internal.world.Box;

/** Something in which blocks can be set, so that one piece of code builds in a {@link World} or a {@link ChunkWriter}. Each says which thread may call it. */
@FunctionalInterface
public interface BlockSetter {
    void set(int x, int y, int z, Block block);

    /** Fills the box between two corners, in any order and both included. */
    default void fill(int x0, int y0, int z0, int x1, int y1, int z1, Block block) {
        Box box = BlockBox.between(x0, y0, z0, x1, y1, z1).buildable();
        for (int y = box.minY(); y < box.maxY(); y++) {
            for (int z = box.minZ(); z < box.maxZ(); z++) {
                for (int x = box.minX(); x < box.maxX(); x++) {
                    set(x, y, z, block);
                }
            }
        }
    }
}
