package dev.edgepair.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The meshes of a frame and where they stand, in any order. The engine culls and sorts them. */
public final class DrawList {
    record Entry(Mesh mesh, double x, double y, double z, boolean backdrop) {
        Entry {
            Objects.requireNonNull(mesh, "mesh");
            if (!Double.isFinite(x + y + z)) {
                throw new IllegalArgumentException("a mesh's origin must be finite");
            }
        }
    }

    final List<Entry> entries = new ArrayList<>();

    /** Adds a mesh with its origin at a point of the world. */
    public DrawList add(Mesh mesh, double x, double y, double z) {
        entries.add(new Entry(mesh, x, y, z, false));
        return this;
    }

    /** Adds a mesh that neither fog nor cutting planes touch, such as the sun. */
    public DrawList addBackdrop(Mesh mesh, double x, double y, double z) {
        entries.add(new Entry(mesh, x, y, z, true));
        return this;
    }
}
