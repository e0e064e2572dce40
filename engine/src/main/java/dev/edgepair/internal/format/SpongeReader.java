package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import org.jspecify.annotations.Nullable;

/** Sponge schematics ({@code .schem}), versions 1 to 3. The build's lowest corner is put at the origin. */
final class SpongeReader {
    private static final int NEWEST_VERSION = 3;

    private SpongeReader() {}

    static BlockStore read(Nbt schematic) {
        int version = schematic.intOr("Version", 0);
        if (version > NEWEST_VERSION) {
            throw new Unreadable("a Sponge schematic of version " + version + "; 3 is the newest known");
        }
        long[] size = size(schematic);
        long volume = FileLimits.volume(size[0], size[1], size[2]);
        // Version 3 may hold only biomes or entities.
        boolean hasBlocks = version < NEWEST_VERSION || schematic.has("Blocks") || schematic.has("Palette");
        Nbt blocks = schematic.unwrap("Blocks");
        var palettes = new Palettes();
        @Nullable BlockState[] palette = new BlockState[hasBlocks ? paletteLength(blocks.get("Palette")) : 0];
        if (hasBlocks) {
            for (Nbt entry : blocks.get("Palette").entries()) {
                palette[entry.asInt()] = palettes.parse(entry.name());
            }
        }
        // Version 1 has no data version; WorldEdit wrote it for 1.13.
        Upgrade from = Upgrade.judged(schematic.intOr("DataVersion", version == 1 ? Upgrade.VERSION_1_13 : 0), palette);
        Palettes.upgrade(palette, from);
        var site = new BuildSite(from, palettes);
        if (hasBlocks) {
            site.fill(new long[3], size, palette, new Varints(blocks.get("BlockData", "Data"), volume));
        }
        site.addBlockEntities(blocks.elementsOf("BlockEntities", "TileEntities"), new long[3]);
        Nbt offset = schematic.find("Offset");
        boolean placed = offset != null && offset.isInts() && offset.length() == 3;
        site.addEntitiesOfBox(schematic, size, offset != null && placed ? offset.asPosition() : new int[3]);
        try {
            readBiomes(schematic, size, palettes, from, site);
        } catch (Unreadable e) {
            site.omissions().add(BiomeReader.DAMAGED, 1);
        }
        return site.finish();
    }

    /** Width, height and length, which are unsigned. */
    static long[] size(Nbt schematic) {
        return new long[] {side(schematic.get("Width")), side(schematic.get("Height")), side(schematic.get("Length"))};
    }

    private static long side(Nbt length) {
        return length.is(Nbt.SHORT) ? length.asInt() & 0xFFFF : Integer.toUnsignedLong(length.asInt());
    }

    /** Indices may come in any order, with gaps. */
    private static int paletteLength(Nbt indices) {
        int length = 0;
        for (Nbt entry : indices.entries()) {
            int index = entry.asInt();
            if (index < 0 || index >= FileLimits.PALETTE_INDEX) {
                throw Unreadable.damaged("its palette has an entry numbered " + index);
            }
            length = Math.max(length, index + 1);
        }
        return length;
    }

    /** Version 2 has a biome for each column, and version 3 for each block. */
    private static void readBiomes(Nbt schematic, long[] size, Palettes palettes, Upgrade from, BuildSite site) {
        Nbt solid = schematic.find("Biomes");
        Nbt names = solid != null ? solid.find("Palette") : schematic.find("BiomePalette");
        Nbt data = solid != null ? solid.find("Data") : schematic.find("BiomeData");
        if (names == null || data == null || data.length() == 0) {
            return;
        }
        @Nullable BiomeId[] palette = new BiomeId[paletteLength(names)];
        for (Nbt entry : names.entries()) {
            palette[entry.asInt()] = palettes.biome(entry.name(), from);
        }
        long[] box = {size[0], solid != null ? size[1] : 1, size[2]};
        site.fillBiomes(box, palette, new Varints(data, FileLimits.volume(box[0], box[1], box[2])));
    }
}
