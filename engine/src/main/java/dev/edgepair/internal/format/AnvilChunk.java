package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import org.jspecify.annotations.Nullable;

/** One chunk's NBT, from 1.13 on. Its layout is told by what it holds, and finished or not, its blocks count. */
final class AnvilChunk {
    private static final int LEAST_BITS = 4;
    private static final int MOST_BITS = 16;

    private final Nbt level;

    AnvilChunk(Nbt root) {
        level = root.unwrap("Level");
    }

    /** Where the chunk says that it is. */
    ChunkPos position(ChunkPos fallback) {
        return new ChunkPos(level.intOr("xPos", fallback.x()), level.intOr("zPos", fallback.z()));
    }

    Chunk read(ChunkPos pos, Palettes palettes) {
        if (level.has("Blocks")) {
            throw Unreadable.oldWorld();
        }
        var chunk = new Chunk(pos);
        Nbt sections = level.find("sections", "Sections");
        if (sections == null) {
            if (!level.has("xPos")) {
                throw new Unreadable("entities or points of interest, not blocks; those are in the region folder");
            }
            return chunk;
        }
        if (sections.length() > 2 * FileLimits.HEIGHT / Section.SIZE) {
            throw Unreadable.pastLimit(FileLimits.HEIGHT, "blocks above or below the origin");
        }
        sections.forEachElement(stored -> {
            Section section = section(stored, palettes);
            if (section != null && !section.isEmpty()) {
                int y = stored.get("Y").asInt();
                FileLimits.checkPosition((long) pos.x() << 4, (long) y << 4, (long) pos.z() << 4);
                chunk.setSection(y, section);
            }
        });
        return chunk;
    }

    private static @Nullable Section section(Nbt stored, Palettes palettes) {
        if (stored.has("Blocks")) {
            throw Unreadable.oldWorld();
        }
        Nbt container = stored.unwrap("block_states");
        Nbt states = container.find("palette", "Palette");
        if (states == null || states.length() == 0) {
            return null; // Only light or biomes.
        }
        BlockState[] palette = palettes.read(states);
        if (palette.length == 1) {
            return new Section(palette[0]);
        }
        PackedIndices packed = indices(container.get("data", "BlockStates"), palette.length);
        int[] indices = new int[Section.VOLUME];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = packed.next();
            Palettes.lookUp(palette, indices[i]);
        }
        return new Section(palette, indices);
    }

    /** Indices straddle longs before 1.16. The array's length tells that more surely than a stated version. */
    private static PackedIndices indices(Nbt words, int paletteSize) {
        for (int bits = PackedIndices.bitsFor(paletteSize, LEAST_BITS); bits <= MOST_BITS; bits++) {
            for (boolean straddles : new boolean[] {false, true}) {
                if (words.length() == PackedIndices.wordsFor(Section.VOLUME, bits, straddles)) {
                    return new PackedIndices(words, bits, straddles);
                }
            }
        }
        throw Unreadable.damaged("a section's blocks do not fit its palette");
    }
}
