package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.upgrade.OldBiomes;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .schematic} of MCEdit, Schematica and WorldEdit 6: an id and four bits of data for each block. The lowest
 * corner is put at the origin.
 */
final class McEditReader implements IndexStream {
    private static final int DATA_BITS = 4;

    private final Nbt ids;
    private final @Nullable Nbt data;
    /** Bits 8 to 11 of each id, two to a byte. */
    private final @Nullable Nbt highNibbles;
    /** Bits 12 to 15, from the WorldEdit of large mod packs. */
    private final @Nullable Nbt topNibbles;
    /** Some versions of Schematica give the high bits a byte each. */
    private final @Nullable Nbt highBytes;

    private final boolean evenIsLow;
    private final NumericIds numbers;
    /** By id and data, filled as they are met. */
    private final @Nullable BlockState[] palette;

    private int position;

    private McEditReader(Nbt schematic, long volume, Palettes palettes) {
        ids = schematic.get("Blocks").asArray(Nbt.BYTE_ARRAY);
        data = array(schematic, "Data");
        Nbt added = array(schematic, "AddBlocks");
        boolean byteEach = added != null && volume > 2 && added.length() == volume;
        highNibbles = byteEach ? null : added;
        topNibbles = array(schematic, "AddBlocks2");
        highBytes = byteEach ? added : array(schematic, "Add");
        if (ids.length() < volume || (data != null && data.length() < volume)) {
            throw Unreadable.tooFewBlocks();
        }
        evenIsLow = topNibbles != null
                || (highNibbles != null
                        && isEvenLow(highNibbles, schematic.has("WEOriginX") || schematic.has("WEOffsetX")));
        numbers = new NumericIds(names(schematic, palettes));
        palette = new BlockState
                [(highBytes != null || topNibbles != null ? NumericIds.IDS : highNibbles != null ? 1 << 12 : 1 << 8)
                        << DATA_BITS];
    }

    static BlockStore read(Nbt schematic) {
        long[] size = SpongeReader.size(schematic);
        var palettes = new Palettes();
        var reader = new McEditReader(schematic, FileLimits.volume(size[0], size[1], size[2]), palettes);
        var site = new BuildSite(Upgrade.LEGACY, palettes);
        site.fill(new long[3], size, reader.palette, reader);
        site.addBlockEntities(schematic.elementsOf("TileEntities"), new long[3]);
        int[] origin = {
            schematic.intOr("WEOriginX", 0), schematic.intOr("WEOriginY", 0), schematic.intOr("WEOriginZ", 0)
        };
        site.addEntitiesOfBox(schematic, size, origin);
        Nbt biomes = array(schematic, "Biomes");
        if (biomes != null && biomes.length() == size[0] * size[2]) {
            readBiomes(biomes, new long[] {size[0], 1, size[2]}, site);
        }
        return site.finish();
    }

    private static @Nullable Nbt array(Nbt schematic, String key) {
        Nbt array = schematic.find(key);
        return array != null && array.is(Nbt.BYTE_ARRAY) && array.length() > 0 ? array : null;
    }

    /** The ids that are not the game's own, or that the file spells out. */
    private static Map<Integer, String> names(Nbt schematic, Palettes palettes) {
        var names = new HashMap<>(
                switch (schematic.textOr("Materials", "")) {
                    case "Classic" -> NumericIds.classic();
                    case "Pocket" -> NumericIds.pocket();
                    default -> Map.<Integer, String>of();
                });
        // Schematica and its forks list numbers by name, and MCEdit Unified names by number.
        Nbt mapping = schematic.find("SchematicaMapping", "BlockMapping", "BlockIDs");
        if (mapping != null && mapping.is(Nbt.COMPOUND)) {
            for (Nbt entry : mapping.entries()) {
                if (entry.isNumber()) {
                    names.put(
                            entry.asInt() & 0xFFFF, palettes.parse(entry.name()).name());
                } else if (entry.is(Nbt.STRING) && entry.name().matches("\\d{1,5}")) {
                    String name = palettes.parse(entry.asText()).name();
                    // MCEdit's names for the game's blocks are its own.
                    if (!name.startsWith("minecraft:")) {
                        names.put(Integer.valueOf(entry.name()), name);
                    }
                }
            }
        }
        return names;
    }

    /**
     * WorldEdit puts an even block's nibble low, and MCEdit and Schematica high. The wrong reading gives high bits to air,
     * so the data tells, and only failing that the writer's tags.
     */
    private boolean isEvenLow(Nbt nibbles, boolean byWorldEdit) {
        int votes = 0;
        for (int pair = 0; pair < Math.min(nibbles.length(), ids.length() / 2); pair++) {
            int both = nibbles.byteAt(pair);
            if (both != 0) {
                int lowOnly = Integer.signum(both & 15) - Integer.signum(both >> 4);
                votes += lowOnly * (Integer.signum(ids.byteAt(2 * pair)) - Integer.signum(ids.byteAt(2 * pair + 1)));
            }
        }
        return votes == 0 ? byWorldEdit : votes > 0;
    }

    @Override
    public void next(int[] into, int count) {
        byte[] low = ids.bytesAt(position, count);
        byte[] nibbles = data == null ? new byte[count] : data.bytesAt(position, count);
        boolean wide = highNibbles != null || topNibbles != null || highBytes != null;
        for (int i = 0; i < count; i++) {
            int id = low[i] & 0xFF | (wide ? highBits(position + i) << 8 : 0);
            int index = id << DATA_BITS | nibbles[i] & 15;
            if (palette[index] == null) {
                palette[index] = numbers.state(id, nibbles[i] & 15);
            }
            into[i] = index;
        }
        position += count;
    }

    private int highBits(int block) {
        if (highNibbles == null && highBytes != null) {
            return block < highBytes.length() ? highBytes.byteAt(block) : 0;
        }
        return nibble(highNibbles, block) | nibble(topNibbles, block) << 4;
    }

    private int nibble(@Nullable Nbt pairs, int block) {
        int both = pairs != null && block >> 1 < pairs.length() ? pairs.byteAt(block >> 1) : 0;
        return (block % 2 == 0) == evenIsLow ? both & 15 : both >> 4;
    }

    private static void readBiomes(Nbt numbers, long[] size, BuildSite site) {
        var palette = new BiomeId[256];
        Arrays.setAll(palette, OldBiomes::numbered);
        int[] next = {0};
        boolean stored = false;
        for (int i = 0; i < numbers.length() && !stored; i++) {
            // MCEdit leaves zeros, which would be ocean, where it copied none.
            stored = numbers.byteAt(i) != 0;
        }
        if (stored) {
            site.fillBiomes(size, palette, (into, count) -> {
                for (int i = 0; i < count; i++) {
                    into[i] = numbers.byteAt(next[0]++);
                }
            });
        }
    }
}
