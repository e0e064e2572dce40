package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.packed;
import static dev.edgepair.internal.format.SampleFiles.palette;
import static dev.edgepair.internal.format.SampleFiles.raw;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionReaderTest extends ReaderFixture {
    private static byte[] threeChunks() throws IOException {
        return new SampleFiles.Mca()
                .addStone(0, 0)
                .addStone(1, 0)
                .addStone(2, 0)
                .bytes();
    }

    @ParameterizedTest
    @CsvSource({
        "1631, 2, 4",
        "1976, 17, 5",
        "2230, 70, 7",
        "2586, 17, 5",
        "2730, 300, 9",
        "2975, 33, 6",
        "4671, 3, 5",
        "1976, 40, 6",
        "2586, 70, 7",
        "1976, 300, 9"
    })
    void readsTheLayoutOfEachVersion(int version, int kinds, int bits) throws IOException {
        int[] indices = new Random(version).ints(4096, 0, kinds).toArray();
        long[] words = packed(indices, bits, version < 2529);
        var blocks = palette(SampleFiles.numberedBlocks(kinds));
        var section = tag("{Y:2b}").put("Palette", blocks).putLongArray("BlockStates", words);
        var wrapped =
                tag("{}").put("Level", tag("{xPos:-3,zPos:40}").put("Sections", ListBinaryTag.from(List.of(section))));
        var flat = chunk(
                -3,
                40,
                tag("{Y:2b}")
                        .put("block_states", tag("{}").put("palette", blocks).putLongArray("data", words)));

        var stored = (version < 2844 ? wrapped : flat).putInt("DataVersion", version);
        Chunk chunk = open(new SampleFiles.Mca().add(-3, 40, stored).bytes()).chunk(new ChunkPos(-3, 40));

        assertThat(IntStream.range(0, 4096)
                        .mapToObj(i ->
                                chunk.get(i & 15, 32 + (i >> 8), i >> 4 & 15).name()))
                .containsExactlyElementsOf(
                        Arrays.stream(indices).mapToObj(i -> "test:block" + i).toList());
    }

    @Test
    void countsUnfinishedChunksAndOneEntryPalettesAndPassesOverSectionsWithNoBlocks() throws IOException {
        var unfinished = chunk(0, 0, tag("{Y:-5b,SkyLight:[B;0b]}"), section(-4, "deepslate"), section(3, "cave_air"))
                .putString("Status", "minecraft:carvers");
        var unbegun = tag("{Level:{xPos:1,zPos:0,Status:'structure_starts'}}");
        BlockSource region = open(
                new SampleFiles.Mca().add(0, 0, unfinished).add(1, 0, unbegun).bytes());
        assertThat(region.bounds()).contains(new Box(0, -64, 0, 16, -48, 16));
        assertThat(count(region)).isEqualTo(4096);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, GZIP", "2, ZLIB", "3, NONE", "4, LZ4"})
    void unpacksChunksInTheRegionAndInOverflowFiles(int number, Compression compression) throws IOException {
        write("c.-31.33.mcc", SampleFiles.pack(raw(chunk(-31, 33, section(0, "dirt"))), compression));
        byte[] file = new SampleFiles.Mca()
                .add(-32, 32, number, SampleFiles.pack(raw(chunk(-32, 32, section(0, "sand"))), compression))
                .add(-31, 33, number | 128, new byte[0])
                .bytes();
        BlockSource region = open(write("r.-1.1.mca", file));
        assertThat(at(region, -512, 0, 512)).isEqualTo("sand");
        assertThat(at(region, -496, 0, 528)).isEqualTo("dirt");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8192})
    void anEmptyRegionHasNoBlocks(int size) throws IOException {
        assertThat(open(write("r.0.0.mca", new byte[size])).bounds()).contains(Box.EMPTY);
    }

    /** In turn: the location, twice; the length; the compression, twice; the packed data. */
    @ParameterizedTest
    @CsvSource({"4, 127", "5, 1", "12288, 127", "12292, 9", "12292, -126", "12310, 0"})
    void oneDamagedChunkIsSkippedWithAWarning(int offset, byte value) throws IOException {
        byte[] file = threeChunks();
        file[offset] = value;
        assertThat(open(file).chunks()).containsExactly(new ChunkPos(0, 0), new ChunkPos(2, 0));
        assertThat(warnings).singleElement().asString().contains("input: chunk 1, 0 is skipped");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 8192, 12_000, 16_384, 16_400})
    void aCutOffRegionIsRefused(int length) throws IOException {
        assertRefused(Arrays.copyOf(threeChunks(), length), "cut off");
    }

    @Test
    void theLastSectorNeedsNoPadding() throws IOException {
        assertThat(count(open(Arrays.copyOf(threeChunks(), 17_000)))).isEqualTo(3 * 4096);
    }

    @Test
    void namesRegionsThatHoldSomethingElse() throws IOException {
        var old = tag("{Level:{xPos:0,zPos:0,Blocks:[B;1b]}}");
        assertRefused(new SampleFiles.Mca().add(0, 0, old).bytes(), "before Minecraft 1.2");
        assertRefused(
                new SampleFiles.Mca()
                        .add(0, 0, tag("{Position:[I;0,0],Entities:[]}"))
                        .bytes(),
                "entities");
    }
}
