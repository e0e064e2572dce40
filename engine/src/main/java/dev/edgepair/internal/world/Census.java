package dev.edgepair.internal.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the blocks, other than air, of the chunks that it is shown. */
public final class Census {
    private long[] countsById = new long[1024];
    private volatile @Nullable Box bounds;

    /**
     * Of every stored chunk, read on all cores.
     *
     * @param onlooker is shown each chunk too, on any thread
     */
    public static Census of(BlockSource source, Consumer<Chunk> onlooker) {
        var census = new Census();
        ChunkJobs.run(source.chunks(), pos -> {
            Chunk chunk = source.chunk(pos);
            census.add(chunk);
            onlooker.accept(chunk);
        });
        return census;
    }

    /** Several threads may add at once. */
    public void add(Chunk chunk) {
        for (int y = chunk.minSection(); y < chunk.maxSection(); y++) {
            Section section = chunk.section(y);
            if (section != null) {
                add(section.palette(), section.counts());
            }
        }
        Box box = chunk.boundsWith(bounds);
        if (box != null) {
            include(box);
        }
    }

    private synchronized void include(Box box) {
        Box known = bounds;
        bounds = known == null ? box : known.union(box);
    }

    private synchronized void add(BlockState[] palette, int[] counts) {
        for (int entry = 0; entry < palette.length; entry++) {
            int id = palette[entry].id();
            if (id >= countsById.length) {
                countsById = Arrays.copyOf(countsById, 2 * id);
            }
            countsById[id] += counts[entry];
        }
    }

    /** The box about the blocks; of no size if there are none. */
    public Box bounds() {
        Box known = bounds;
        return known == null ? Box.EMPTY : known;
    }

    public long blocks() {
        return Arrays.stream(countsById).skip(1).sum();
    }

    /** The states that occur, in the order of their text. */
    public List<BlockState> states() {
        var states = new ArrayList<BlockState>();
        for (int id = 1; id < countsById.length; id++) {
            if (countsById[id] > 0) {
                states.add(BlockState.byId(id));
            }
        }
        states.sort(Comparator.comparing(BlockState::toString));
        return states;
    }

    /** How many there are of each name, the commonest first and ties by name. */
    public List<Map.Entry<String, Long>> byName() {
        var counts = new TreeMap<String, Long>();
        states().forEach(state -> counts.merge(state.name(), countsById[state.id()], Long::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
    }
}
