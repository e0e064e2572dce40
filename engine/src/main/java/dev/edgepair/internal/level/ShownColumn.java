package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.mesh.SectionMesh;
import dev.edgepair.internal.world.ChunkPos;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The sections of a column that a view has meshed, which may be only some. Times are ticks of the view's count of changes:
 * a mesh is fresh if it was ordered no earlier than the last change near its column.
 */
final class ShownColumn implements AutoCloseable {
    private static final long NEVER = -1;

    final ChunkPos pos;

    /** From the bottom up. */
    final List<ShownSection> sections = new ArrayList<>();

    long changedAt;

    /** Whether it is a hole, since its source failed. */
    boolean failed;

    private long wholeAt = NEVER;
    private boolean closed;

    ShownColumn(ChunkPos pos) {
        this.pos = pos;
    }

    /** Whether all of it has been meshed, if not since the last change. */
    boolean hasBeenWhole() {
        return wholeAt != NEVER;
    }

    boolean isFresh() {
        return wholeAt >= changedAt;
    }

    /** Whether the section at a height is missing or stale, or is shown though its blocks are gone. */
    boolean needs(int sectionY, Column blocks) {
        if (isFresh()) {
            return false;
        }
        for (int i = 0; i < sections.size(); i++) {
            if (sections.get(i).made.y() == sectionY) {
                return sections.get(i).orderedAt < changedAt;
            }
        }
        return blocks.section(sectionY) != null;
    }

    /** @param wanted null for the whole column */
    MeshJob job(@Nullable IntPredicate wanted, long now) {
        List<SectionMesh> before = new ArrayList<>();
        for (ShownSection section : sections) {
            before.add(section.made);
        }
        return new MeshJob(this, wanted, before, now);
    }

    /** Takes in what a job made, but for sections that a later job has made already. Returns whether any was replaced. */
    boolean accept(MeshJob job, List<SectionMesh> meshes) {
        if (closed || job.orderedAt() < wholeAt) {
            return false;
        }
        Map<Integer, ShownSection> after = new TreeMap<>();
        for (SectionMesh made : meshes) {
            after.put(made.y(), new ShownSection(pos, made, job.orderedAt()));
        }
        int kept = 0;
        for (ShownSection old : sections) {
            ShownSection fresh = after.get(old.made.y());
            if (fresh != null && fresh.made.fingerprint() == old.made.fingerprint()) {
                old.orderedAt = Math.max(old.orderedAt, job.orderedAt());
            } else if (old.orderedAt <= job.orderedAt() && (fresh != null || job.wants(old.made.y()))) {
                old.close();
                continue;
            }
            after.put(old.made.y(), old);
            kept++;
        }
        boolean replaced = kept != sections.size() || kept != after.size();
        sections.clear();
        sections.addAll(after.values());
        wholeAt = job.isWhole() ? job.orderedAt() : wholeAt;
        failed = false;
        return replaced;
    }

    @Override
    public void close() {
        closed = true;
        sections.forEach(ShownSection::close);
        sections.clear();
    }
}
