package dev.edgepair.internal.framing;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Finds where to look at a saved world from, when nobody has said. */
public final class Lookout {
    private static final double YAW = 145;

    /** A world that ends within this many chunks of its spawn point can be seen whole before the fog begins. */
    private static final int SMALL_RADIUS = 5;

    /** Of a small world, the depths below its spawn point are left out of the picture. */
    private static final int DEPTH_SHOWN = 16;

    private static final int SMALL_PITCH = 35;
    private static final double EYE_HEIGHT = 1.62;
    private static final int MAX_RISE = 8;
    private static final int CAVE_PITCH = 8;
    private static final int CAVE_SIGHT = 64;
    private static final int LAVA_SEA = 32;
    private static final int NETHER_ROOF = 120;
    private static final int CHUNKS_SAMPLED = 64;

    private final BlockSource source;
    private final BlockLooks looks;
    private final Map<ChunkPos, Chunk> chunks = new HashMap<>();

    private Lookout(BlockSource source, BlockLooks looks) {
        this.source = source;
        this.looks = looks;
    }

    /** Under the Nether's roof; or far enough from a small world to see it whole; or else above the spawn point. */
    public static Camera over(BlockSource source, BlockLooks looks) {
        var lookout = new Lookout(source, looks);
        Vec3 spawn = source.spawn();
        if (source.dimensionKind() == DimensionKind.NETHER) {
            return lookout.inCave(spawn);
        }
        Silhouette island = Silhouette.of(
                source, lookout.island(spawn), looks, List.of(new Plane(0, 1, 0, DEPTH_SHOWN - spawn.y())));
        if (island.isEmpty()) {
            return Camera.at(spawn.x() + 16, spawn.y() + 28, spawn.z() + 24, YAW, 25);
        }
        Camera fitted = new Framing(island, new Lens(YAW, SMALL_PITCH, Camera.DEFAULT_FOV, false, 1)).camera();
        return Camera.at(fitted.x(), fitted.y(), fitted.z(), YAW, SMALL_PITCH);
    }

    /** The height at which a cut shows the most of the Nether's floor from above. Other sources need none. */
    public static OptionalInt levelUnderRoof(BlockSource source, BlockLooks looks) {
        if (source.dimensionKind() != DimensionKind.NETHER) {
            return OptionalInt.empty();
        }
        int[] open = new int[NETHER_ROOF];
        List<ChunkPos> all = source.chunks();
        for (int i = 0; i < all.size(); i += 1 + all.size() / CHUNKS_SAMPLED) {
            Chunk chunk = source.chunk(all.get(i));
            for (int column = 0; column < 16; column++) {
                for (int y = LAVA_SEA; y < NETHER_ROOF; y++) {
                    open[y] += looks.of(chunk.get(column % 4 * 4, y, column / 4 * 4))
                                    .isOpaqueCube()
                            ? 0
                            : 1;
                }
            }
        }
        int best = NETHER_ROOF - 1;
        for (int y = best; y >= LAVA_SEA; y--) {
            best = open[y] > open[best] ? y : best;
        }
        return OptionalInt.of(best + 1);
    }

    /** The chunks about a point, if the world ends close to it on every side; or else none. */
    private List<ChunkPos> island(Vec3 point) {
        ChunkPos middle = ChunkPos.ofBlock((int) Math.floor(point.x()), (int) Math.floor(point.z()));
        List<ChunkPos> found = new ArrayList<>();
        for (int dz = -SMALL_RADIUS; dz <= SMALL_RADIUS; dz++) {
            for (int dx = -SMALL_RADIUS; dx <= SMALL_RADIUS; dx++) {
                var pos = new ChunkPos(middle.x() + dx, middle.z() + dz);
                if (Math.max(Math.abs(dx), Math.abs(dz)) < SMALL_RADIUS) {
                    found.add(pos);
                } else if (chunk(pos).bounds().isPresent()) {
                    return List.of();
                }
            }
        }
        return found;
    }

    /** Half way up to the ceiling, facing the way that is most open. */
    private Camera inCave(Vec3 feet) {
        var eye = new Vec3(feet.x(), feet.y() + EYE_HEIGHT, feet.z());
        var up = new Vec3(0, 1, 0);
        eye = eye.plus(up, sight(eye, up, 2 * MAX_RISE) / 2.0);
        double bestYaw = YAW;
        int farthest = -1;
        for (double yaw = YAW; yaw > YAW - 360; yaw -= 30) {
            int open = 0;
            for (int aside = -40; aside <= 40; aside += 20) {
                open += sight(eye, Camera.at(0, 0, 0, yaw + aside, 0).forward(), CAVE_SIGHT);
            }
            if (open > farthest) {
                farthest = open;
                bestYaw = yaw;
            }
        }
        return Camera.at(eye.x(), eye.y(), eye.z(), bestYaw, CAVE_PITCH);
    }

    /** How many steps of one block lead through the open, before a wall or the edge of the world. */
    private int sight(Vec3 from, Vec3 direction, int most) {
        for (int step = 0; step < most; step++) {
            Vec3 at = from.plus(direction, step + 1);
            int x = (int) Math.floor(at.x());
            int z = (int) Math.floor(at.z());
            Chunk chunk = chunk(ChunkPos.ofBlock(x, z));
            if (chunk.minSection() == chunk.maxSection()
                    || looks.of(chunk.get(x & 15, (int) Math.floor(at.y()), z & 15))
                            .isOpaqueCube()) {
                return step;
            }
        }
        return most;
    }

    private Chunk chunk(ChunkPos pos) {
        return chunks.computeIfAbsent(pos, source::chunk);
    }
}
