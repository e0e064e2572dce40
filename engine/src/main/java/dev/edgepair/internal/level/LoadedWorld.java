package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.Mesher;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A {@link BlockSource} with edits laid over it, and the part of it that is in memory. Thread-safe. An edit never waits
 * for the source, and outlasts its chunk's unloading.
 */
public final class LoadedWorld {
    public static final int MIN_Y = -8192;
    public static final int MAX_Y = 8191;

    /** A build is there to be looked at, also when cut open, so even its sealed rooms get this share of daylight. */
    public static final double LEAST_SKY_IN_BUILDS = 0.4;

    /** Views say what to unload. With none, a program that reads its way across a world must not fill the heap. */
    private static final int MAX_UNWATCHED_CHUNKS = 4096;

    /** Lets one thread load a chunk while those that also need it wait. */
    private static final class Slot {
        /** As the source last gave it. */
        volatile @Nullable Chunk base;

        /** With its edits; null until it is loaded, and after each change. */
        volatile @Nullable Column column;

        /** These two are guarded by the lock of the edits. */
        boolean isRead;

        int changes;
    }

    private final BlockSource source;
    private final BlockLooks looks;
    private final double leastSky;
    private final Map<ChunkPos, Slot> slots = new ConcurrentHashMap<>();
    private final boolean finite;
    private final EditLog edits;
    private final AtomicReference<@Nullable WorldMeshes> prepared = new AtomicReference<>();
    private final List<Watch> watches = new CopyOnWriteArrayList<>();

    /** @param leastSky the share of the sky's light that reaches even a sealed room */
    public LoadedWorld(BlockSource source, BlockLooks looks, double leastSky, EditSet start) {
        this.source = source;
        this.looks = looks;
        this.leastSky = leastSky;
        finite = source.bounds().isPresent();
        edits = new EditLog(start);
    }

    /** The source, without the edits. */
    public BlockSource source() {
        return source;
    }

    public BlockLooks looks() {
        return looks;
    }

    public double leastSky() {
        return leastSky;
    }

    /** Loads the block's chunk if need be. */
    public BlockState get(int x, int y, int z) {
        ChunkPos pos = ChunkPos.ofBlock(x, z);
        Slot slot = slots.get(pos);
        Column column = slot == null ? null : slot.column;
        if (column != null) {
            return column.get(x & 15, y, z & 15);
        }
        // Between two edits, laying them all over the chunk again would cost far more than this.
        synchronized (edits) {
            BlockState edited = edits.get(x, y, z);
            Chunk base = slot != null && slot.isRead ? slot.base : null;
            if (edited != null || base != null) {
                return edited != null ? edited : Objects.requireNonNull(base).get(x & 15, y, z & 15);
            }
        }
        return load(pos).get(x & 15, y, z & 15);
    }

    /** As {@link #get}, but never waits: air where nothing is loaded. */
    public BlockState peek(int x, int y, int z) {
        Slot slot = slots.get(ChunkPos.ofBlock(x, z));
        Column column = slot == null ? null : slot.column;
        if (column != null) {
            return column.get(x & 15, y, z & 15);
        }
        Chunk base = slot == null ? null : slot.base;
        if (base == null) {
            return BlockState.AIR;
        }
        synchronized (edits) {
            BlockState edited = edits.get(x, y, z);
            return edited != null ? edited : base.get(x & 15, y, z & 15);
        }
    }

    /** Whether what {@link #peek} gives is an opaque cube. */
    boolean peeksRock(int x, int y, int z) {
        return looks.of(peek(x, y, z)).isOpaqueCube();
    }

    /** The look of what {@link #get} gives. */
    public BlockLook look(int x, int y, int z) {
        return looks.of(get(x, y, z));
    }

    public void fill(Box box, BlockState state) {
        synchronized (edits) {
            edits.fill(box, state);
            outdate(box, false);
        }
    }

    /** Takes word that the source has other blocks in a box. */
    public void changed(Box box) {
        synchronized (edits) {
            outdate(box, true);
        }
    }

    private void outdate(Box box, boolean inSource) {
        for (int z = box.minZ() >> 4; z <= box.maxZ() - 1 >> 4; z++) {
            for (int x = box.minX() >> 4; x <= box.maxX() - 1 >> 4; x++) {
                Slot slot = slots.get(new ChunkPos(x, z));
                if (slot != null) {
                    slot.column = null;
                    slot.isRead &= !inSource;
                    slot.changes++;
                }
            }
        }
        for (Watch watch : watches) {
            watch.note(box);
        }
    }

    public EditSet edits() {
        synchronized (edits) {
            return edits.snapshot();
        }
    }

    public boolean isLoaded(int x, int z) {
        Slot slot = slots.get(ChunkPos.ofBlock(x, z));
        return slot != null && slot.base != null;
    }

    /** Whether a point lies below the surface of water. */
    public boolean isUnderWater(double x, double y, double z) {
        int blockX = (int) Math.floor(x);
        int blockZ = (int) Math.floor(z);
        // Still water stands a ninth of a block below the top of its cell.
        return looks.of(peek(blockX, (int) Math.floor(y), blockZ)).fluid() == Fluid.WATER
                && looks.of(peek(blockX, (int) Math.floor(y + 1 / 9.0), blockZ)).fluid() == Fluid.WATER;
    }

    /** The first block whose outline a ray meets within {@code reach}. Rays pass through fluids. */
    public Optional<RayHit> raycast(Vec3 from, Vec3 direction, double reach) {
        return new Ray(from, direction).cast(this, reach);
    }

    /** Loads a chunk on this thread, unless it is loaded. */
    public Column load(ChunkPos pos) {
        Slot slot = slots.get(pos);
        if (slot == null) {
            if (slots.size() > MAX_UNWATCHED_CHUNKS && watches.isEmpty()) {
                slots.clear();
            }
            slot = slots.computeIfAbsent(pos, unused -> new Slot());
        }
        Column column = slot.column;
        if (column != null) {
            return column;
        }
        synchronized (slot) {
            column = slot.column;
            return column != null ? column : build(pos, slot);
        }
    }

    private Column build(ChunkPos pos, Slot slot) {
        int changes;
        Chunk base;
        Chunk overlay;
        synchronized (edits) {
            changes = slot.changes;
            base = slot.isRead ? slot.base : null;
            overlay = edits.seal(pos);
        }
        base = base != null ? base : source.chunk(pos);
        var column = new Column(overlay == null ? base : overlaid(base.copy(), overlay), looks);
        synchronized (edits) {
            slot.base = base;
            if (slot.changes == changes) {
                slot.isRead = true;
                slot.column = column;
            }
        }
        return column;
    }

    static Chunk overlaid(Chunk chunk, Chunk overlay) {
        EditSet.forEach(overlay, (x, y, z, state) -> chunk.set(x & 15, y, z & 15, state));
        return chunk;
    }

    /** Whether none of these columns has been edited or unloaded since they were gathered. */
    boolean isCurrent(Neighbourhood around) {
        for (int i = 0; i < 9; i++) {
            int dx = i % 3 - 1;
            int dz = i / 3 - 1;
            Slot slot =
                    slots.get(new ChunkPos(around.pos().x() + dx, around.pos().z() + dz));
            if (slot == null || slot.column != around.column(dx, dz)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a chunk and the eight about it can be loaded without waiting for the source. */
    boolean isReadAround(ChunkPos pos) {
        synchronized (edits) {
            for (int i = 0; i < 9 && !finite; i++) {
                Slot slot = slots.get(new ChunkPos(pos.x() + i % 3 - 1, pos.z() + i / 3 - 1));
                if (slot == null || !slot.isRead) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the source has bounds, and so is all in memory. */
    public boolean isFinite() {
        return finite;
    }

    /**
     * Lights and meshes what a frame can show, with no renderer, for the next view to take over.
     *
     * @param distance in chunks, or {@link WorldMeshes#WHOLE}
     */
    public void prepare(Frame frame, int distance) {
        WorldMeshes meshes = newMeshes();
        try {
            meshes.setDistance(distance);
            meshes.load(frame, share -> {});
        } finally {
            discard(prepared.getAndSet(meshes));
        }
    }

    /** Meshes for a new view: those that were {@linkplain #prepare prepared}, if any. */
    public WorldMeshes newMeshes() {
        WorldMeshes meshes = prepared.getAndSet(null);
        return meshes != null ? meshes : new WorldMeshes(this);
    }

    private static void discard(@Nullable WorldMeshes meshes) {
        if (meshes != null) {
            meshes.close();
        }
    }

    public void close() {
        source.close();
        discard(prepared.getAndSet(null));
    }

    /** The source with the edits so far, as one source. Reading it loads nothing here. */
    public BlockSource edited() {
        EditSet made = edits();
        return made.isEmpty() ? source : new OverlaidSource(source, made);
    }

    Watch watch() {
        var watch = new Watch();
        watches.add(watch);
        return watch;
    }

    void forget(Watch watch) {
        watches.remove(watch);
    }

    /** Unloads the chunks that no watch keeps. */
    void trim() {
        slots.keySet().removeIf(pos -> {
            for (Watch watch : watches) {
                if (watch.keeps(pos)) {
                    return false;
                }
            }
            return true;
        });
    }

    Mesher newMesher() {
        return new Mesher(looks, leastSky);
    }
}
