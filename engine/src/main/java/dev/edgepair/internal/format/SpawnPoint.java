package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.util.Optional;

/** The block at which a world's {@code level.dat} has players start. */
record SpawnPoint(int x, int y, int z) {
    /** Above the game's build height, so that the player is set down on the surface. */
    static final SpawnPoint UNKNOWN = new SpawnPoint(0, 321, 0);

    private static final int NETHER_ROOF = 127;
    /** A lower cave is no place to look about from. */
    private static final int LEAST_HEADROOM = 6;

    ChunkPos chunk() {
        return ChunkPos.ofBlock(x, z);
    }

    Vec3 centre() {
        return new Vec3(x + 0.5, y, z + 0.5);
    }

    double distanceTo(ChunkPos other) {
        return Math.abs((double) other.x() - (x >> 4)) + Math.abs((double) other.z() - (z >> 4));
    }

    /** This point if one can stand there, else the surface in the nearest column of {@code chunk} that has one. */
    Optional<Vec3> standingIn(Chunk chunk) {
        return hasFloorAndRoom(chunk) ? Optional.of(centre()) : chunk.surfaceNearest(centre());
    }

    /** As {@link #standingIn}, but on the dry floor of the chunk's tallest cave. */
    Optional<Vec3> underRoofIn(Chunk chunk) {
        if (y < NETHER_ROOF && hasFloorAndRoom(chunk)) {
            return Optional.of(centre());
        }
        Vec3 best = null;
        int tallest = LEAST_HEADROOM - 1;
        for (int column = 0; column < Section.SIZE * Section.SIZE; column++) {
            int headroom = 0;
            for (int floor = NETHER_ROOF; floor >= 0; floor--) {
                BlockState block = chunk.get(column & 15, floor, column >> 4);
                if (!block.isAir() && headroom > tallest && isDry(block)) {
                    tallest = headroom;
                    best = new Vec3(
                            chunk.pos().x() * 16 + (column & 15) + 0.5,
                            floor + 1,
                            chunk.pos().z() * 16 + (column >> 4) + 0.5);
                }
                headroom = block.isAir() ? headroom + 1 : 0;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isDry(BlockState floor) {
        return !floor.isInvisible()
                && !floor.path().equals("lava")
                && !floor.path().endsWith("fire");
    }

    private boolean hasFloorAndRoom(Chunk chunk) {
        return chunk.pos().equals(chunk())
                && !chunk.get(x & 15, y - 1, z & 15).isInvisible()
                && chunk.get(x & 15, y, z & 15).isAir()
                && chunk.get(x & 15, y + 1, z & 15).isAir();
    }
}
