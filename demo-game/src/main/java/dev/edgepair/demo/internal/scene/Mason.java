package dev.edgepair.demo.internal.scene;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockSetter;

/** Sets blocks about an origin, by their names. A turned mason swaps x with z, and so east with south. */
final class Mason {
    private final BlockSetter blocks;
    private final int originX;
    private final int originY;
    private final int originZ;
    private final boolean turned;

    Mason(BlockSetter blocks) {
        this(blocks, 0, 0, 0, false);
    }

    private Mason(BlockSetter blocks, int x, int y, int z, boolean turned) {
        this.blocks = blocks;
        originX = x;
        originY = y;
        originZ = z;
        this.turned = turned;
    }

    Mason at(int x, int y, int z) {
        return new Mason(blocks, originX + (turned ? z : x), originY + y, originZ + (turned ? x : z), turned);
    }

    Mason turned() {
        return new Mason(blocks, originX, originY, originZ, !turned);
    }

    /** What a compass point or an axis of this mason's is called in the world. */
    String way(String name) {
        return !turned
                ? name
                : switch (name) {
                    case "east" -> "south";
                    case "south" -> "east";
                    case "west" -> "north";
                    case "north" -> "west";
                    case "x" -> "z";
                    case "z" -> "x";
                    default -> name;
                };
    }

    void set(int x, int y, int z, String block) {
        fill(x, y, z, x, y, z, block);
    }

    /** Both corners are included. Nothing is set if the top is under the bottom. */
    void fill(int x0, int bottom, int z0, int x1, int top, int z1, String block) {
        if (bottom <= top) {
            Mason from = at(x0, bottom, z0);
            Mason to = at(x1, top, z1);
            blocks.fill(from.originX, from.originY, from.originZ, to.originX, to.originY, to.originZ, Block.of(block));
        }
    }

    /** An upright cylinder about the origin. */
    void drum(double radius, int bottom, int top, String block) {
        for (int z = (int) -radius; z <= radius; z++) {
            int half = (int) Math.sqrt(radius * radius - z * z);
            fill(-half, bottom, z, half, top, z, block);
        }
    }

    /** A fence or a pane that is joined both ways along x. */
    String joinedAlongX(String block) {
        return block + "[" + way("east") + "=true," + way("west") + "=true]";
    }

    String joinedAlongZ(String block) {
        return turned().joinedAlongX(block);
    }

    /** A number from 0 to 99 that looks random, and is always the same at a place. */
    static int scatter(int x, int y, int z) {
        int mixed = (x * 73 + y * 9176 + z * 15187) * 0x9E3779B1;
        return ((mixed ^ mixed >>> 15) * 0x85EBCA6B >>> 16) % 100;
    }
}
