package dev.edgepair.world;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.format.SpongeWriter;
import dev.edgepair.internal.framing.Lookout;
import dev.edgepair.internal.io.DraftFile;
import dev.edgepair.internal.level.Excerpt;
import dev.edgepair.internal.level.LightProbe;
import dev.edgepair.internal.level.LoadedWorld;
import dev.edgepair.internal.level.WorldAccess;
import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.LightCurve;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Census;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Footprint;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Blocks that can be read, changed and, through a {@link WorldView}, drawn. Any thread may call any method.
 *
 * <pre>{@code
 * try (World world = World.empty()) {
 *     world.fill(0, 0, 0, 15, 0, 15, Block.of("grass_block"));
 *     world.set(8, 1, 8, Block.of("oak_stairs[facing=east]"));
 * }
 * }</pre>
 *
 * <p>A world is a source with {@link Edits} laid over it; the source is never written to. Whatever reads a block loads its
 * chunk first, so a loop that must not wait asks {@link #isLoaded}. Setting a block never waits.
 */
public final class World implements BlockSetter, AutoCloseable {
    /** The lowest y at which a block can be set: {@value}. */
    public static final int MIN_Y = LoadedWorld.MIN_Y;

    /** The highest y at which a block can be set: {@value}. */
    public static final int MAX_Y = LoadedWorld.MAX_Y;

    /** Farther out than this, sums of coordinates would overflow. */
    static final int EDGE = (1 << 30) + 64;

    static final int MAX_SECTIONS = 1 << 18;

    private static final int MAX_REACH = 1 << 12;
    private static final int MAX_BODY = 1 << 22;
    private static final String DEFAULT_BIOME = "minecraft:plains";

    static {
        WorldAccess.install(world -> ((World) world).loaded());
    }

    final Warnings warnings;

    private final LoadedWorld loaded;
    private final Packs packs;
    private final LightProbe probe;
    private final WorldBuilder choices;
    private volatile boolean closed;

    World(LoadedWorld loaded, WorldBuilder choices, Warnings warnings) {
        this.loaded = loaded;
        this.choices = choices;
        this.warnings = warnings;
        packs = choices.packs();
        probe = new LightProbe(loaded);
    }

    /** All air, and finite. */
    public static World empty() {
        return builder().empty();
    }

    /** The built-in endless landscape. A seed gives the same ground in every release. */
    public static World terrain(long seed) {
        return builder().terrain(seed);
    }

    /**
     * Opens a build, a region file, a Minecraft world or a world that the game saved. The kind is told by the content.
     *
     * @throws BadInputException if it cannot be read
     */
    public static World open(Path path) throws IOException {
        return builder().open(path);
    }

    /** An endless world whose blocks come from a source of your own. */
    public static World of(WorldSource source) {
        return builder().of(source);
    }

    /** For a world with resource packs, or for one dimension or area. */
    public static WorldBuilder builder() {
        return new WorldBuilder();
    }

    LoadedWorld loaded() {
        if (closed) {
            throw new IllegalStateException("this world is closed");
        }
        return loaded;
    }

    public Block get(int x, int y, int z) {
        return Block.of(loaded().get(x, y, z));
    }

    /** @throws IllegalArgumentException if y is below {@link #MIN_Y} or above {@link #MAX_Y} */
    @Override
    public void set(int x, int y, int z, Block block) {
        fill(x, y, z, x, y, z, block);
    }

    @Override
    public void fill(int x0, int y0, int z0, int x1, int y1, int z1, Block block) {
        Objects.requireNonNull(block, "block");
        loaded().fill(BlockBox.between(x0, y0, z0, x1, y1, z1).buildable(), block.state);
        if (block.doubt != null) {
            warnings.accept(block.doubt);
        }
    }

    /** Takes word that a {@link WorldSource} has other blocks in a box. Their chunks are read again when next needed. */
    public void changed(BlockBox box) {
        loaded().changed(box.buildable());
    }

    /** Whether the blocks at x and z can be read without waiting for the source. */
    public boolean isLoaded(int x, int z) {
        return loaded().isLoaded(x, z) || isFinite();
    }

    /** The shape of the block at a place. */
    public BlockShape shape(int x, int y, int z) {
        return packs.shape(get(x, y, z));
    }

    /**
     * The collision boxes, in world coordinates, that overlap a box such as a body's.
     *
     * @throws IllegalArgumentException if it spans more than 2²² blocks
     */
    public List<Cuboid> collisions(Cuboid body) {
        double volume =
                (body.maxX() - body.minX() + 1) * (body.maxY() - body.minY() + 1) * (body.maxZ() - body.minZ() + 1);
        if (!(volume <= MAX_BODY)) {
            throw new IllegalArgumentException("a body must be finite, and span at most " + MAX_BODY + " blocks");
        }
        Box cells = BlockBox.between(
                        floor(body.minX()), 0, floor(body.minZ()), floor(body.maxX()), 0, floor(body.maxZ()))
                .buildable();
        List<Cuboid> found = new ArrayList<>();
        // A fence reaches into the cell above its own.
        for (int y = Math.max(MIN_Y, floor(body.minY() - 1)); y <= Math.min(MAX_Y, body.maxY()); y++) {
            for (int z = cells.minZ(); z < cells.maxZ(); z++) {
                for (int x = cells.minX(); x < cells.maxX(); x++) {
                    for (Cuboid box : shape(x, y, z).collision()) {
                        Cuboid placed = box.moved(x, y, z);
                        if (placed.overlaps(body)) {
                            found.add(placed);
                        }
                    }
                }
            }
        }
        return found;
    }

    private static int floor(double value) {
        return (int) Math.floor(value);
    }

    /**
     * The first block whose outline a ray meets. Rays pass through fluids.
     *
     * @param direction of any length but zero
     * @param reach in blocks, at most 4096
     */
    public Optional<Hit> raycast(Vector3dc origin, Vector3dc direction, double reach) {
        if (!origin.isFinite() || !direction.isFinite() || direction.lengthSquared() == 0) {
            throw new IllegalArgumentException("a ray needs a finite origin and a direction that is not zero");
        }
        if (!(reach >= 0 && reach <= MAX_REACH) || Math.abs(origin.get(origin.maxComponent())) > EDGE) {
            throw new IllegalArgumentException(
                    "a ray starts in the world and reaches 0 to " + MAX_REACH + " blocks, not " + reach);
        }
        return loaded().raycast(vec(origin), vec(direction), reach)
                .map(hit -> new Hit(
                        hit.x(),
                        hit.y(),
                        hit.z(),
                        get(hit.x(), hit.y(), hit.z()),
                        BlockFace.of(hit.face()),
                        vector(hit.point()),
                        hit.distance()));
    }

    private static Vec3 vec(Vector3dc vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    private static Vector3d vector(Vec3 vec) {
        return new Vector3d(vec.x(), vec.y(), vec.z());
    }

    public Light light(int x, int y, int z) {
        double leastSky = loaded().leastSky();
        int levels = probe.at(x, Math.max(MIN_Y - 32, Math.min(MAX_Y + 32, y)), z);
        int sky = levels >> 4;
        int block = levels & 15;
        return new Light(sky, block, LightCurve.sky(sky / 15.0, 1, leastSky) | LightCurve.glow(block / 15.0, 1));
    }

    /** Such as {@code minecraft:swamp}; plains where the source names none. */
    public String biome(int x, int y, int z) {
        BiomeGrid biomes = loaded().load(ChunkPos.ofBlock(x, z)).chunk().biomes();
        return biomes == null ? DEFAULT_BIOME : biomes.get(x & 15, y, z & 15).name();
    }

    /** The y just above the highest block that can be seen at x and z, if there is one. */
    public OptionalInt surface(int x, int z) {
        Column column = loaded().load(ChunkPos.ofBlock(x, z));
        for (int y = column.maxSection() << 4; y > column.minSection() << 4; y--) {
            Block block = Block.of(column.get(x & 15, y - 1, z & 15));
            if (!block.isAir() && packs.shape(block).isVisible()) {
                return OptionalInt.of(y);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether it is a build, a region or an area, which can be seen whole, and not a world that loads on demand. */
    public boolean isFinite() {
        return loaded.isFinite();
    }

    /** The box about the blocks of a finite world, if it has any. */
    public Optional<BlockBox> bounds() {
        return loaded().edited().bounds().flatMap(BlockBox::of);
    }

    /** Where a player's feet start. */
    public Vector3d spawn() {
        return vector(loaded().source().spawn());
    }

    /** Where to look from first: the eyes of a saved player or of one new to the terrain, or else a view near the spawn point. */
    public Camera camera() {
        Camera start = choices.camera();
        if (start != null) {
            return start;
        }
        if (loaded().source() instanceof TerrainGenerator terrain) {
            return terrain.view();
        }
        return Lookout.over(loaded.source(), packs.looks);
    }

    /** The {@linkplain WorldView#setTime time} at which views start: that of a saved game, or else 0. */
    public double time() {
        return choices.seconds();
    }

    /** The blocks set so far. It costs a little for each edited chunk, and nothing for each block. */
    public Edits edits() {
        return new Edits(loaded().edits());
    }

    /**
     * A finite world of the columns between two corners, both included, as they are now. It shares this world's packs and
     * warnings, and is closed on its own.
     */
    public World excerpt(int x0, int z0, int x1, int z1) {
        return choices.finish(new Excerpt(loaded().edited(), Footprint.between(x0, z0, x1, z1)), Edits.NONE, warnings);
    }

    /**
     * Writes a box of blocks, with its biomes, signs and decorations, as a Sponge schematic ({@code .schem}) whose origin is
     * the box's least corner. If that fails, the file is left as it was.
     *
     * @throws IllegalArgumentException if the box is too large to be read back
     */
    public void writeSchematic(BlockBox box, Path file) throws IOException {
        try (var draft = new DraftFile(file)) {
            SpongeWriter.write(loaded().edited(), box.buildable(), draft.out());
            draft.putInPlace();
        }
    }

    /** Counts every stored or edited chunk. The packs then know of all that they lack or leave out. */
    public Contents contents() {
        Census census = Census.of(loaded().edited(), packs.looks::survey);
        census.states().forEach(packs.looks::of);
        Map<String, Long> counts = new LinkedHashMap<>();
        census.byName().forEach(kind -> counts.put(kind.getKey(), kind.getValue()));
        return new Contents(
                BlockBox.of(census.bounds()),
                Collections.unmodifiableMap(counts),
                loaded.source().dimensions(),
                leftOut());
    }

    /** What has been read so far but is not drawn, a phrase for each kind, such as {@code 3 entities (2 cow, 1 pig)}. */
    public List<String> leftOut() {
        return loaded.source().leftOut();
    }

    public Packs packs() {
        return packs;
    }

    /** What the source and the packs have skipped or drawn as a stand-in so far: one line each, sorted. */
    public List<String> warnings() {
        return Stream.concat(warnings.heard(), packs.warnings.heard()).sorted().toList();
    }

    /** Lets go of the source. Calls that wait for it fail at once. Closing twice is harmless. */
    @Override
    public void close() {
        closed = true;
        loaded.close();
    }
}
