package dev.edgepair.internal.level;

import dev.edgepair.internal.mesh.Sightlines;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sections that a ray from the eye might reach. A ray never turns back along an axis, and crosses a section
 * only between sides that open space joins, so one sweep outward from the eye finds them all.
 */
final class SectionSweep {
    /** A grid larger than this holds builds far apart, and sweeping it would cost more than it saves. */
    private static final long MAX_CELLS = 1 << 20;

    /** How many blocks about the eye are worth testing for whether the near plane cuts one. */
    private static final long MAX_NEAR_BLOCKS = 1 << 10;

    /** From a section's middle to its side, and a little more for models that overhang. */
    private static final double HALF_SECTION = 9;

    private static final int EYE = 1 << 6;

    private final LoadedWorld world;
    private final int[] min = new int[3];
    private final int[] size = new int[3];
    private final int[] strides = new int[3];
    private final int[] eye = new int[3];
    private final int[] at = new int[3];

    /** The four sides of the frustum, each as a normal and the reach of a section along it. */
    private final double[] frustum = new double[16];

    private @Nullable ShownSection[] grid = new ShownSection[0];

    /** For each cell, the sides by which rays come in. */
    private byte[] entries = new byte[0];

    private int cells;

    SectionSweep(LoadedWorld world) {
        this.world = world;
    }

    /** Takes in the sections that are shown now. */
    void arrange(Collection<List<ShownSection>> columns) {
        Arrays.fill(grid, 0, cells, null);
        Arrays.fill(min, Integer.MAX_VALUE);
        int[] max = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
        for (List<ShownSection> column : columns) {
            for (int i = 0; i < column.size(); i++) {
                locate(column.get(i));
                for (int axis = 0; axis < 3; axis++) {
                    min[axis] = Math.min(min[axis], at[axis]);
                    max[axis] = Math.max(max[axis], at[axis]);
                }
            }
        }
        long volume = 1;
        for (int axis = 0; axis < 3; axis++) {
            size[axis] = max[axis] < min[axis] ? 0 : max[axis] - min[axis] + 1;
            strides[axis] = (int) volume;
            volume = Math.min(MAX_CELLS + 1, volume * size[axis]);
        }
        cells = volume > MAX_CELLS ? 0 : (int) volume;
        if (cells > grid.length) {
            grid = new ShownSection[cells + cells / 4];
            entries = new byte[grid.length];
        }
        for (List<ShownSection> column : columns) {
            for (int i = 0; i < column.size() && cells > 0; i++) {
                locate(column.get(i));
                grid[at[0] - min[0] + (at[1] - min[1]) * strides[1] + (at[2] - min[2]) * strides[2]] = column.get(i);
            }
        }
    }

    private void locate(ShownSection section) {
        at[0] = section.pos.x();
        at[1] = section.made.y();
        at[2] = section.pos.z();
    }

    /** False where rays do not start from one point in the open, so that anything might be seen. */
    boolean canCull(Frame frame) {
        return cells > 0 && !frame.camera().isOrthographic() && frame.planes().isEmpty() && !nearPlaneMayCut(frame);
    }

    /** Solid blocks have no faces inside, so an eye in one, or a near plane through one, sees into the rock. */
    private boolean nearPlaneMayCut(Frame frame) {
        double across = Math.max(frame.centerX(), frame.width() - frame.centerX()) / frame.scale();
        double up = Math.max(frame.centerY(), frame.height() - frame.centerY()) / frame.scale();
        Camera camera = frame.camera();
        double reach = camera.near() * Math.sqrt(1 + across * across + up * up);
        double[] position = {camera.x(), camera.y(), camera.z()};
        int[] first = new int[3];
        int[] count = new int[3];
        double blocks = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.max(16.0 * min[axis], Math.floor(position[axis] - reach));
            double high = Math.min(16.0 * (min[axis] + size[axis]), Math.floor(position[axis] + reach) + 1);
            first[axis] = (int) low;
            count[axis] = (int) Math.max(0, high - low);
            blocks *= count[axis];
        }
        boolean cuts = blocks > MAX_NEAR_BLOCKS;
        for (int i = 0; i < blocks && !cuts; i++) {
            int row = i / count[0];
            cuts = world.look(first[0] + i % count[0], first[1] + row % count[1], first[2] + row / count[1])
                    .isOpaqueCube();
        }
        return cuts;
    }

    /** Visits each section that may be seen, in an order that depends only on the frame and the sections. */
    void sweep(Frame frame, Consumer<ShownSection> visitor) {
        Camera camera = frame.camera();
        eye[0] = (int) Math.floor(camera.x() / 16 - min[0]);
        eye[1] = (int) Math.floor(camera.y() / 16 - min[1]);
        eye[2] = (int) Math.floor(camera.z() / 16 - min[2]);
        setSide(0, frame, camera.right(), 1, frame.centerX());
        setSide(1, frame, camera.right(), -1, frame.width() - frame.centerX());
        setSide(2, frame, camera.up(), -1, frame.centerY());
        setSide(3, frame, camera.up(), 1, frame.height() - frame.centerY());
        Arrays.fill(entries, 0, cells, (byte) 0);
        for (int k = 0; k < size[2]; k++) {
            int fromZ = moveOutward(2, k);
            for (int j = 0; j < size[1]; j++) {
                int fromY = moveOutward(1, j);
                for (int i = 0; i < size[0]; i++) {
                    int fromOutside = moveOutward(0, i) | fromY | fromZ;
                    int cell = at[0] + at[1] * strides[1] + at[2] * strides[2];
                    int entered = entries[cell] | (i + j + k == 0 && fromOutside == 0 ? EYE : fromOutside);
                    if (entered != 0 && inFrustum(camera)) {
                        visit(cell, entered, visitor);
                    }
                }
            }
        }
    }

    /** Moves to the nth cell along an axis, counting away from the eye. Returns its side toward an eye off the grid. */
    private int moveOutward(int axis, int n) {
        int start = Math.max(0, Math.min(size[axis] - 1, eye[axis]));
        at[axis] = start + n < size[axis] ? start + n : size[axis] - 1 - n;
        return n > 0 || start == eye[axis] ? 0 : 1 << 2 * axis + (eye[axis] < 0 ? 0 : 1);
    }

    private void visit(int cell, int entered, Consumer<ShownSection> visitor) {
        ShownSection section = grid[cell];
        int exits = Sightlines.ALL_SIDES;
        if (section != null) {
            visitor.accept(section);
            exits = entered == EYE ? exits : section.made.sightlines().exits(entered);
        }
        for (int axis = 0; axis < 3; axis++) {
            int backward = 1 << 2 * axis;
            int forward = 2 << 2 * axis;
            if ((exits & backward) != 0 && at[axis] <= eye[axis] && at[axis] > 0) {
                entries[cell - strides[axis]] |= (byte) forward;
            }
            if ((exits & forward) != 0 && at[axis] >= eye[axis] && at[axis] < size[axis] - 1) {
                entries[cell + strides[axis]] |= (byte) backward;
            }
        }
    }

    private void setSide(int side, Frame frame, Vec3 axis, int sign, double pixels) {
        Vec3 normal = new Vec3(0, 0, 0).plus(axis, sign).plus(frame.camera().forward(), pixels / frame.scale());
        frustum[4 * side] = normal.x();
        frustum[4 * side + 1] = normal.y();
        frustum[4 * side + 2] = normal.z();
        frustum[4 * side + 3] = HALF_SECTION * (Math.abs(normal.x()) + Math.abs(normal.y()) + Math.abs(normal.z()));
    }

    private boolean inFrustum(Camera camera) {
        double x = 16.0 * (min[0] + at[0]) + 8 - camera.x();
        double y = 16.0 * (min[1] + at[1]) + 8 - camera.y();
        double z = 16.0 * (min[2] + at[2]) + 8 - camera.z();
        for (int i = 0; i < frustum.length; i += 4) {
            if (frustum[i] * x + frustum[i + 1] * y + frustum[i + 2] * z + frustum[i + 3] < 0) {
                return false;
            }
        }
        return true;
    }
}
