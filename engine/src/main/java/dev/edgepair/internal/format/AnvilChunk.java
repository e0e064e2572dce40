package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One chunk's NBT, from 1.2 on. Its layout is told by what it holds, and finished or not, its blocks count. */
final class AnvilChunk {
    /** How far outside its chunk an entity may stand, as one that was saved while it crossed over. */
    private static final int STRAY = Section.SIZE;

    private final Nbt level;
    private final Palettes palettes;
    private final Omissions omissions = new Omissions();
    private Upgrade from;

    AnvilChunk(Nbt root, Palettes palettes) {
        this.level = root.unwrap("Level");
        this.palettes = palettes;
        from = Upgrade.flattened(root.intOr("DataVersion", 0));
    }

    /** Where the chunk says that it is. */
    ChunkPos position(ChunkPos fallback) {
        return new ChunkPos(level.intOr("xPos", fallback.x()), level.intOr("zPos", fallback.z()));
    }

    /** Of what has been read. */
    Omissions omissions() {
        return omissions;
    }

    /**
     * After {@link #read}, whether fences and the like are yet to be joined: in a chunk from before 1.13, and in one that
     * Optimize World converted and no player has since been near.
     */
    boolean lacksJoints() {
        Nbt pending = level.find("UpgradeData");
        return from == Upgrade.LEGACY
                || (pending != null && pending.is(Nbt.COMPOUND) && hasIndices(pending.find("Indices")));
    }

    private static boolean hasIndices(@Nullable Nbt indices) {
        return indices != null && indices.is(Nbt.COMPOUND) && !indices.entries().isEmpty();
    }

    Chunk read(ChunkPos pos, Supplier<NumericIds> numbers) {
        if (level.has("Blocks")) {
            throw Unreadable.beforeAnvil();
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
        var biomes = new BiomeReader(palettes, from);
        for (Nbt stored : sections.elements()) {
            readSection(stored, chunk, numbers);
            readBiomes(stored, biomes);
        }
        readBiomes(biomes, chunk);
        readBlockEntities(chunk);
        readEntities(level, from, chunk);
        return chunk;
    }

    private void readSection(Nbt stored, Chunk chunk, Supplier<NumericIds> numbers) {
        Section section;
        if (SectionReader.isNumeric(stored)) {
            from = Upgrade.LEGACY;
            section = SectionReader.numeric(stored, numbers.get());
        } else {
            section = SectionReader.flattened(stored.unwrap("block_states"), palettes, from);
        }
        if (section != null && !section.isEmpty()) {
            int y = stored.get("Y").asInt();
            FileLimits.checkPosition(
                    (long) chunk.pos().x() << 4,
                    (long) y << 4,
                    (long) chunk.pos().z() << 4);
            chunk.setSection(y, section);
        }
    }

    private void readBiomes(Nbt section, BiomeReader biomes) {
        try {
            Nbt container = section.find("biomes");
            if (container != null) {
                biomes.addSection(section.get("Y").asInt(), container);
            }
        } catch (Unreadable e) {
            omissions.add(BiomeReader.DAMAGED, 1);
        }
    }

    private void readBiomes(BiomeReader bySection, Chunk chunk) {
        try {
            Nbt numbers = level.find("Biomes");
            chunk.setBiomes(numbers == null ? bySection.grid() : BiomeReader.numbered(numbers));
        } catch (Unreadable e) {
            omissions.add(BiomeReader.DAMAGED, 1);
        }
    }

    private void readBlockEntities(Chunk chunk) {
        for (Nbt stored : level.elementsOf("block_entities", "TileEntities")) {
            try {
                int[] at = stored.asPosition();
                new BlockEntityReader(from, palettes, omissions).read(stored, chunk, at[0] & 15, at[1], at[2] & 15);
            } catch (Unreadable e) {
                omissions.add(BlockEntityReader.DAMAGED, 1);
            }
        }
    }

    /** Adds the entities of the file in which they have been kept since 1.17. */
    void addEntities(Nbt root, Chunk chunk) {
        readEntities(root, Upgrade.flattened(root.intOr("DataVersion", 0)), chunk);
    }

    private void readEntities(Nbt holder, Upgrade version, Chunk chunk) {
        for (Nbt stored : holder.elementsOf("Entities", "entities")) {
            Decoration decoration = new EntityReader(version, omissions).read(stored, new Vec3(0, 0, 0));
            if (decoration != null && isNear(decoration.position(), chunk.pos())) {
                chunk.add(decoration);
                FileLimits.checkDecorations(chunk.decorations().size());
            } else if (decoration != null) {
                omissions.add(EntityReader.DAMAGED, 1);
            }
        }
    }

    private static boolean isNear(Vec3 point, ChunkPos chunk) {
        return Math.abs(point.x() - (chunk.x() * 16.0 + 8)) <= 8 + STRAY
                && Math.abs(point.z() - (chunk.z() * 16.0 + 8)) <= 8 + STRAY;
    }
}
