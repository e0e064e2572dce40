package dev.edgepair.internal.format;

import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** The block at which a world's {@code level.dat} has players start. */
record SpawnPoint(int x, int y, int z) {
    /** Above the game's build height, so that the player is set down on the surface. */
    private static final SpawnPoint UNKNOWN = new SpawnPoint(0, 321, 0);

    static SpawnPoint of(Path world, Consumer<String> warnings) {
        Path file = world.resolve("level.dat");
        if (!Files.isRegularFile(file)) {
            return UNKNOWN;
        }
        try {
            Nbt data = Formats.readNbt(file).get("Data");
            // One compound since 1.21.9; three numbers before.
            int[] at = data.has("spawn")
                    ? data.get("spawn").get("pos").asPosition()
                    : new int[] {data.intOr("SpawnX", 0), data.intOr("SpawnY", UNKNOWN.y), data.intOr("SpawnZ", 0)};
            FileLimits.checkPosition(at[0], at[1], at[2]);
            return new SpawnPoint(at[0], at[1], at[2]);
        } catch (IOException | Unreadable e) {
            Unreadable why = e instanceof IOException failure ? Unreadable.from(failure) : (Unreadable) e;
            warnings.accept(Formats.warning(file, "its spawn point is not used: " + why.reason()));
            return UNKNOWN;
        }
    }

    ChunkPos chunk() {
        return ChunkPos.ofBlock(x, z);
    }

    Vec3 centre() {
        return new Vec3(x + 0.5, y, z + 0.5);
    }

    double distanceTo(ChunkPos other) {
        return Math.abs((double) other.x() - chunk().x()) + Math.abs((double) other.z() - chunk().z());
    }

    /** This point if one can stand there, else the surface in the nearest column of {@code chunk} that has one. */
    Optional<Vec3> standingIn(Chunk chunk) {
        if (chunk.pos().equals(chunk()) && hasFloorAndRoom(chunk)) {
            return Optional.of(centre());
        }
        return chunk.surfaceNearest(centre());
    }

    private boolean hasFloorAndRoom(Chunk chunk) {
        return !chunk.get(x & 15, y - 1, z & 15).isAir()
                && chunk.get(x & 15, y, z & 15).isAir()
                && chunk.get(x & 15, y + 1, z & 15).isAir();
    }
}
