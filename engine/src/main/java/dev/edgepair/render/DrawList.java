package dev.edgepair.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4dc;

/**
 * The meshes of a frame and where they stand, in any order. The engine culls and sorts them. Any one thread at a time
 * may fill a list.
 */
public final class DrawList {
    /** The tint that changes nothing. */
    public static final int UNTINTED = 0xFFFFFFFF;

    record Entry(int index, Mesh mesh, double x, double y, double z, Pose pose, boolean backdrop) {
        Entry {
            Objects.requireNonNull(mesh, "mesh");
            if (!Double.isFinite(x + y + z)) {
                throw new IllegalArgumentException("a mesh's origin must be finite");
            }
        }
    }

    final List<Entry> entries = new ArrayList<>();
    final List<Entry> unseenCasters = new ArrayList<>();

    /** Adds a mesh with its origin at a point of the world. */
    public DrawList add(Mesh mesh, double x, double y, double z) {
        entries.add(new Entry(size(), mesh, x, y, z, Pose.PLAIN, false));
        return this;
    }

    /** Adds a mesh under an affine transform from its own coordinates to the world's. The matrix is copied. */
    public DrawList add(Mesh mesh, Matrix4dc transform) {
        return add(mesh, transform, QuadsBuilder.SKY_LIT, UNTINTED);
    }

    /**
     * Adds a transformed mesh that takes the light of the place where it stands, as a creature does.
     *
     * @param light {@code 0xSSRRGGBB}, as for a corner. It stands in for the open sky, so a corner's share of the sky
     *     becomes its share of this light. A corner's own light stays.
     * @param tint {@code 0xAARRGGBB} that multiplies the tint of each material
     */
    public DrawList add(Mesh mesh, Matrix4dc transform, int light, int tint) {
        return add(mesh, transform, Pose.of(transform, light, tint), false);
    }

    /** Adds a mesh that neither fog nor cutting planes touch, such as the sun. */
    public DrawList addBackdrop(Mesh mesh, double x, double y, double z) {
        entries.add(new Entry(size(), mesh, x, y, z, Pose.PLAIN, true));
        return this;
    }

    /** Adds a backdrop that is placed and lit as by {@link #add(Mesh, Matrix4dc, int, int)}, such as a held block. */
    public DrawList addBackdrop(Mesh mesh, Matrix4dc transform, int light, int tint) {
        return add(mesh, transform, Pose.of(transform, light, tint), true);
    }

    private DrawList add(Mesh mesh, Matrix4dc transform, Pose pose, boolean backdrop) {
        entries.add(new Entry(size(), mesh, transform.m30(), transform.m31(), transform.m32(), pose, backdrop));
        return this;
    }

    /**
     * Adds a mesh that is known to be hidden, for its shadow alone. Those added in the other ways cast shadows too,
     * whether or not they are in view.
     */
    public DrawList addCaster(Mesh mesh, double x, double y, double z) {
        unseenCasters.add(new Entry(-1, mesh, x, y, z, Pose.PLAIN, false));
        return this;
    }

    /** How many meshes were added to be seen, which is the {@link Pick#entry} of the next. */
    public int size() {
        return entries.size();
    }
}
