package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;

import dev.edgepair.render.Draw;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Sets up a few quads at once, a lane to each: what the {@link Projector} finds, and through {@link VectorFlatQuads} what
 * {@link FlatQuad#project} does, to the bit. One after another, each would wait for its own divisions.
 */
public final class VectorProjector {
    /** The length of a plane of any of the arrays: the most quads at once. */
    public static final int PLANE = Lanes.SLACK;

    // Planes of floats, each followed by those of the other three corners.
    public static final int SCREEN_X = 0;
    public static final int SCREEN_Y = 4 * PLANE;
    private static final int X = 8 * PLANE;
    private static final int Y = 12 * PLANE;
    private static final int Z = 16 * PLANE;
    private static final int NEARNESS = 20 * PLANE;

    // Planes of ints. The last is negative for a quad that must be clipped or dropped.
    private static final int LEFT = 0;
    private static final int RIGHT = PLANE;
    private static final int TOP = 2 * PLANE;
    private static final int BOTTOM = 3 * PLANE;
    private static final int NEAREST = 4 * PLANE;
    private static final int ASTRAY = 5 * PLANE;

    private static final float SUBPIXELS = Projector.SUBPIXELS;

    public final float[] corners = new float[NEARNESS + 4 * PLANE];
    private final int[] boxes = new int[ASTRAY + PLANE];
    private final Projector projector;
    private final VectorFlatQuads flats;
    private final Kernel projecting = new Projecting();
    private final Kernel bounding = new Bounding();
    private View view;

    /** @param projector is aimed at the tile in hand */
    public VectorProjector(Projector projector, View view) {
        this.projector = projector;
        this.view = view;
        flats = new VectorFlatQuads(projector, view);
    }

    /** Sets up quads of one layer, at some offsets from an entry of a draw that has no transform. */
    public void project(View newView, Draw draw, SoftMesh mesh, int firstEntry, int[] offsets, int count) {
        view = newView;
        Quads quads = mesh.quads;
        float[] into = corners;
        int quad = 0;
        for (int lane = 0; lane < count; lane = Kernel.next(lane)) {
            quad = mesh.quadOf(firstEntry + offsets[lane]);
            for (int corner = 3; corner >= 0; corner--) {
                float x = quads.x(quad, corner) + draw.x();
                float y = quads.y(quad, corner) + draw.y();
                float z = quads.z(quad, corner) + draw.z();
                into[Z + corner * PLANE + lane] = z;
                into[X + corner * PLANE + lane] = x;
                into[Y + corner * PLANE + lane] = y;
                flats.setCorner(lane, corner, x, y, z);
            }
        }
        projecting.run(count);
        bounding.run(count);
        flats.project(view, mesh.materials[quads.material(quad)].layer(), count);
    }

    /** Whether a lane's quad lies wholly past the near plane and inside the guard band. If so, it is bounded. */
    public boolean bound(int lane, Rect bounds) {
        boolean clear = boxes[ASTRAY + lane] >= 0;
        bounds.set(
                boxes[LEFT + lane],
                boxes[TOP + lane],
                boxes[RIGHT + lane],
                boxes[BOTTOM + lane],
                boxes[NEAREST + lane]);
        return clear;
    }

    public void outline(int lane, Outline outline) {
        for (int corner = 3; corner >= 0; corner--) {
            outline.y[corner] = corners[SCREEN_Y + corner * PLANE + lane];
            outline.x[corner] = corners[SCREEN_X + corner * PLANE + lane];
        }
        outline.count = 4;
    }

    /** As {@link Quad#isLevel}. */
    public boolean isLevel(int lane) {
        return corners[Y + lane] == corners[Y + 2 * PLANE + lane]
                && corners[Y + PLANE + lane] == corners[Y + 3 * PLANE + lane];
    }

    /** As {@link FlatQuad#project}, for a quad whose base is corner 0. */
    public boolean flatten(int lane, Material material, FlatQuad flat) {
        return flats.read(lane, material, flat);
    }

    private final class Projecting extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            float[] all = corners;
            View by = view;
            for (int lane = 0, corner = 0;
                    lane < count;
                    corner = corner + PLANE & 4 * PLANE - 1, lane += LANES & corner - 1 >> 31) {
                int at = corner + lane;
                var x = FloatVector.fromArray(FLOATS, all, X + at);
                var y = FloatVector.fromArray(FLOATS, all, Y + at);
                var z = FloatVector.fromArray(FLOATS, all, Z + at);
                var depth = x.mul(by.depthFromX).add(y.mul(by.depthFromY)).add(z.mul(by.depthFromZ));
                var perW = FloatVector.broadcast(FLOATS, 1f)
                        .div(depth.mul(by.perspective).add(by.parallel));
                var across = x.mul(by.xFromX).add(y.mul(by.xFromY)).add(z.mul(by.xFromZ));
                var down = x.mul(by.yFromX).add(y.mul(by.yFromY)).add(z.mul(by.yFromZ));
                across.mul(perW).add(projector.centerX).intoArray(all, SCREEN_X + at);
                down.mul(perW).add(projector.centerY).intoArray(all, SCREEN_Y + at);
                var nearness = perW.mul(by.perspective).sub(depth.sub(by.far).mul(by.parallel));
                var before = depth.sub(by.near).reinterpretAsInts().and(Integer.MIN_VALUE);
                before.or(nearness.reinterpretAsInts()).reinterpretAsFloats().intoArray(all, NEARNESS + at);
            }
        }

        @Override
        public void rehearse(int round) {
            run(1);
        }
    }

    private final class Bounding extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            float[] all = corners;
            int[] into = boxes;
            int swell = projector.swell;
            for (int lane = 0; lane < count; lane += LANES) {
                var first = FloatVector.fromArray(FLOATS, all, NEARNESS + lane).reinterpretAsInts();
                var second = FloatVector.fromArray(FLOATS, all, NEARNESS + PLANE + lane)
                        .reinterpretAsInts();
                var third = FloatVector.fromArray(FLOATS, all, NEARNESS + 2 * PLANE + lane)
                        .reinterpretAsInts();
                var last = FloatVector.fromArray(FLOATS, all, NEARNESS + 3 * PLANE + lane)
                        .reinterpretAsInts();
                first.max(second).max(third.max(last)).add(Rect.TIE_MARGIN).intoArray(into, NEAREST + lane);
                first.or(second).or(third.or(last)).intoArray(into, ASTRAY + lane);
                for (int axis = 0; axis < 2; axis = axis + 1 & Integer.MAX_VALUE) {
                    int at = SCREEN_X + axis * SCREEN_Y + lane;
                    var a = FloatVector.fromArray(FLOATS, all, at)
                            .mul(SUBPIXELS)
                            .add(ROUNDER)
                            .reinterpretAsInts();
                    var b = FloatVector.fromArray(FLOATS, all, at + PLANE)
                            .mul(SUBPIXELS)
                            .add(ROUNDER)
                            .reinterpretAsInts();
                    var c = FloatVector.fromArray(FLOATS, all, at + 2 * PLANE)
                            .mul(SUBPIXELS)
                            .add(ROUNDER)
                            .reinterpretAsInts();
                    var d = FloatVector.fromArray(FLOATS, all, at + 3 * PLANE)
                            .mul(SUBPIXELS)
                            .add(ROUNDER)
                            .reinterpretAsInts();
                    var least = a.min(b).min(c.min(d)).max(0);
                    var most = a.max(b).max(c.max(d)).max(0);
                    var astray = least.sub(projector.leastGuarded[axis])
                            .or(most.sub(projector.mostGuarded[axis] + 1).not());
                    astray.or(IntVector.fromArray(INTS, into, ASTRAY + lane)).intoArray(into, ASTRAY + lane);
                    var start = least.add(Projector.SUBPIXELS - 1 - swell - ROUNDER_BITS)
                            .max(0)
                            .lanewise(ASHR, Projector.SUBPIXEL_BITS);
                    var end = most.add(Projector.SUBPIXELS - 1 + swell - ROUNDER_BITS)
                            .max(0)
                            .lanewise(ASHR, Projector.SUBPIXEL_BITS);
                    start.min(projector.sides[axis]).intoArray(into, LEFT + axis * TOP + lane);
                    end.min(projector.sides[axis]).intoArray(into, RIGHT + axis * TOP + lane);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * (PLANE - 1));
        }
    }
}
