package dev.edgepair.internal.level;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects edits. A section is copied when it is first written after being handed out, so that an edit and a snapshot
 * are both cheap. Not thread-safe.
 */
public final class EditLog {
    /** Overlays that were handed out, and so never change. */
    private final Map<ChunkPos, Chunk> sealed;

    /** The sections written since. */
    private final Map<ChunkPos, Chunk> drafts = new HashMap<>();

    public EditLog(EditSet start) {
        sealed = new HashMap<>(start.overlays);
    }

    public void fill(Box box, BlockState state) {
        for (int chunkZ = box.minZ() >> 4; chunkZ <= box.maxZ() - 1 >> 4; chunkZ++) {
            for (int chunkX = box.minX() >> 4; chunkX <= box.maxX() - 1 >> 4; chunkX++) {
                Chunk draft = drafts.computeIfAbsent(new ChunkPos(chunkX, chunkZ), Chunk::new);
                for (int sectionY = box.minY() >> 4; sectionY <= box.maxY() - 1 >> 4; sectionY++) {
                    fill(draft, sectionY, box.moved(-chunkX << 4, -sectionY << 4, -chunkZ << 4), state);
                }
            }
        }
    }

    private void fill(Chunk draft, int sectionY, Box local, BlockState state) {
        boolean whole = Math.max(local.minX(), Math.max(local.minY(), local.minZ())) <= 0
                && Math.min(local.maxX(), Math.min(local.maxY(), local.maxZ())) >= Section.SIZE;
        if (whole) {
            draft.setSection(sectionY, new Section(state));
            return;
        }
        Section section = draft.section(sectionY);
        if (section == null) {
            Section before = sectionOf(sealed, draft.pos(), sectionY);
            section = before == null ? new Section(EditSet.UNTOUCHED) : before.copy();
            draft.setSection(sectionY, section);
        }
        for (int y = Math.max(0, local.minY()); y < Math.min(Section.SIZE, local.maxY()); y++) {
            for (int z = Math.max(0, local.minZ()); z < Math.min(Section.SIZE, local.maxZ()); z++) {
                for (int x = Math.max(0, local.minX()); x < Math.min(Section.SIZE, local.maxX()); x++) {
                    section.set(x, y, z, state);
                }
            }
        }
    }

    private static @Nullable Section sectionOf(Map<ChunkPos, Chunk> overlays, ChunkPos pos, int sectionY) {
        Chunk overlay = overlays.get(pos);
        return overlay == null ? null : overlay.section(sectionY);
    }

    /** Null where the source shows through. */
    @Nullable
    BlockState get(int x, int y, int z) {
        ChunkPos pos = ChunkPos.ofBlock(x, z);
        Section section = sectionOf(drafts, pos, y >> 4);
        section = section != null ? section : sectionOf(sealed, pos, y >> 4);
        BlockState state = section == null ? EditSet.UNTOUCHED : section.get(x & 15, y & 15, z & 15);
        return state.equals(EditSet.UNTOUCHED) ? null : state;
    }

    /** A chunk's edits so far, which will not change, or null if it has none. */
    @Nullable
    Chunk seal(ChunkPos pos) {
        Chunk draft = drafts.remove(pos);
        Chunk before = sealed.get(pos);
        if (draft == null) {
            return before;
        }
        if (before != null) {
            for (int y = before.minSection(); y < before.maxSection(); y++) {
                Section kept = before.section(y);
                if (kept != null && draft.section(y) == null) {
                    draft.setSection(y, kept);
                }
            }
        }
        sealed.put(pos, draft);
        return draft;
    }

    /** Costs a little for each edited chunk, and nothing for each edit. */
    public EditSet snapshot() {
        for (ChunkPos pos : List.copyOf(drafts.keySet())) {
            seal(pos);
        }
        return new EditSet(new HashMap<>(sealed));
    }
}
