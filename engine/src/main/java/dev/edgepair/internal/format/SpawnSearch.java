package dev.edgepair.internal.format;

import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Looks outwards from a world's spawn point for somewhere to stand, since a trimmed world may lack that chunk. */
final class SpawnSearch implements Comparator<ChunkPos> {
    /** Chunks at the edge of the explored land are stored before they have blocks, so the search goes some way. */
    private static final int MOST_CHUNKS = 4096;

    /** After so many chunks of the Nether with no cave, its roof will do. */
    private static final int MOST_SOLID = 64;

    private final SpawnPoint wanted;
    private final boolean roofed;
    private @Nullable Vec3 onRoof;
    private int solid;

    SpawnSearch(SpawnPoint wanted, boolean roofed) {
        this.wanted = wanted;
        this.roofed = roofed;
    }

    Vec3 run(RegionFolder regions, BiFunction<RegionFile, ChunkPos, Chunk> reader) {
        List<ChunkPos> corners = nearestFirst(regions.corners());
        if (corners.remove(RegionFile.cornerOf(wanted.chunk()))) {
            corners.add(0, RegionFile.cornerOf(wanted.chunk()));
        }
        Unreadable firstFailure = null;
        int tried = 0;
        for (int i = 0; i < corners.size() && tried < MOST_CHUNKS; i++) {
            for (ChunkPos pos : nearestFirst(regions.chunksOf(corners.get(i)))) {
                RegionFile region = Objects.requireNonNull(regions.holding(pos));
                try {
                    Vec3 found = standingIn(reader.apply(region, pos));
                    if (found != null) {
                        return found;
                    }
                } catch (Unreadable e) {
                    firstFailure = firstFailure == null ? e : firstFailure;
                    region.checkUnpackedSize();
                }
                tried++;
            }
        }
        if (firstFailure != null && onRoof == null) {
            throw firstFailure;
        }
        return onRoof == null ? wanted.centre() : onRoof;
    }

    private @Nullable Vec3 standingIn(Chunk chunk) {
        Optional<Vec3> surface = wanted.standingIn(chunk);
        if (!roofed || surface.isEmpty()) {
            return surface.orElse(null);
        }
        onRoof = onRoof == null ? surface.get() : onRoof;
        return wanted.underRoofIn(chunk).orElse(++solid == MOST_SOLID ? onRoof : null);
    }

    private List<ChunkPos> nearestFirst(Collection<ChunkPos> chunks) {
        var sorted = new ArrayList<>(chunks);
        sorted.sort(this);
        return sorted;
    }

    @Override
    public int compare(ChunkPos a, ChunkPos b) {
        return Double.compare(wanted.distanceTo(a), wanted.distanceTo(b));
    }
}
