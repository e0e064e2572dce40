package dev.edgepair.internal.level;

import dev.edgepair.internal.mesh.SectionMesh;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * An order to light and mesh some of a column.
 *
 * @param wanted takes the y of a section
 * @param isWhole whether that is all that the column lacks
 * @param before the column's present meshes, for reuse
 */
record MeshJob(ShownColumn column, IntPredicate wanted, boolean isWhole, List<SectionMesh> before, long orderedAt) {}
