package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.model.Sides;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Layer;
import java.util.ArrayList;
import java.util.List;

/** The space that a block takes: its boxes, and the sides of its cell that it closes. */
final class BlockBounds {
    private static final float MIN_THICKNESS = 1 / 16f;
    private static final int MAX_BOXES = 24;

    private BlockBounds() {}

    /** The boxes cut to the cell and given some thickness, less those inside another; or one box about them all. */
    static List<float[]> tidy(List<float[]> boxes, boolean asOne) {
        List<float[]> kept = new ArrayList<>();
        for (float[] raw : boxes) {
            float[] box = new float[6];
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = Math.max(0, Math.min(1 - MIN_THICKNESS, raw[axis]));
                box[axis + 3] = Math.min(1, Math.max(box[axis] + MIN_THICKNESS, raw[axis + 3]));
            }
            if (!kept.isEmpty() && (asOne || boxes.size() > MAX_BOXES)) {
                float[] all = kept.get(0);
                for (int axis = 0; axis < 3; axis++) {
                    all[axis] = Math.min(all[axis], box[axis]);
                    all[axis + 3] = Math.max(all[axis + 3], box[axis + 3]);
                }
            } else {
                addUnlessHeld(box, kept);
            }
        }
        return kept;
    }

    private static void addUnlessHeld(float[] box, List<float[]> kept) {
        for (int i = kept.size() - 1; i >= 0; i--) {
            if (holds(kept.get(i), box)) {
                return;
            }
            if (holds(box, kept.get(i))) {
                kept.remove(i);
            }
        }
        kept.add(box);
    }

    private static boolean holds(float[] outer, float[] inner) {
        boolean holds = true;
        for (int axis = 0; axis < 3; axis++) {
            holds &= outer[axis] <= inner[axis] && outer[axis + 3] >= inner[axis + 3];
        }
        return holds;
    }

    /** A bit for each direction whose side solid quads fill. They do not overlap, so their areas add up. */
    static int coveredSides(List<ModelQuad> quads) {
        float[] areas = new float[6];
        for (ModelQuad quad : quads) {
            if (quad.material().layer() == Layer.SOLID) {
                areas[quad.face().ordinal()] += areaOnSide(quad.positions(), quad.face());
            }
        }
        int sides = 0;
        for (int side = 0; side < areas.length; side++) {
            sides |= areas[side] > 0.9999f ? 1 << side : 0;
        }
        return sides;
    }

    private static float areaOnSide(float[] corners, Direction side) {
        float plane = Sides.isPositive(side) ? 1 : 0;
        float area = 1;
        for (int axis = 0; axis < 3; axis++) {
            // Corners 0 and 2 are opposite.
            float first = corners[axis];
            float third = corners[6 + axis];
            if (axis != side.axis()) {
                area *= Math.max(0, Math.min(1, Math.max(first, third)) - Math.max(0, Math.min(first, third)));
            } else if (first != plane || third != plane) {
                return 0;
            }
        }
        return area;
    }
}
