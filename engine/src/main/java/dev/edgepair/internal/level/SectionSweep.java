package dev.edgepair.internal.level;

import dev.edgepair.internal.mesh.Sightlines;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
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

    private static final int EYE = 1 << 6;
    private static final byte VISITED = -1;

    private final LoadedWorld world;
    private final int[] min = new int[3];
    private final int[] size = new int[3];
    private final int[] strides = new int[3];
    private final int[] eye = new int[3];
    private final int[] at = new int[3];

    private @Nullable ShownSection[] grid = new ShownSection[0];

    /** For each cell, the sides by which rays come in. */
    private byte[] entries = new byte[0];

    private int cells;

    SectionSweep(LoadedWorld world) {
        this.world = world;
    }

    /** Takes in the sections that are shown now. */
    void arrange(Collection<ShownColumn> columns) {
        Arrays.fill(grid, 0, cells, null);
        Arrays.fill(min, Integer.MAX_VALUE);
        int[] max = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
        for (ShownColumn shown : columns) {
            List<ShownSection> column = shown.sections;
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
        for (ShownColumn shown : columns) {
            List<ShownSection> column = shown.sections;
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
        return cells > 0
                && !frame.camera().isOrthographic()
                && frame.planes().isEmpty()
                && !NearPlane.mayCut(frame, world::peeksRock);
    }

    /** Visits each section that may be seen, in an order that depends only on the frame and the sections. */
    void sweep(Frame frame, Consumer<ShownSection> visitor) {
        Camera camera = frame.camera();
        eye[0] = (int) Math.floor(camera.x() / 16 - min[0]);
        eye[1] = (int) Math.floor(camera.y() / 16 - min[1]);
        eye[2] = (int) Math.floor(camera.z() / 16 - min[2]);
        var frustum = new Frustum(frame);
        Arrays.fill(entries, 0, cells, (byte) 0);
        for (int k = 0; k < size[2]; k++) {
            int fromZ = moveOutward(2, k);
            for (int j = 0; j < size[1]; j++) {
                int fromY = moveOutward(1, j);
                for (int i = 0; i < size[0]; i++) {
                    int fromOutside = moveOutward(0, i) | fromY | fromZ;
                    int cell = at[0] + at[1] * strides[1] + at[2] * strides[2];
                    int entered = entries[cell] | (i + j + k == 0 && fromOutside == 0 ? EYE : fromOutside);
                    if (entered != 0 && frustum.touchesSection(min[0] + at[0], min[1] + at[1], min[2] + at[2])) {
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
        entries[cell] = VISITED;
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

    /** Visits the sections that the last sweep left out. */
    void forEachUnseen(Consumer<ShownSection> visitor) {
        for (int cell = 0; cell < cells; cell++) {
            ShownSection section = grid[cell];
            if (section != null && entries[cell] != VISITED) {
                visitor.accept(section);
            }
        }
    }
}
