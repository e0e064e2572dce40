package dev.edgepair.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.joml.Matrix3dc;

/** Finds the pages that a frame's pixels may read, from the part of each draw's box that is in view. */
final class ShadowNeeds {
    /** A filter reaches this many texels from its point, with room for rounding. */
    private static final double REACH = 2;

    /** A level's rectangle of pages may be mostly unused, but not without end. */
    private static final long MAX_CELLS = 1 << 16;

    /** Widens each level's range of depths, since a backend rounds its own way. */
    private static final double DEPTH_SLACK = 1.01;

    private static final Vec3[] WORLD_AXES = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};

    /** The needed pages of one level, within a rectangle of columns and rows that includes its far sides. */
    static final class Sheet {
        final int exponent;
        final BitSet needed = new BitSet();
        long left = Long.MAX_VALUE;
        long top = Long.MAX_VALUE;
        private long right = Long.MIN_VALUE;
        private long bottom = Long.MIN_VALUE;
        private final List<long[]> rectangles = new ArrayList<>();

        Sheet(int exponent) {
            this.exponent = exponent;
        }

        int columns() {
            return rectangles.isEmpty() ? 0 : (int) (right - left + 1);
        }

        int rows() {
            return rectangles.isEmpty() ? 0 : (int) (bottom - top + 1);
        }

        private void add(long[] rectangle) {
            rectangles.add(rectangle);
            left = Math.min(left, rectangle[0]);
            top = Math.min(top, rectangle[1]);
            right = Math.max(right, rectangle[2]);
            bottom = Math.max(bottom, rectangle[3]);
        }

        private boolean mark() {
            if (!rectangles.isEmpty() && (right - (double) left + 1) * (bottom - (double) top + 1) > MAX_CELLS) {
                return false;
            }
            for (long[] rectangle : rectangles) {
                for (long row = rectangle[1]; row <= rectangle[3]; row++) {
                    long start = (row - top) * columns() - left;
                    needed.set((int) (start + rectangle[0]), (int) (start + rectangle[2] + 1));
                }
            }
            return true;
        }
    }

    /** The view's reach along an axis, from the camera. At depth d it is from least × d + leastAtZero to the like. */
    private record Spread(Vec3 axis, double least, double leastAtZero, double most, double mostAtZero) {
        static Spread of(Frame frame, Vec3 axis) {
            Camera camera = frame.camera();
            double perColumn = axis.dot(camera.right()) / frame.scale();
            double perRow = -axis.dot(camera.up()) / frame.scale();
            double middle = perColumn * (frame.width() / 2.0 - frame.centerX())
                    + perRow * (frame.height() / 2.0 - frame.centerY());
            double half = (Math.abs(perColumn) * frame.width() + Math.abs(perRow) * frame.height()) / 2;
            double ahead = axis.dot(camera.forward());
            return camera.isOrthographic()
                    ? new Spread(axis, ahead, middle - half, ahead, middle + half)
                    : new Spread(axis, ahead + middle - half, 0, ahead + middle + half, 0);
        }
    }

    final double widthPerW;

    private final FramePlan plan;
    private final Camera camera;
    private final Vec3 forward;
    private final ShadowAxes axes;
    private final Spread[] world = new Spread[3];
    private final Spread u;
    private final Spread v;
    private final TreeMap<Integer, Sheet> sheets = new TreeMap<>();

    // The depths at which the draw in hand may be seen.
    private double nearest;
    private double farthest;

    ShadowNeeds(FramePlan plan, ShadowAxes axes, double widthPerW) {
        this.plan = plan;
        this.camera = plan.frame().camera();
        this.forward = camera.forward();
        this.axes = axes;
        this.widthPerW = widthPerW;
        for (int axis = 0; axis < 3; axis++) {
            world[axis] = Spread.of(plan.frame(), WORLD_AXES[axis]);
        }
        u = Spread.of(plan.frame(), axes.u());
        v = Spread.of(plan.frame(), axes.v());
    }

    /** False if the frame would need too many pages at this width. */
    boolean find() {
        for (Draw draw : plan.draws()) {
            if (!draw.isBackdrop()) {
                add(draw);
            }
        }
        if (!sheets.isEmpty()) {
            for (int exponent = sheets.firstKey(); exponent < sheets.lastKey(); exponent++) {
                sheets.computeIfAbsent(exponent, Sheet::new);
            }
        }
        int pages = 0;
        for (Sheet sheet : sheets.values()) {
            if (!sheet.mark()) {
                return false;
            }
            pages += sheet.needed.cardinality();
        }
        return pages <= ShadowMap.MAX_PAGES && sheets.size() <= ShadowMap.MAX_LEVELS;
    }

    /** The finest first, with none missing between. */
    List<Sheet> sheets() {
        return List.copyOf(sheets.values());
    }

    private void add(Draw draw) {
        Matrix3dc linear = draw.entry.pose().linear();
        Extent box = linear == null
                ? draw.mesh.quads.extent()
                : draw.mesh.quads.extent().transformed(linear);
        nearest = Math.max(camera.near(), least(box, draw, forward));
        farthest = most(box, draw, forward);
        for (Spread spread : world) {
            keepDepths(spread.most, spread.mostAtZero - least(box, draw, spread.axis));
            keepDepths(-spread.least, most(box, draw, spread.axis) - spread.leastAtZero);
        }
        if (nearest > farthest * DEPTH_SLACK) {
            return;
        }
        int finest = exponentAt(nearest / DEPTH_SLACK);
        int coarsest = exponentAt(farthest * DEPTH_SLACK);
        for (int exponent = finest; exponent <= coarsest; exponent++) {
            double texel = Math.scalb(1.0, exponent);
            double from = exponent == finest ? nearest : Math.max(nearest, 1.5 * texel / widthPerW / DEPTH_SLACK);
            double to = exponent == coarsest ? farthest : Math.min(farthest, 3 * texel / widthPerW * DEPTH_SLACK);
            long[] rectangle = new long[4];
            if (span(u, box, draw, from, to, texel, rectangle, 0)
                    && span(v, box, draw, from, to, texel, rectangle, 1)) {
                sheets.computeIfAbsent(exponent, Sheet::new).add(rectangle);
            }
        }
    }

    /** Keeps the depths d where perDepth × d + atZero is not negative. */
    private void keepDepths(double perDepth, double atZero) {
        if (perDepth > 1e-9) {
            nearest = Math.max(nearest, -atZero / perDepth);
        } else if (perDepth < -1e-9) {
            farthest = Math.min(farthest, -atZero / perDepth);
        }
    }

    private int exponentAt(double depth) {
        double width = widthPerW * (camera.isOrthographic() ? 1 : depth);
        return ShadowMap.exponentFor(Math.max(ShadowMap.LEAST_WIDTH, (float) width));
    }

    /** Finds the first and last page along one axis, between two depths. False if there is none. */
    private boolean span(
            Spread along, Extent box, Draw draw, double from, double to, double texel, long[] into, int at) {
        double least = Math.max(
                least(box, draw, along.axis), Math.min(along.least * from, along.least * to) + along.leastAtZero);
        double most =
                Math.min(most(box, draw, along.axis), Math.max(along.most * from, along.most * to) + along.mostAtZero);
        double eye = axes.along(along.axis, camera.x(), camera.y(), camera.z());
        into[at] = (long) Math.floor(((eye + least) / texel - REACH) / ShadowPage.STEP);
        into[at + 2] = (long) Math.floor((eye + most) / texel / ShadowPage.STEP);
        return into[at] <= into[at + 2];
    }

    private static double least(Extent box, Draw draw, Vec3 axis) {
        return axis.dot(draw.origin) - box.greatest(-axis.x(), -axis.y(), -axis.z());
    }

    private static double most(Extent box, Draw draw, Vec3 axis) {
        return axis.dot(draw.origin) + box.greatest(axis.x(), axis.y(), axis.z());
    }
}
