package dev.edgepair.internal.framing;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Casts many parallel rays at the blocks of a box, stepping only through what lies inside it. */
final class BlockProbe {
    /** Starts a ray just inside the cell that it enters. */
    private static final double NUDGE = 1e-6;

    private final BlockSource source;
    private final BlockLooks looks;
    private final int[] min;
    private final int[] max;
    private final int chunksAcross;
    private final @Nullable Chunk[] chunks;
    private final double[] from = new double[3];
    private final double[] along = new double[3];
    private final double[] exits = new double[3];
    private final int[] cell = new int[3];

    BlockProbe(BlockSource source, BlockLooks looks, Vec3 least, Vec3 greatest) {
        this.source = source;
        this.looks = looks;
        min = new int[] {(int) Math.floor(least.x()), (int) Math.floor(least.y()), (int) Math.floor(least.z())};
        max = new int[] {(int) Math.ceil(greatest.x()), (int) Math.ceil(greatest.y()), (int) Math.ceil(greatest.z())};
        chunksAcross = (max[0] >> 4) - (min[0] >> 4) + 1;
        chunks = new Chunk[chunksAcross * ((max[2] >> 4) - (min[2] >> 4) + 1)];
    }

    /** Sets the direction of the rays, which must lie in no plane of the grid. */
    void aim(Vec3 direction) {
        along[0] = direction.x();
        along[1] = direction.y();
        along[2] = direction.z();
    }

    /** The first block whose outline a ray from outside the box meets, or air. */
    BlockState firstSeenFrom(Vec3 start) {
        from[0] = start.x();
        from[1] = start.y();
        from[2] = start.z();
        double enters = 0;
        for (int axis = 0; axis < 3; axis++) {
            enters = Math.max(enters, distanceTo(axis, along[axis] > 0 ? min[axis] : max[axis]));
        }
        for (int axis = 0; axis < 3; axis++) {
            cell[axis] = (int) Math.floor(from[axis] + along[axis] * (enters + NUDGE));
            exits[axis] = distanceTo(axis, cell[axis] + (along[axis] > 0 ? 1 : 0));
            if (cell[axis] < min[axis] || cell[axis] >= max[axis]) {
                return BlockState.AIR;
            }
        }
        return march();
    }

    private BlockState march() {
        Section section = section();
        while (true) {
            if (section != null) {
                BlockState state = section.get(cell[0] & 15, cell[1] & 15, cell[2] & 15);
                if (state != BlockState.AIR && meets(looks.of(state).boxes())) {
                    return state;
                }
            }
            int axis = exits[1] < exits[0] ? 1 : 0;
            axis = exits[2] < exits[axis] ? 2 : axis;
            int before = cell[axis];
            int now = before + (along[axis] > 0 ? 1 : -1);
            if (now < min[axis] || now >= max[axis]) {
                return BlockState.AIR;
            }
            cell[axis] = now;
            exits[axis] += 1 / Math.abs(along[axis]);
            if (now >> 4 != before >> 4) {
                section = section();
            }
        }
    }

    private @Nullable Section section() {
        int index = ((cell[2] >> 4) - (min[2] >> 4)) * chunksAcross + (cell[0] >> 4) - (min[0] >> 4);
        Chunk chunk = chunks[index];
        if (chunk == null) {
            chunk = source.chunk(ChunkPos.ofBlock(cell[0], cell[2]));
            chunks[index] = chunk;
        }
        Section section = chunk.section(cell[1] >> 4);
        return section == null || section.isEmpty() ? null : section;
    }

    private boolean meets(List<float[]> boxes) {
        for (float[] box : boxes) {
            double enters = Double.NEGATIVE_INFINITY;
            double leaves = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                double low = distanceTo(axis, cell[axis] + (double) box[axis]);
                double high = distanceTo(axis, cell[axis] + (double) box[axis + 3]);
                enters = Math.max(enters, Math.min(low, high));
                leaves = Math.min(leaves, Math.max(low, high));
            }
            if (enters <= leaves) {
                return true;
            }
        }
        return false;
    }

    private double distanceTo(int axis, double coordinate) {
        return (coordinate - from[axis]) / along[axis];
    }
}
