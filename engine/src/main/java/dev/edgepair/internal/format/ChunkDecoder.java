package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Joints;
import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads chunks out of regions, each with its entities, for a world and for a lone region alike. Thread-safe. */
final class ChunkDecoder {
    /** A chunk as its file has it. */
    record Decoded(Chunk chunk, boolean lacksJoints, Omissions omissions) {
        /** A copy with fences and the like joined to their neighbours, which {@code others} gives or else null. */
        Chunk joined(Function<ChunkPos, @Nullable Chunk> others) {
            Chunk copy = chunk.copy();
            Joints.derive(copy, Upgrade.LEGACY, others);
            return copy;
        }
    }

    private final Palettes palettes;
    private final Supplier<NumericIds> numbers;
    private final RegionFolder entities;

    ChunkDecoder(Palettes palettes, Supplier<NumericIds> numbers, RegionFolder entities) {
        this.palettes = palettes;
        this.numbers = numbers;
        this.entities = entities;
    }

    /** @param asStated whether it goes where it says that it is, and not where its region's name and its slot do */
    Decoded decode(RegionFile region, ChunkPos slot, boolean asStated) {
        var stored = new AnvilChunk(region.unpack(slot), palettes);
        Chunk chunk = stored.read(asStated ? stored.position(slot) : slot, numbers);
        RegionFile kept = entities.holding(chunk.pos());
        if (kept != null) {
            try {
                stored.addEntities(kept.unpack(chunk.pos()), chunk);
            } catch (Unreadable e) {
                stored.omissions().add(EntityReader.DAMAGED, 1);
            }
        }
        return new Decoded(chunk, stored.lacksJoints(), stored.omissions());
    }
}
