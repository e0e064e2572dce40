package dev.edgepair.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.NumberBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import net.kyori.adventure.nbt.TagStringIO;

/** Small inputs, written by an NBT library that shares no code with the readers. */
final class SampleFiles {
    private SampleFiles() {}

    /** A compound from its text form. */
    static CompoundBinaryTag tag(String snbt, Object... values) {
        try {
            return TagStringIO.get().asCompound(snbt.formatted(values).replace('\n', ' '));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] raw(CompoundBinaryTag root) throws IOException {
        var bytes = new ByteArrayOutputStream();
        BinaryTagIO.writer().write(root, bytes, BinaryTagIO.Compression.NONE);
        return bytes.toByteArray();
    }

    static byte[] gzip(CompoundBinaryTag root) throws IOException {
        return pack(raw(root), Compression.GZIP);
    }

    static byte[] pack(byte[] data, Compression compression) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                switch (compression) {
                    case GZIP -> new GZIPOutputStream(bytes);
                    case ZLIB -> new DeflaterOutputStream(bytes);
                    case NONE -> bytes;
                    case LZ4 -> new LZ4BlockOutputStream(bytes);
                }) {
            out.write(data);
        }
        return bytes.toByteArray();
    }

    /** Indices packed one bit at a time. */
    static long[] packed(int[] indices, int bits, boolean straddling) {
        int perWord = 64 / bits;
        long[] words = new long[straddling ? (indices.length * bits + 63) / 64 : (indices.length - 1) / perWord + 1];
        for (int i = 0; i < indices.length; i++) {
            for (int bit = 0; bit < bits; bit++) {
                int at = (straddling ? i * bits : i / perWord * 64 + i % perWord * bits) + bit;
                words[at / 64] |= (long) (indices[i] >> bit & 1) << at % 64;
            }
        }
        return words;
    }

    static ListBinaryTag palette(String... names) {
        return ListBinaryTag.from(
                Arrays.stream(names).map(name -> tag("{Name:'%s'}", name)).toList());
    }

    static String[] numberedBlocks(int count) {
        return IntStream.range(0, count).mapToObj(i -> "test:block" + i).toArray(String[]::new);
    }

    /** Version 2, 2×2×2: stone at the origin, dirt at 1,0,0, a log at 0,0,1 and glass at 1,1,1. */
    static CompoundBinaryTag sponge() {
        return tag("""
                {Version:2,DataVersion:2586,Width:2s,Height:2s,Length:2s,BlockData:[B;0b,2b,3b,1b,1b,1b,1b,4b],
                Palette:{'minecraft:stone':0,'minecraft:air':1,'minecraft:dirt':2,'minecraft:oak_log[axis=x]':3,
                'minecraft:glass':4}}""");
    }

    static CompoundBinaryTag litematic(CompoundBinaryTag... regions) {
        var named = CompoundBinaryTag.builder();
        for (int i = 0; i < regions.length; i++) {
            named.put("region" + i, regions[i]);
        }
        return tag("{Version:6,MinecraftDataVersion:3465,Metadata:{TotalBlocks:999}}")
                .put("Regions", named.build());
    }

    /** A litematic's region; the position and the size are like {@code x:1,y:2,z:3}. */
    static CompoundBinaryTag region(String position, String size, ListBinaryTag palette, int bits, int... indices) {
        return tag("{Position:{%s},Size:{%s}}", position, size)
                .put("BlockStatePalette", palette)
                .putLongArray("BlockStates", packed(indices, bits, true));
    }

    static CompoundBinaryTag structure() {
        return tag("""
                {DataVersion:3465,size:[48,48,48],blocks:[{pos:[40,3,7],state:1},{pos:[2,1,0],state:0}],
                palette:[{Name:'minecraft:stone'},{Name:'create:shaft',Properties:{axis:'z'}}]}""");
    }

    /** A section since 1.18 that is all one block. */
    static CompoundBinaryTag section(int y, String block) {
        return tag("{Y:%db,block_states:{palette:[{Name:'%s'}]}}", y, block);
    }

    /** A chunk since 1.18. */
    static CompoundBinaryTag chunk(int x, int z, CompoundBinaryTag... sections) {
        return tag("{DataVersion:3955,xPos:%d,zPos:%d,Status:'minecraft:full'}", x, z)
                .put("sections", ListBinaryTag.from(List.of(sections)));
    }

    /** A chunk from before 1.13. Each block is its index in the lowest section, its id and its data. */
    static CompoundBinaryTag oldChunk(int x, int z, int... blocks) {
        byte[] ids = new byte[4096];
        byte[] high = new byte[2048];
        byte[] data = new byte[2048];
        for (int i = 0; i < blocks.length; i += 3) {
            ids[blocks[i]] = (byte) blocks[i + 1];
            high[blocks[i] / 2] |= (byte) (blocks[i + 1] >> 8 << blocks[i] % 2 * 4);
            data[blocks[i] / 2] |= (byte) (blocks[i + 2] << blocks[i] % 2 * 4);
        }
        var section = tag("{Y:0b}")
                .putByteArray("Blocks", ids)
                .putByteArray("Add", high)
                .putByteArray("Data", data);
        return tag("{xPos:%d,zPos:%d}", x, z).put("Sections", ListBinaryTag.from(List.of(section)));
    }

    /** An MCEdit schematic from layers, the lowest first. A layer is rows from the north, like {@code 1 35:14/0 2}. */
    static CompoundBinaryTag mcEdit(String... layers) {
        String[] cells = String.join(" ", layers).split("[ /]");
        byte[] ids = new byte[cells.length];
        byte[] data = new byte[cells.length];
        for (int i = 0; i < cells.length; i++) {
            String[] parts = (cells[i] + ":0").split(":");
            ids[i] = (byte) Integer.parseInt(parts[0]);
            data[i] = Byte.parseByte(parts[1]);
        }
        int length = layers[0].split("/").length;
        return tag(
                        "{Width:%ds,Height:%ds,Length:%ds,Materials:'Alpha'}",
                        cells.length / length / layers.length, layers.length, length)
                .putByteArray("Blocks", ids)
                .putByteArray("Data", data);
    }

    /** Bedrock's NBT. */
    static byte[] littleEndian(CompoundBinaryTag root) {
        var out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        putLittle(root, out.put((byte) Nbt.COMPOUND).putShort((short) 0));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void putLittle(BinaryTag tag, ByteBuffer out) {
        if (tag instanceof CompoundBinaryTag compound) {
            for (String key : new TreeSet<>(compound.keySet())) {
                putLittle(
                        StringBinaryTag.stringBinaryTag(key),
                        out.put(compound.get(key).type().id()));
                putLittle(compound.get(key), out);
            }
            out.put((byte) Nbt.END);
        } else if (tag instanceof ListBinaryTag list) {
            out.put(list.elementType().id()).putInt(list.size());
            list.forEach(element -> putLittle(element, out));
        } else if (tag instanceof StringBinaryTag text) {
            byte[] bytes = text.value().getBytes(UTF_8);
            out.putShort((short) bytes.length).put(bytes);
        } else {
            var number = (NumberBinaryTag) tag;
            switch (tag.type().id()) {
                case Nbt.BYTE -> out.put(number.byteValue());
                case Nbt.FLOAT -> out.putFloat(number.floatValue());
                default -> out.putInt(number.intValue());
            }
        }
    }

    /** A .mcstructure; each argument is the text inside a list or a compound. */
    static byte[] mcStructure(String size, String layers, String palette, String blockEntities) {
        return littleEndian(tag("""
                {format_version:1,size:[%s],structure_world_origin:[100,60,-20],structure:{block_indices:[%s],
                entities:[{identifier:'minecraft:armor_stand',Pos:[100.5f,61f,-19.5f]},{identifier:'minecraft:cow'}],
                palette:{default:{block_palette:[%s],block_position_data:{%s}}}}}""", size, layers, palette, blockEntities));
    }

    /** An Axiom blueprint of one section of stone at 16,0,-16, with a made-up header and thumbnail. */
    static byte[] blueprint() throws IOException {
        byte[] blocks =
                gzip(tag("{DataVersion:3955,BlockRegion:[{X:1,Y:0,Z:-1,BlockStates:{palette:[{Name:'stone'}]}}]}"));
        return ByteBuffer.allocate(21 + blocks.length)
                .putInt(0x0AE5BB36)
                .putInt(2)
                .put(new byte[2])
                .putInt(3)
                .put(new byte[3])
                .putInt(blocks.length)
                .put(blocks)
                .array();
    }

    /** Names and their bytes, by turns. */
    static byte[] zip(Object... entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                var entry = new ZipEntry((String) entries[i]);
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write((byte[]) entries[i + 1]);
            }
        }
        return bytes.toByteArray();
    }

    /** A region whose first chunk has one section, all of one block. */
    static byte[] regionOf(String block) throws IOException {
        return new Mca().add(0, 0, chunk(0, 0, section(0, block))).bytes();
    }

    /** Builds a region file. */
    static final class Mca {
        private final ByteBuffer file = ByteBuffer.allocate(1 << 18).position(8192);

        Mca add(int x, int z, CompoundBinaryTag chunk) throws IOException {
            return add(x, z, 2, pack(raw(chunk), Compression.ZLIB));
        }

        Mca addStone(int x, int z) throws IOException {
            return add(x, z, chunk(x, z, section(0, "stone")));
        }

        Mca add(int x, int z, int compression, byte[] packed) {
            int first = file.position() / 4096;
            int sectors = (packed.length + 5 + 4095) / 4096;
            file.putInt(4 * ((z & 31) * 32 + (x & 31)), first << 8 | sectors);
            file.putInt(packed.length + 1).put((byte) compression).put(packed);
            file.position((first + sectors) * 4096);
            return this;
        }

        byte[] bytes() {
            return Arrays.copyOf(file.array(), file.position());
        }
    }
}
