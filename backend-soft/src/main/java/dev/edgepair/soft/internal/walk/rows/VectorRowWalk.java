package dev.edgepair.soft.internal.walk.rows;

import static dev.edgepair.soft.internal.math.Lanes.COLUMNS;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.texture.Bank;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Spans;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorRowWalk extends RowWalk {
    private static final int MAX_CANDIDATES = 512;

    // A cutout's dots that are in front, while they wait for their texels.
    private final int[] addresses = new int[MAX_CANDIDATES + Tile.STRIDE];
    private final int[] depths = new int[addresses.length];
    private final int[] places = new int[addresses.length];

    private VectorRowWalk(Visibility visibility, Fragments fragments, Spans spans, Stencil stencil, FlatQuad quad) {
        super(visibility, fragments, spans, stencil, quad);
    }

    static RowWalk make(Visibility visibility, Fragments fragments, Spans spans, Stencil stencil, FlatQuad quad) {
        return new VectorRowWalk(visibility, fragments, spans, stencil, quad);
    }

    @Override
    boolean shows(int y, int nearest) {
        float onRow = y * perY + atOrigin;
        int right = spans.rights[y + Spans.PAD];
        for (int x = spans.lefts[y + Spans.PAD]; x < right; x += LANES) {
            var nearness = FloatVector.fromArray(FLOATS, COLUMNS, x)
                    .mul(perX)
                    .add(onRow)
                    .reinterpretAsInts()
                    .min(nearest);
            var inside = IntVector.fromArray(INTS, Lanes.FIRST, Lanes.LONGEST - (right - x));
            if (nearness.and(inside)
                    .compare(GT, IntVector.fromArray(INTS, visibility.depth, y * Tile.STRIDE + x))
                    .anyTrue()) {
                return true;
            }
        }
        return false;
    }

    @Override
    void fill(Rect bounds) {
        int[] depth = visibility.depth;
        int[] owner = visibility.surface;
        for (int y = bounds.top; y < bounds.bottom; y++) {
            float onRow = y * perY + atOrigin;
            int right = spans.rights[y + Spans.PAD];
            for (int x = spans.lefts[y + Spans.PAD]; x < right; x += LANES) {
                int at = y * Tile.STRIDE + x;
                var inside = IntVector.fromArray(INTS, Lanes.FIRST, Lanes.LONGEST - (right - x));
                var nearness = FloatVector.fromArray(FLOATS, COLUMNS, x)
                        .mul(perX)
                        .add(onRow)
                        .reinterpretAsInts()
                        .min(bounds.nearest)
                        .and(inside);
                var held = IntVector.fromArray(INTS, depth, at);
                held.max(nearness).intoArray(depth, at);
                // Surfaces are numbered in the order of their walks, so the newest is the greatest.
                held.sub(nearness.max(0))
                        .lanewise(ASHR, 31)
                        .and(surface)
                        .max(IntVector.fromArray(INTS, owner, at))
                        .intoArray(owner, at);
            }
        }
    }

    @Override
    void cut(Rect bounds) {
        float wPerX = (float) quad.perW.perX;
        float uPerX = (float) quad.uOverW.perX;
        float vPerX = (float) quad.vOverW.perX;
        int count = 0;
        for (int y = bounds.top; y < bounds.bottom; y++) {
            float onRow = y * perY + atOrigin;
            int right = spans.rights[y + Spans.PAD];
            for (int x = spans.lefts[y + Spans.PAD]; x < right; x += LANES) {
                int at = y * Tile.STRIDE + x;
                var columns = FloatVector.fromArray(FLOATS, COLUMNS, x);
                var nearness = columns.mul(perX).add(onRow).reinterpretAsInts().min(bounds.nearest);
                var w = FloatVector.broadcast(FLOATS, 1f).div(columns.mul(wPerX).add((float) quad.perW.at(0, y)));
                var u = columns.mul(uPerX)
                        .add((float) quad.uOverW.at(0, y))
                        .mul(w)
                        .add(Stencil.FIXER)
                        .reinterpretAsInts();
                var v = columns.mul(vPerX)
                        .add((float) quad.vOverW.at(0, y))
                        .mul(w)
                        .add(Stencil.FIXER)
                        .reinterpretAsInts();
                var row = v.lanewise(ASHR, stencil.shift).and(stencil.mask).mul(Bank.PITCH);
                row.add(u.lanewise(ASHR, stencil.shift).and(stencil.mask)).intoArray(addresses, count);
                nearness.intoArray(depths, count);
                IntVector.fromArray(INTS, INT_LANES, 0).add(at).intoArray(places, count);
                var inside = IntVector.fromArray(INTS, Lanes.FIRST, Lanes.LONGEST - (right - x));
                boolean shows = nearness.and(inside)
                        .compare(GT, IntVector.fromArray(INTS, visibility.depth, at))
                        .anyTrue();
                count += shows ? Math.min(right - x, LANES) : 0;
            }
            if (count > MAX_CANDIDATES || y == bounds.bottom - 1) {
                keepSolid(count);
                count = 0;
            }
        }
    }

    /** Leaves would make a branch here a coin toss. */
    private void keepSolid(int count) {
        int[] texels = stencil.texels;
        int[] depth = visibility.depth;
        int[] owner = visibility.surface;
        int corner = stencil.corner;
        for (int i = 0; i < count; i++) {
            int at = places[i];
            int gain = depth[at] - depths[i];
            int wins = (gain & ~depths[i] & texels[corner + addresses[i]]) >> 31;
            depth[at] -= gain & wins;
            owner[at] ^= (owner[at] ^ surface) & wins;
        }
    }

    @Override
    void offer(int y, int nearest) {
        float onRow = y * perY + atOrigin;
        int right = spans.rights[y + Spans.PAD];
        for (int x = spans.lefts[y + Spans.PAD], i = fragments.count; x < right; x += LANES, i += LANES) {
            var columns = FloatVector.fromArray(FLOATS, COLUMNS, x);
            IntVector.fromArray(INTS, INT_LANES, 0).add(y * Tile.STRIDE + x).intoArray(fragments.at, i);
            columns.intoArray(fragments.x, i);
            FloatVector.broadcast(FLOATS, (float) y).intoArray(fragments.y, i);
            columns.mul(perX).add(onRow).reinterpretAsInts().min(nearest).intoArray(fragments.depth, i);
            IntVector.broadcast(INTS, surface).intoArray(fragments.surface, i);
        }
    }
}
