package dev.edgepair.internal.level;

import dev.edgepair.internal.mesh.SectionMesh;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An order to light and mesh some of a column.
 *
 * @param wanted takes the y of a section; null for all
 * @param before the column's present meshes, for reuse
 */
record MeshJob(ShownColumn column, @Nullable IntPredicate wanted, List<SectionMesh> before, long orderedAt) {
    boolean isWhole() {
        return wanted == null;
    }

    boolean wants(int sectionY) {
        return wanted == null || wanted.test(sectionY);
    }
}
