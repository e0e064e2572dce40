package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.oldChunk;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OldWorldsTest extends ReaderFixture {
    private static CompoundBinaryTag wrapped(CompoundBinaryTag level) {
        return tag("{}").put("Level", level);
    }

    @Test
    void oldChunksJoinEachOtherAndNewOnesInAWorldAndInALoneRegion() throws IOException {
        Path file = write(
                "region/r.0.0.mca",
                new SampleFiles.Mca()
                        .add(0, 0, chunk(0, 0, section(0, "stone")))
                        .add(1, 0, wrapped(oldChunk(1, 0, 0, 85, 0, 15, 85, 0)))
                        .add(2, 0, wrapped(oldChunk(2, 0, 0, 85, 0, 1, 5, 2)))
                        .bytes());
        for (BlockSource source : List.of(open(folder), open(file))) {
            assertThat(List.of(
                            property(source, 16, 0, 0, "west"),
                            property(source, 16, 0, 0, "east"),
                            property(source, 31, 0, 0, "east"),
                            property(source, 32, 0, 0, "west")))
                    .containsExactly("true", "false", "true", "true");
            assertThat(at(source, 33, 0, 0)).isEqualTo("birch_planks");
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Other:0                                                              | legacy:id_700
            ItemData:[{K:'\1Tinker:Ore Berry',V:700},{K:'\2mod:item',V:700}]      | Tinker:Ore_Berry
            Registries:{'minecraft:blocks':{ids:[{K:'ic2:ore',V:700}]}}          | ic2:ore
            """)
    void aModsIdIsNamedIfForgeNamesIt(String forge, String name) throws IOException {
        write(
                "region/r.0.0.mca",
                new SampleFiles.Mca()
                        .add(0, 0, wrapped(oldChunk(0, 0, 1, 700, 3)))
                        .bytes());
        write("level.dat", gzip(tag("{Data:{SpawnX:0},FML:{%s}}", forge)));
        assertThat(at(open(folder), 1, 0, 0)).isEqualTo(name);
    }

    @Test
    void readsTheSectionsOfModsThatWidenIds() throws IOException {
        var plain = oldChunk(0, 0, 0, 0, 1).getList("Sections").getCompound(0);
        byte[] wide = new byte[8192];
        wide[0] = 0x20;
        var listed = plain.putIntArray("Palette", new int[] {0, 35 << 4 | 14});
        var sixteen = plain.remove("Blocks").putByteArray("Blocks16", wide).putByte("Y", (byte) 1);
        var level = oldChunk(0, 0).put("Sections", ListBinaryTag.from(List.of(listed, sixteen)));
        BlockSource source =
                open(new SampleFiles.Mca().add(0, 0, wrapped(level)).bytes());
        assertThat(List.of(at(source, 0, 0, 0), at(source, 0, 16, 0))).containsExactly("red_wool", "legacy:id_8192");
        assertThat(count(source)).isEqualTo(2);
    }
}
