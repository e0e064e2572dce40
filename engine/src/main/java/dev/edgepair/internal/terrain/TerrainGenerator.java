package dev.edgepair.internal.terrain;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;

/** An endless world. Each chunk depends on the seed and its position alone. */
public final class TerrainGenerator implements BlockSource {
    public static final long DEFAULT_SEED = 1;

    private static final double EYE_HEIGHT = 1.62;

    private final Landscape landscape;
    private final Ground ground;
    private final Caves caves;
    private final Trees trees;
    private final Plants plants;

    public TerrainGenerator(long seed) {
        var noise = new Noise(seed);
        landscape = new Landscape(noise);
        ground = new Ground(noise);
        caves = new Caves(noise);
        trees = new Trees(noise, landscape);
        plants = new Plants(noise);
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        var plot = new Plot(pos, landscape);
        ground.lay(plot);
        caves.carve(plot);
        trees.plant(plot);
        plants.sow(plot);
        return plot.toChunk();
    }

    @Override
    public Optional<Box> bounds() {
        return Optional.empty();
    }

    @Override
    public Vec3 spawn() {
        return standingAt(0, Landscape.SPAWN_Z);
    }

    /** What a player sees from the spawn point. */
    public Camera view() {
        Vec3 feet = spawn();
        return Camera.at(feet.x(), feet.y() + EYE_HEIGHT, feet.z(), 0, 6);
    }

    /** Places on the ground, to either side of the {@link #view}, for the feet of banner poles. */
    public List<Vec3> bannerSites() {
        return List.of(standingAt(9, 15), standingAt(-9, 15), standingAt(8, -4), standingAt(-8, -4));
    }

    private Vec3 standingAt(int x, int z) {
        return new Vec3(x + 0.5, landscape.at(x, z).height(), z + 0.5);
    }
}
