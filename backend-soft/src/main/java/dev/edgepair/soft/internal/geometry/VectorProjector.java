package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.render.Draw;
import dev.edgepair.soft.internal.math.Apart;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** A lane for each quad. */
final class VectorProjector extends Projector {
    private final List<Consumer<Projector>> bounding = List.of(
            self -> boundAxis(screenX, lefts, rights, width, guardLeft, guardRight, verdicts),
            self -> boundAxis(screenY, tops, bottoms, height, guardTop, guardBottom, nearests),
            self -> judge());

    static Projector make() {
        return new VectorProjector();
    }

    @Override
    void transform(View view, Draw draw, SoftMesh mesh, int from, int to, int length) {
        float[] corners = mesh.corners;

        // One flat loop over vectors and corners: the batches are too short to pay for entering two.
        for (int step = 0, steps = 4 * ((length + LANES - 1) / LANES); step < steps; step++) {
            int first = (step >> 2) * LANES;
            int block = first & -SoftMesh.BLOCK_QUADS;
            int run = Math.min(SoftMesh.BLOCK_QUADS, length - block);
            int source = SoftMesh.QUAD_FLOATS * (from + block) + 3 * (step & 3) * run + first - block;
            int target = (step & 3) * capacity + to + first;
            var x = FloatVector.fromArray(FLOATS, corners, source).add(draw.x());
            var y = FloatVector.fromArray(FLOATS, corners, source + run).add(draw.y());
            var z = FloatVector.fromArray(FLOATS, corners, source + 2 * run).add(draw.z());
            var depth = x.mul(view.depthFromX).add(y.mul(view.depthFromY)).add(z.mul(view.depthFromZ));
            var perW = FloatVector.broadcast(FLOATS, 1f)
                    .div(depth.mul(view.perspective).add(view.parallel));
            x.mul(view.xFromX).add(z.mul(view.xFromZ)).mul(perW).add(centerX).intoArray(screenX, target);
            var down = x.mul(view.yFromX).add(y.mul(view.yFromY)).add(z.mul(view.yFromZ));
            down.mul(perW).add(centerY).intoArray(screenY, target);
            var flat = FloatVector.broadcast(FLOATS, view.far).sub(depth).mul(view.parallel);
            var before = depth.sub(view.near).reinterpretAsInts().and(Integer.MIN_VALUE);
            perW.mul(view.perspective).add(flat).reinterpretAsInts().or(before).intoArray(nearness, target);
        }
    }

    @Override
    void bound() {
        Apart.runAll(bounding, this);
    }

    /** Leaves a negative number in {@code unguarded} for each quad that passes the guard band on this axis. */
    private void boundAxis(float[] screen, int[] firsts, int[] ends, int size, int low, int high, int[] unguarded) {
        int firstOrigin = ROUNDER_BITS + swell - (SUBPIXELS - 1);
        int endOrigin = ROUNDER_BITS - swell - (SUBPIXELS - 1);
        for (int i = 0; i < count; i += LANES) {
            var a = FloatVector.fromArray(FLOATS, screen, i)
                    .mul(SUBPIXELS)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            var b = FloatVector.fromArray(FLOATS, screen, i + capacity)
                    .mul(SUBPIXELS)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            var c = FloatVector.fromArray(FLOATS, screen, i + 2 * capacity)
                    .mul(SUBPIXELS)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            var d = FloatVector.fromArray(FLOATS, screen, i + 3 * capacity)
                    .mul(SUBPIXELS)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            var least = a.min(b).min(c.min(d));
            var most = a.max(b).max(c.max(d));
            least.max(firstOrigin)
                    .sub(firstOrigin)
                    .lanewise(ASHR, SUBPIXEL_BITS)
                    .min(size)
                    .intoArray(firsts, i);
            most.max(endOrigin)
                    .sub(endOrigin)
                    .lanewise(ASHR, SUBPIXEL_BITS)
                    .min(size)
                    .intoArray(ends, i);
            least.sub(low)
                    .or(least)
                    .or(IntVector.broadcast(INTS, high).sub(most))
                    .intoArray(unguarded, i);
        }
    }

    /** Works in sign bits: each of the named vectors is negative where its name is true. */
    private void judge() {
        for (int i = 0; i < count; i += LANES) {
            var a = IntVector.fromArray(INTS, nearness, i);
            var b = IntVector.fromArray(INTS, nearness, i + capacity);
            var c = IntVector.fromArray(INTS, nearness, i + 2 * capacity);
            var d = IntVector.fromArray(INTS, nearness, i + 3 * capacity);
            var unguarded = IntVector.fromArray(INTS, verdicts, i).or(IntVector.fromArray(INTS, nearests, i));
            var anyBefore = a.or(b).or(c.or(d));
            var allBefore = a.max(b).max(c.max(d));
            var holdsCentre = IntVector.fromArray(INTS, lefts, i)
                    .sub(IntVector.fromArray(INTS, rights, i))
                    .and(IntVector.fromArray(INTS, tops, i).sub(IntVector.fromArray(INTS, bottoms, i)));
            var keep = holdsCentre.or(anyBefore).and(allBefore.not());
            var clip = unguarded.or(anyBefore).and(keep);
            allBefore.intoArray(nearests, i);
            keep.lanewise(LSHR, 31).or(clip.lanewise(ASHR, 31).and(CLIP)).intoArray(verdicts, i);
        }
    }
}
