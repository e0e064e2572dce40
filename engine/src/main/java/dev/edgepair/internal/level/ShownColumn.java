package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.mesh.SectionMesh;
import dev.edgepair.internal.world.ChunkPos;
import java.util.ArrayList;
import java.util.BitSet;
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

    /** Whether it is a hole, since its source failed. */
    boolean failed;

    private long changedAt;

    /** The sections that changes have reached since it was last fresh. */
    private SectionSpan stale = SectionSpan.NONE;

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

    void outdate(SectionSpan reached, long now) {
        stale = stale.union(reached);
        changedAt = now;
    }

    /** Whether there has been a change since a job was ordered. */
    boolean hasOutrun(MeshJob job) {
        return job.orderedAt() < changedAt;
    }

    /** A job that leaves all of it fresh. */
    MeshJob wholeJob(long now) {
        SectionSpan lacking = hasBeenWhole() ? stale : SectionSpan.ALL;
        return new MeshJob(this, lacking::holds, true, meshes(), now);
    }

    MeshJob job(IntPredicate wanted, long now) {
        return new MeshJob(this, wanted, false, meshes(), now);
    }

    /**
     * A job for those of some sections that are not fresh, or null if all are.
     *
     * @param seen by their places above the lowest of {@code blocks}
     */
    @Nullable
    MeshJob jobFor(Column blocks, BitSet seen, long now) {
        if (isFresh()) {
            return null;
        }
        int lowest = blocks.minSection();
        // A painting reaches past its section, and a section that an edit emptied may lie outside the column.
        if (!blocks.chunk().decorations().isEmpty() || showsAnyOutside(lowest, blocks.maxSection())) {
            return wholeJob(now);
        }
        var needed = new BitSet();
        for (int i = seen.nextSetBit(0); i >= 0; i = seen.nextSetBit(i + 1)) {
            needed.set(i, needs(lowest + i, blocks));
        }
        return needed.isEmpty() ? null : job(y -> y >= lowest && needed.get(y - lowest), now);
    }

    private boolean showsAnyOutside(int minSection, int maxSection) {
        return !sections.isEmpty()
                && (sections.get(0).made.y() < minSection
                        || sections.get(sections.size() - 1).made.y() >= maxSection);
    }

    /** Whether the section at a height is missing or stale, or is shown though its blocks are gone. */
    private boolean needs(int sectionY, Column blocks) {
        for (int i = 0; i < sections.size(); i++) {
            if (sections.get(i).made.y() == sectionY) {
                return sections.get(i).orderedAt < changedAt && stale.holds(sectionY);
            }
        }
        return blocks.section(sectionY) != null;
    }

    private List<SectionMesh> meshes() {
        List<SectionMesh> meshes = new ArrayList<>();
        for (ShownSection section : sections) {
            meshes.add(section.made);
        }
        return meshes;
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
            } else if (old.orderedAt <= job.orderedAt()
                    && (fresh != null || job.wanted().test(old.made.y()))) {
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
        stale = isFresh() ? SectionSpan.NONE : stale;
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
