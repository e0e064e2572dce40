package dev.edgepair.world;

import dev.edgepair.internal.format.Formats;
import dev.edgepair.internal.level.Atmosphere;
import dev.edgepair.internal.level.Excerpt;
import dev.edgepair.internal.level.LoadedWorld;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.internal.world.Footprint;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Opens a {@link World} with choices. Use it on one thread; it can open any number of worlds.
 *
 * <pre>{@code
 * World base = World.builder().packs(packs).dimension("nether").area(-64, -64, 63, 63).open(folder);
 * }</pre>
 */
public final class WorldBuilder {
    private static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(10);

    private @Nullable Packs packs;
    private Consumer<String> listener = warning -> {};
    private @Nullable Lighting lighting;
    private @Nullable String dimension;
    private @Nullable Footprint area;
    private Edits edits = Edits.NONE;
    private @Nullable Camera camera;
    private double seconds;
    private Duration patience = DEFAULT_PATIENCE;

    WorldBuilder() {}

    WorldBuilder copy() {
        var copy = new WorldBuilder();
        copy.packs = packs;
        copy.listener = listener;
        copy.lighting = lighting;
        copy.dimension = dimension;
        copy.area = area;
        copy.edits = edits;
        copy.camera = camera;
        copy.seconds = seconds;
        copy.patience = patience;
        return copy;
    }

    /** The default is {@link Packs#builtIn}. */
    public WorldBuilder packs(Packs newPacks) {
        packs = Objects.requireNonNull(newPacks, "packs");
        return this;
    }

    /** Hears once of each part of the source that is skipped, on any thread. The packs have a listener of their own. */
    public WorldBuilder warnings(Consumer<String> newListener) {
        listener = Objects.requireNonNull(newListener, "warnings");
        return this;
    }

    public WorldBuilder lighting(Lighting newLighting) {
        lighting = Objects.requireNonNull(newLighting, "lighting");
        return this;
    }

    /**
     * Which dimension of a saved world to {@link #open}: {@code overworld}, {@code nether}, {@code end} or a full name. A
     * {@linkplain #of source of your own} gets that dimension's sky and light.
     */
    public WorldBuilder dimension(String name) {
        dimension = Objects.requireNonNull(name, "name");
        return this;
    }

    /** Takes only the columns between two corners, both included, which makes any world finite. They are read at once. */
    public WorldBuilder area(int x0, int z0, int x1, int z1) {
        area = Footprint.between(x0, z0, x1, z1);
        return this;
    }

    /** Starts with the {@link World#edits} of an earlier world on the same source. */
    public WorldBuilder edits(Edits earlier) {
        edits = Objects.requireNonNull(earlier, "edits");
        return this;
    }

    /** Sets the world's {@link World#camera} and {@link World#time}. */
    public WorldBuilder start(Camera newCamera, double newSeconds) {
        if (!Double.isFinite(newSeconds)) {
            throw new IllegalArgumentException("the time must be finite");
        }
        camera = Objects.requireNonNull(newCamera, "camera");
        seconds = newSeconds;
        return this;
    }

    /** How long a {@link WorldSource} may take over one chunk. The default is ten seconds. */
    public WorldBuilder patience(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the patience must be positive, not " + limit);
        }
        patience = limit;
        return this;
    }

    /** See {@link World#empty}. */
    public World empty() {
        return finish(new BlockStore(), edits, new Warnings(listener));
    }

    /** See {@link World#terrain}. */
    public World terrain(long seed) {
        if (dimension != null && !Set.of("overworld", "minecraft:overworld").contains(dimension)) {
            throw new IllegalArgumentException("the terrain has no dimension " + dimension);
        }
        return generated(new TerrainGenerator(seed));
    }

    /** See {@link World#of}. */
    public World of(WorldSource source) {
        DimensionKind sky = dimension == null ? DimensionKind.OVERWORLD : Formats.kindOf(dimension);
        return generated(new GuardedSource(Objects.requireNonNull(source, "source"), sky, patience));
    }

    /** See {@link World#open}. */
    public World open(Path path) throws IOException {
        if (SavedWorld.isSave(path)) {
            return SavedWorld.open(path, this, listener);
        }
        var warnings = new Warnings(listener);
        return finish(Formats.open(path, dimension, area, warnings), editsInArea(), warnings);
    }

    private World generated(BlockSource endless) {
        if (area == null) {
            return finish(endless, edits, new Warnings(listener));
        }
        try {
            return finish(new Excerpt(endless, area), editsInArea(), new Warnings(listener));
        } finally {
            endless.close();
        }
    }

    private Edits editsInArea() {
        Footprint kept = area;
        return kept == null
                ? edits
                : Edits.of(inside -> edits.forEach((x, y, z, block) -> {
                    if (kept.contains(x, z)) {
                        inside.set(x, y, z, block);
                    }
                }));
    }

    World finish(BlockSource source, Edits start, Warnings warnings) {
        Packs chosen = packs != null ? packs : Packs.builtIn();
        boolean bright = lighting == null ? source.bounds().isPresent() : lighting == Lighting.BUILD;
        double leastSky =
                Math.max(bright ? LoadedWorld.LEAST_SKY_IN_BUILDS : 0, Atmosphere.leastSky(source.dimensionKind()));
        return new World(new LoadedWorld(source, chosen.looks, leastSky, start.set), copy().packs(chosen), warnings);
    }

    Packs packs() {
        return Objects.requireNonNull(packs);
    }

    @Nullable
    Camera camera() {
        return camera;
    }

    double seconds() {
        return seconds;
    }
}
