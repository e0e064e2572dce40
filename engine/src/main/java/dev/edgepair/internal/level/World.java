package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.Mesher;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Vec3;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The loaded part of a {@link BlockSource}. Any thread may read and load; one thread edits. An edit lasts until its
 * chunk unloads, so whoever wants to keep it lays it over the source as well.
 */
public final class World {
    private static final int MIN_Y = -8192;
    private static final int MAX_Y = 8191;

    /** A build is there to be looked at, also when cut open, so even its sealed rooms get this share of daylight. */
    private static final double LEAST_SKY_IN_BUILDS = 0.4;

    /** Lets one thread load a chunk while those that also need it wait. */
    private static final class Slot {
        volatile @Nullable Column column;
    }

    private final BlockSource source;
    private final BlockLooks looks;
    private final Map<ChunkPos, Slot> slots = new ConcurrentHashMap<>();
    private final Set<ChunkPos> reshaped = new LinkedHashSet<>();

    public World(BlockSource source, BlockLooks looks) {
        this.source = source;
        this.looks = looks;
    }

    /** Air where nothing is loaded. */
    public BlockState get(int x, int y, int z) {
        Column column = loaded(ChunkPos.ofBlock(x, z));
        return column == null ? BlockState.AIR : column.get(x & 15, y, z & 15);
    }

    public BlockLook look(int x, int y, int z) {
        return looks.of(get(x, y, z));
    }

    /** Changes a block, unless it is not loaded or lies beyond the heights that can be built on. */
    public boolean set(int x, int y, int z, BlockState state) {
        Slot slot = slots.get(ChunkPos.ofBlock(x, z));
        Column column = slot == null ? null : slot.column;
        if (slot == null || column == null || y < MIN_Y || y > MAX_Y) {
            return false;
        }
        slot.column = column.with(x & 15, y, z & 15, state, looks);
        for (int corner = 0; corner < 4; corner++) {
            reshaped.add(ChunkPos.ofBlock(x + 2 * (corner & 1) - 1, z + (corner & 2) - 1));
        }
        return true;
    }

    public boolean isLoaded(int x, int z) {
        return loaded(ChunkPos.ofBlock(x, z)) != null;
    }

    /** Whether a point lies below the surface of water. */
    public boolean isUnderWater(double x, double y, double z) {
        int blockX = (int) Math.floor(x);
        int blockZ = (int) Math.floor(z);
        // Still water stands a ninth of a block below the top of its cell.
        return look(blockX, (int) Math.floor(y), blockZ).fluid() == Fluid.WATER
                && look(blockX, (int) Math.floor(y + 1 / 9.0), blockZ).fluid() == Fluid.WATER;
    }

    /** The first block whose outline a ray meets within {@code reach}. Rays pass through fluids. */
    public Optional<Hit> raycast(Vec3 from, Vec3 direction, double reach) {
        return new Ray(from, direction).cast(this, reach);
    }

    /** Loads a chunk on this thread, unless it is loaded. */
    public Column load(ChunkPos pos) {
        Slot slot = slots.computeIfAbsent(pos, unused -> new Slot());
        synchronized (slot) {
            Column column = slot.column;
            if (column == null) {
                column = new Column(source.chunk(pos), looks);
                slot.column = column;
            }
            return column;
        }
    }

    private @Nullable Column loaded(ChunkPos pos) {
        Slot slot = slots.get(pos);
        return slot == null ? null : slot.column;
    }

    void retain(Predicate<ChunkPos> wanted) {
        slots.keySet().removeIf(wanted.negate());
    }

    /** Whether none of these columns has been edited or unloaded since they were gathered. */
    boolean isCurrent(Neighbourhood around) {
        for (int i = 0; i < 9; i++) {
            int dx = i % 3 - 1;
            int dz = i / 3 - 1;
            if (loaded(new ChunkPos(around.pos().x() + dx, around.pos().z() + dz)) != around.column(dx, dz)) {
                return false;
            }
        }
        return true;
    }

    /** The chunks that hold or touch a block that was edited since the last call. */
    List<ChunkPos> takeReshaped() {
        List<ChunkPos> taken = List.copyOf(reshaped);
        reshaped.clear();
        return taken;
    }

    List<ChunkPos> storedChunks() {
        return source.chunks();
    }

    Mesher newMesher() {
        return new Mesher(looks, source.bounds().isPresent() ? LEAST_SKY_IN_BUILDS : 0);
    }
}
