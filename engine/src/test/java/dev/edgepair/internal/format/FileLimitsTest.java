package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.litematic;
import static dev.edgepair.internal.format.SampleFiles.palette;
import static dev.edgepair.internal.format.SampleFiles.raw;
import static dev.edgepair.internal.format.SampleFiles.region;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.structure;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;

/** Opens files past each limit in a JVM of 256 MiB, where each must be refused for its own cause. */
class FileLimitsTest extends ReaderFixture {
    private final Map<Path, String> outcomes = new LinkedHashMap<>();

    /** Prints a line for each file: why it is refused, or how many blocks it has. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                System.out.println(count(Formats.open(Path.of(file), System.out::println)) + " blocks");
            } catch (BadInputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void eachLimitHoldsInASmallHeap() throws IOException, InterruptedException {
        expectNbtLimits();
        expectBuildLimits();
        expectVoxLimits();
        expectZipLimits();
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(
                List.of("-Xmx256m", "-cp", System.getProperty("java.class.path"), FileLimitsTest.class.getName()));
        outcomes.keySet().forEach(file -> command.add(file.toString()));

        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = process.inputReader().lines().toList();

        assertThat(process.waitFor()).isZero();
        assertThat(lines)
                .zipSatisfy(
                        outcomes.values(), (line, outcome) -> assertThat(line).contains(outcome));
    }

    private void expectNbtLimits() throws IOException {
        for (int array : new int[] {Nbt.BYTE_ARRAY, Nbt.INT_ARRAY, Nbt.LONG_ARRAY}) {
            expect("cut off", entry(array, 20).putInt(60_000_000).array());
            expect(
                    "512 MiB unpacked",
                    followedByZeros(entry(array, 4).putInt(Integer.MAX_VALUE).array(), 1));
        }
        expect("cut off", list(Nbt.COMPOUND, Integer.MAX_VALUE));
        expect("unknown NBT tag type 0", list(Nbt.END, Integer.MAX_VALUE));
        expect("33,554,432 NBT tags", followedByZeros(list(Nbt.COMPOUND, 40 << 20), 41));
        expect(
                "512 MiB unpacked",
                followedByZeros(entry(Nbt.BYTE_ARRAY, 4).putInt(1 << 30).array(), 1025));
        expect("NBT data, but not", followedByZeros(entry(Nbt.END, 0).array(), 1025));
        ByteBuffer nested = entry(Nbt.LIST, 500_000);
        while (nested.hasRemaining()) {
            nested.put((byte) Nbt.LIST).putInt(1);
        }
        expect("512 levels of NBT nesting", nested.array());
        byte[] bomb = followedByZeros(entry(Nbt.BYTE_ARRAY, 4).putInt(70 << 20).array(), 71);
        expect("64 MiB unpacked", new SampleFiles.Mca().add(0, 0, 1, bomb).bytes());
        byte[] unfinished =
                followedByZeros(entry(Nbt.BYTE_ARRAY, 4).putInt(60 << 20).array(), 59);
        var bombs =
                ByteBuffer.wrap(new SampleFiles.Mca().add(0, 0, 1, unfinished).bytes());
        IntStream.range(1, 1024).forEach(slot -> bombs.putInt(4 * slot, bombs.getInt(0)));
        expect("512 MiB unpacked", bombs.array());
    }

    private void expectBuildLimits() throws IOException {
        var stone = palette("air", "stone");
        String one = "x:1,y:1,z:1";
        expect("blocks of volume", gzip(sponge().put(tag("{Width:-1s,Height:-1s,Length:-1s}"))));
        expect("blocks of volume", gzip(litematic(region(one, "x:-2147483648,y:65536,z:131072", stone, 2, 1))));
        expect("from the origin", gzip(litematic(region("x:2147483647,y:0,z:0", one, stone, 2, 1))));
        expect("above or below", gzip(litematic(region("x:0,y:1000000,z:0", one, stone, 2, 1))));
        var scattered = IntStream.rangeClosed(0, FileLimits.SECTIONS)
                .mapToObj(i -> CompoundBinaryTag.builder()
                        .putIntArray("pos", new int[] {16 * i, 0, 0})
                        .putInt("state", 0)
                        .build())
                .toList();
        expect("occupied sections", raw(structure().put("blocks", ListBinaryTag.from(scattered))));

        // Within the limits: 300 MiB of air, which is more than the heap.
        var sparse = raw(tag("{Version:2,Width:1024s,Height:300s,Length:1024s,Palette:{air:0,stone:1}}"));
        var start = ByteBuffer.allocate(sparse.length + 16).put(sparse, 0, sparse.length - 1);
        start.put((byte) Nbt.BYTE_ARRAY).putShort((short) 9).put("BlockData".getBytes(UTF_8));
        expect("1 blocks", followedByZeros(start.putInt(300 << 20).put((byte) 1).array(), 300));
    }

    private void expectVoxLimits() throws IOException {
        expect("scene nodes", doubling(new Vox().model(1, 1, 1), 40));
        expect("268,435,456 voxels", doubling(new Vox().model(1, 1, 1, new int[40_000]), 16));
        expect(
                "cut off",
                new Vox().add("SIZE", 1, 1, 1).add("XYZI", Integer.MAX_VALUE).bytes(150));
    }

    private void expectZipLimits() throws IOException {
        expect("512 MiB unpacked", stating(Integer.MAX_VALUE, SampleFiles.zip("a.schem", raw(sponge()))));
        expect("wrong checksum", stating(20, SampleFiles.zip("a.schem", raw(sponge()))));
        byte[] region = SampleFiles.regionOf("stone");
        expect("250 times its own size", stating(600 << 20, SampleFiles.zip("region/r.0.0.mca", region)));
        expect("that Java may use", stating(200 << 20, SampleFiles.zip("region/r.0.0.mca", region)));
        expect("5,000 folders", zipOfEmptyFiles(FileLimits.FOLDERS + 1, "%d/a"));
        expect("no world or build", zipOfEmptyFiles(1, "a/".repeat(30_000) + "b.schem"));
        expect("blocks of volume", gzip(SampleFiles.mcEdit("1").put(tag("{Width:-1s,Height:-1s,Length:-1s}"))));
        expect("blocks of volume", SampleFiles.mcStructure("-1,-1,-1", "[0],[0]", "{name:'stone'}", ""));
    }

    /** A zip of one entry, whose directory gives it another size. */
    private static byte[] stating(int size, byte[] zip) {
        int directory = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(zip)
                .putInt(directory + 24, Integer.reverseBytes(size))
                .array();
    }

    private static byte[] zipOfEmptyFiles(int count, String name) throws IOException {
        return SampleFiles.zip(IntStream.range(0, 2 * count)
                .mapToObj(i -> i % 2 == 0 ? name.formatted(i) : new byte[0])
                .toArray());
    }

    private void expect(String outcome, byte[] content) throws IOException {
        outcomes.put(write("input" + outcomes.size(), content), outcome);
    }

    /** Each group holds the next twice. */
    private static byte[] doubling(Vox model, int levels) {
        IntStream.range(0, levels).forEach(id -> model.group(id, id + 1, id + 1));
        return model.shape(levels, 0).bytes(200);
    }

    /** The start of a root compound and of its one unnamed entry, with room for more. */
    private static ByteBuffer entry(int type, int room) {
        return ByteBuffer.allocate(6 + room).put(new byte[] {Nbt.COMPOUND, 0, 0, (byte) type, 0, 0});
    }

    private static byte[] list(int elementType, int length) {
        return entry(Nbt.LIST, 5).put((byte) elementType).putInt(length).array();
    }

    /** Gzip members may be joined, so one packed mebibyte serves for all. */
    private static byte[] followedByZeros(byte[] start, int mebibytes) throws IOException {
        var out = new ByteArrayOutputStream();
        out.writeBytes(SampleFiles.pack(start, Compression.GZIP));
        Collections.nCopies(mebibytes, SampleFiles.pack(new byte[1 << 20], Compression.GZIP))
                .forEach(out::writeBytes);
        return out.toByteArray();
    }
}
