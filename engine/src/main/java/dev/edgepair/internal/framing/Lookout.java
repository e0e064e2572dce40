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

    /** A world that ends within this many chunks of its spawn point may be small. */
    private static final int SMALL_RADIUS = 8;

    /** A world up to this many blocks across can be seen whole before the fog thickens. */
    private static final int SMALL_SIDE = 112;

    private static final int PITCH = 25;

    /** How many chunks along a diagonal are asked whether there is land that way. */
    private static final int LAND_SIGHT = 4;

    /** Of a small world, the depths below its spawn point are left out of the picture. */
    private static final int DEPTH_SHOWN = 16;

    private static final int SMALL_PITCH = 50;
    private static final double SMALL_ASPECT = 4 / 3.0;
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
        Vec3 sides = island.max().plus(island.min(), -1);
        if (island.isEmpty() || Math.max(sides.x(), sides.z()) > SMALL_SIDE) {
            return lookout.towardLand(spawn);
        }
        Camera fitted =
                new Framing(island, new Lens(YAW, SMALL_PITCH, Camera.DEFAULT_FOV, false, SMALL_ASPECT)).camera();
        var eye = new Vec3(fitted.x(), fitted.y(), fitted.z());
        double pitch = (grazingPitch(island, eye, 1) + grazingPitch(island, eye, -1)) / 2;
        return Camera.at(eye.x(), eye.y(), eye.z(), YAW, pitch);
    }

    /** The pitch at which a line of sight grazes the top of something ({@code side} +1) or its foot (−1). */
    private static double grazingPitch(Silhouette subject, Vec3 eye, int side) {
        double above = SMALL_PITCH - Camera.DEFAULT_FOV / 2;
        double below = SMALL_PITCH + Camera.DEFAULT_FOV / 2;
        while (below - above > 0.1) {
            double pitch = (above + below) / 2;
            Vec3 outward = new Vec3(0, 0, 0).plus(Camera.at(0, 0, 0, YAW, pitch).up(), side);
            if (subject.reach(eye, outward) > 0 == side > 0) {
                below = pitch;
            } else {
                above = pitch;
            }
        }
        return above;
    }

    /** Above the spawn point, looking north-west unless the world ends sooner that way than another. */
    private Camera towardLand(Vec3 spawn) {
        ChunkPos middle = chunkAt(spawn);
        int most = -1;
        int best = 0;
        for (int corner = 0; corner < 4 && most < LAND_SIGHT; corner++) {
            int land = 0;
            for (int out = 1; out <= LAND_SIGHT; out++) {
                var pos = new ChunkPos(middle.x() - out * sign(corner & 1), middle.z() - out * sign(corner & 2));
                land += hasLand(pos) ? 1 : 0;
            }
            best = land > most ? corner : best;
            most = Math.max(most, land);
        }
        int east = sign(best & 1);
        int south = sign(best & 2);
        double yaw = east * (south > 0 ? YAW : 180 - YAW);
        var behind = new Vec3(16 * east, 0, 24 * south);
        // From beyond the world's edge, the picture would be of its cut side.
        Vec3 eye = spawn.plus(behind, hasLand(chunkAt(spawn.plus(behind, 1))) ? 1 : -0.5);
        return Camera.at(eye.x(), eye.y() + 28, eye.z(), yaw, PITCH);
    }

    private static int sign(int flipped) {
        return flipped == 0 ? 1 : -1;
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
        ChunkPos middle = chunkAt(point);
        List<ChunkPos> found = new ArrayList<>();
        for (int dz = -SMALL_RADIUS; dz <= SMALL_RADIUS; dz++) {
            for (int dx = -SMALL_RADIUS; dx <= SMALL_RADIUS; dx++) {
                var pos = new ChunkPos(middle.x() + dx, middle.z() + dz);
                if (Math.max(Math.abs(dx), Math.abs(dz)) < SMALL_RADIUS) {
                    found.add(pos);
                } else if (hasLand(pos)) {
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

    private static ChunkPos chunkAt(Vec3 point) {
        return ChunkPos.ofBlock((int) Math.floor(point.x()), (int) Math.floor(point.z()));
    }

    private boolean hasLand(ChunkPos pos) {
        return chunk(pos).bounds().isPresent();
    }

    private Chunk chunk(ChunkPos pos) {
        return chunks.computeIfAbsent(pos, source::chunk);
    }
}
