package dev.edgepair.internal.level;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import java.util.Map;
import java.util.TreeMap;

/** Blocks laid over a source. Immutable. */
public final class EditSet {
    public static final EditSet NONE = new EditSet(Map.of());

    /** Fills the cells of an overlay through which the source shows. */
    static final BlockState UNTOUCHED = BlockState.of("edgepair:untouched", Map.of());

    /** Told of one edit. */
    public interface Visitor {
        void visit(int x, int y, int z, BlockState state);
    }

    /** Where an overlay has no section, nothing was edited. */
    final Map<ChunkPos, Chunk> overlays;

    EditSet(Map<ChunkPos, Chunk> overlays) {
        this.overlays = overlays;
    }

    public boolean isEmpty() {
        return overlays.isEmpty();
    }

    /** Visits every edit, in an order that depends only on the edits. */
    public void forEach(Visitor visitor) {
        for (Chunk overlay : new TreeMap<>(overlays).values()) {
            forEach(overlay, visitor);
        }
    }

    static void forEach(Chunk overlay, Visitor visitor) {
        int west = overlay.pos().x() << 4;
        int north = overlay.pos().z() << 4;
        for (int sectionY = overlay.minSection(); sectionY < overlay.maxSection(); sectionY++) {
            Section section = overlay.section(sectionY);
            for (int i = 0; section != null && i < Section.VOLUME; i++) {
                BlockState state = section.get(i & 15, i >> 8, i >> 4 & 15);
                if (!state.equals(UNTOUCHED)) {
                    visitor.visit(west | i & 15, sectionY << 4 | i >> 8, north | i >> 4 & 15, state);
                }
            }
        }
    }
}
