package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import java.util.Arrays;
import java.util.Map;

/** Sponge schematics ({@code .schem}), versions 1 to 3. The build's lowest corner is put at the origin. */
final class SpongeReader {
    private static final int NEWEST_VERSION = 3;
    private static final int LAST_VARINT_SHIFT = 28;

    private final BlockState[] palette;
    private final Nbt varints;
    private final int end;
    private int position;

    private SpongeReader(BlockState[] palette, Nbt varints) {
        this.palette = palette;
        this.varints = varints.asArray(Nbt.BYTE_ARRAY);
        this.end = varints.length();
    }

    static BlockStore read(Nbt schematic) {
        Nbt blocks = schematic.find("Blocks");
        if (schematic.has("Materials") || (blocks != null && blocks.is(Nbt.BYTE_ARRAY))) {
            throw Unreadable.tooOld("load it in WorldEdit 7 or Amulet and save it as a .schem");
        }
        int version = schematic.intOr("Version", 0);
        if (version > NEWEST_VERSION) {
            throw new Unreadable("a Sponge schematic of version " + version + "; 3 is the newest known");
        }
        long[] size = {side(schematic.get("Width")), side(schematic.get("Height")), side(schematic.get("Length"))};
        long volume = FileLimits.volume(size[0], size[1], size[2]);
        var build = new BuildSite();
        if (version == NEWEST_VERSION && blocks == null && !schematic.has("Palette")) {
            return build.store(); // Only biomes or entities.
        }
        Nbt container = schematic.unwrap("Blocks");
        var reader = new SpongeReader(palette(container.get("Palette")), container.get("BlockData", "Data"));
        if (reader.end < volume) {
            throw tooFewBlocks();
        }
        build.fill(new long[3], size, reader::nextBlock);
        return build.store();
    }

    private static long side(Nbt length) {
        return length.is(Nbt.SHORT) ? length.asInt() & 0xFFFF : Integer.toUnsignedLong(length.asInt());
    }

    /** Indices may come in any order, with gaps. */
    private static BlockState[] palette(Nbt indices) {
        var palettes = new Palettes();
        var palette = new BlockState[0];
        for (Map.Entry<String, Nbt> entry : indices.entries().entrySet()) {
            int index = entry.getValue().asInt();
            if (index < 0 || index >= FileLimits.PALETTE_INDEX) {
                throw Unreadable.damaged("its palette has an entry numbered " + index);
            }
            if (index >= palette.length) {
                palette = Arrays.copyOf(palette, 2 * index + 1);
            }
            palette[index] = palettes.parse(entry.getKey());
        }
        return palette;
    }

    private BlockState nextBlock() {
        int index = 0;
        for (int shift = 0; shift <= LAST_VARINT_SHIFT; shift += 7) {
            if (position == end) {
                throw tooFewBlocks();
            }
            int part = varints.byteAt(position++);
            index |= (part & 0x7F) << shift;
            if (part < 0x80) {
                return Palettes.lookUp(palette, index);
            }
        }
        throw Unreadable.damaged("a block's number is longer than five bytes");
    }

    private static Unreadable tooFewBlocks() {
        return Unreadable.damaged("it has fewer blocks than its size needs");
    }
}
