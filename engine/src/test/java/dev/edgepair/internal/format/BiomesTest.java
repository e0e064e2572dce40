package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.mcEdit;
import static dev.edgepair.internal.format.SampleFiles.oldChunk;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;

class BiomesTest extends ReaderFixture {
    private static List<String> biomes(BlockSource source, int... places) {
        return IntStream.range(0, places.length / 3)
                .mapToObj(i -> firstChunk(source).biomes().get(places[3 * i], places[3 * i + 1], places[3 * i + 2]))
                .map(biome -> biome.name().replace("minecraft:", ""))
                .toList();
    }

    private BlockSource openChunk(CompoundBinaryTag chunk) throws IOException {
        return open(new SampleFiles.Mca().add(0, 0, chunk).bytes());
    }

    @Test
    void numbersForColumnsAndThenForCells() throws IOException {
        byte[] columns = new byte[256];
        columns[2 * 16 + 1] = (byte) 132;
        assertThat(biomes(openChunk(oldChunk(0, 0, 0, 1, 0).putByteArray("Biomes", columns)), 1, 90, 2, 2, 90, 1))
                .containsExactly("flower_forest", "ocean");
        int[] cells = new int[1024];
        cells[16 + 2 * 4 + 1] = 6;
        assertThat(biomes(
                        openChunk(chunk(0, 0, section(0, "stone")).putIntArray("Biomes", cells)),
                        4,
                        4,
                        8,
                        4,
                        3,
                        8,
                        8,
                        4,
                        4))
                .containsExactly("swamp", "ocean", "ocean");
    }

    @Test
    void namesForEachSection() throws IOException {
        var mixed = section(0, "stone").put(tag("{biomes:{palette:['desert','mod:marsh'],data:[L;2L]}}"));
        var above = tag("{Y:2b,biomes:{palette:['river']}}");
        assertThat(biomes(openChunk(chunk(0, 0, mixed, above)), 0, -50, 0, 4, 0, 0, 0, 20, 0, 9, 200, 9))
                .containsExactly("desert", "mod:marsh", "desert", "river");
    }

    @Test
    void damagedBiomesCostNoBlocks() throws IOException {
        BlockSource source = openChunk(chunk(0, 0, section(0, "stone").put(tag("{biomes:{palette:['a','b']}}"))));
        assertThat(count(source)).isEqualTo(4096);
        assertThat(source.leftOut()).containsExactly("1 damaged biome map");
    }

    @Test
    void schematicsOfEachKind() throws IOException {
        var second = sponge().put(tag("{BiomePalette:{'minecraft:mountains':0,swamp:1},BiomeData:[B;0b,1b,0b,0b]}"));
        assertThat(biomes(open(gzip(second)), 0, 0, 0, 1, 1, 0, 1, 0, 1))
                .containsExactly("windswept_hills", "swamp", "windswept_hills");
        var third = tag("""
                {Schematic:{Version:3,DataVersion:3955,Width:2s,Height:1s,Length:1s,
                Blocks:{Palette:{stone:0},Data:[B;0b,0b]},Biomes:{Palette:{taiga:0,jungle:1},Data:[B;1b,0b]}}}""");
        assertThat(biomes(open(gzip(third)), 0, 0, 0, 1, 0, 0)).containsExactly("jungle", "taiga");
        assertThat(biomes(open(gzip(mcEdit("1 1").put(tag("{Biomes:[B;2b,4b]}")))), 0, 0, 0, 1, 0, 0))
                .containsExactly("desert", "forest");
    }
}
