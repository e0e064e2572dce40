package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.FLOAT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.geometry.Tile;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorRowWalk extends RowWalk {
    private VectorRowWalk(Visibility visibility, Fragments fragments, Spans spans) {
        super(visibility, fragments, spans);
    }

    static RowWalk make(Visibility visibility, Fragments fragments, Spans spans) {
        return new VectorRowWalk(visibility, fragments, spans);
    }

    @Override
    void fill(int y, int left, int right, int nearest, int surface) {
        int[] depth = visibility.depth;
        float onRow = y * perY + atOrigin;
        int x = left;
        do {
            int at = y * Tile.STRIDE + x;
            var inside = IntVector.fromArray(INTS, INT_LANES, 0).add(x - right).lanewise(ASHR, 31);
            var columns = FloatVector.fromArray(FLOATS, FLOAT_LANES, 0).add((float) x);
            var nearness = columns.mul(perX)
                    .add(onRow)
                    .reinterpretAsInts()
                    .min(nearest)
                    .and(inside);
            var held = IntVector.fromArray(INTS, depth, at);
            held.max(nearness).intoArray(depth, at);
            IntVector.fromArray(INTS, visibility.surface, at)
                    .blend(surface, nearness.compare(GT, held))
                    .intoArray(visibility.surface, at);
            x += LANES;
        } while (x < right);
    }

    @Override
    boolean offer(int y, int left, int right, int nearest, int surface) {
        float onRow = y * perY + atOrigin;
        boolean shows = false;
        int x = left;
        do {
            int at = y * Tile.STRIDE + x;
            int i = fragments.count + x - left;
            var lanes = IntVector.fromArray(INTS, INT_LANES, 0);
            var columns = FloatVector.fromArray(FLOATS, FLOAT_LANES, 0).add((float) x);
            var nearness = columns.mul(perX).add(onRow).reinterpretAsInts().min(nearest);
            lanes.add(at).intoArray(fragments.at, i);
            columns.intoArray(fragments.x, i);
            FloatVector.broadcast(FLOATS, (float) y).intoArray(fragments.y, i);
            nearness.intoArray(fragments.depth, i);
            IntVector.broadcast(INTS, surface).intoArray(fragments.surface, i);
            var inside = lanes.add(x - right).lanewise(ASHR, 31);
            shows |= nearness.and(inside)
                    .compare(GT, IntVector.fromArray(INTS, visibility.depth, at))
                    .anyTrue();
            x += LANES;
        } while (x < right);
        return shows;
    }
}
