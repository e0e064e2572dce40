package dev.edgepair.world;

import dev.edgepair.internal.world.Box;
import java.util.Optional;

/** A box of whole blocks, with both corners included. Immutable; any thread may use it. */
public record BlockBox(int minX, int minY, int minZ, int maxX, int maxY, int maxZ) {
    public BlockBox {
        if (minX > maxX || minY > maxY || minZ > maxZ) {
            throw new IllegalArgumentException("a box's least corner comes first; BlockBox.between takes any two");
        }
    }

    /** Between two opposite corners, in any order. */
    public static BlockBox between(int x0, int y0, int z0, int x1, int y1, int z1) {
        return new BlockBox(
                Math.min(x0, x1),
                Math.min(y0, y1),
                Math.min(z0, z1),
                Math.max(x0, x1),
                Math.max(y0, y1),
                Math.max(z0, z1));
    }

    static Optional<BlockBox> of(Box box) {
        return box.sizeX() == 0
                ? Optional.empty()
                : Optional.of(new BlockBox(
                        box.minX(), box.minY(), box.minZ(), box.maxX() - 1, box.maxY() - 1, box.maxZ() - 1));
    }

    public int sizeX() {
        return maxX - minX + 1;
    }

    public int sizeY() {
        return maxY - minY + 1;
    }

    public int sizeZ() {
        return maxZ - minZ + 1;
    }

    /** @throws IllegalArgumentException if blocks cannot be set there, or not so many at once */
    Box buildable() {
        if (minY < World.MIN_Y || maxY > World.MAX_Y) {
            throw new IllegalArgumentException("y must lie from " + World.MIN_Y + " to " + World.MAX_Y + ", not "
                    + (minY < World.MIN_Y ? minY : maxY));
        }
        if (Math.min(minX, minZ) < -World.EDGE || Math.max(maxX, maxZ) > World.EDGE) {
            throw new IllegalArgumentException("x and z must lie within " + World.EDGE + " blocks of the origin");
        }
        long sections = (1L + (maxX >> 4) - (minX >> 4)) * (1L + (maxZ >> 4) - (minZ >> 4));
        if (sections * (1 + (maxY >> 4) - (minY >> 4)) > World.MAX_SECTIONS) {
            throw new IllegalArgumentException(
                    "a box may touch at most " + World.MAX_SECTIONS + " sections of 16x16x16 blocks");
        }
        return new Box(minX, minY, minZ, maxX + 1, maxY + 1, maxZ + 1);
    }
}
