package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorldFolderTest extends ReaderFixture {
    private void writeLevel(String data) throws IOException {
        write("level.dat", gzip(tag("{Data:{LevelName:'Home',%s}}", data)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"region/", "dimensions/minecraft/overworld/region/", ""})
    void findsTheRegionsAndPassesOverEmptyOnes(String regions) throws IOException {
        write(regions + "r.0.0.mca", new SampleFiles.Mca().addStone(1, 2).bytes());
        write(regions + "r.-1.0.mca", new SampleFiles.Mca().addStone(-1, 0).bytes());
        write(regions + "r.5.5.mca", new byte[0]);
        BlockSource world = open(folder);
        assertThat(world.bounds()).isEmpty();
        assertThat(world.chunks()).containsExactly(new ChunkPos(-1, 0), new ChunkPos(1, 2));
        assertThat(List.of(at(world, -1, 0, 0), at(world, 2600, 0, 2600), at(world, 9999, 0, 0)))
                .containsExactly("stone", "air", "air");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aChunkIsReadOnDemandAndItsDamageIsToldOnce() throws IOException {
        write(
                "region/r.0.0.mca",
                new SampleFiles.Mca().addStone(0, 0).add(9, 9, 2, new byte[20]).bytes());
        BlockSource world = open(folder);
        assertThat(warnings).isEmpty();
        assertThat(List.of(at(world, 150, 0, 150), at(world, 150, 1, 150))).containsOnly("air");
        assertThat(warnings).singleElement().asString().contains("r.0.0.mca: chunk 9, 9 is skipped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SpawnX:20,SpawnY:16,SpawnZ:5     | 20.5 | 16 | 5.5
            spawn:{pos:[I;20,16,5]}          | 20.5 | 16 | 5.5
            SpawnX:20,SpawnY:3,SpawnZ:5      | 20.5 | 64 | 5.5
            SpawnX:9000,SpawnY:70,SpawnZ:-80 | 31.5 | 64 | 0.5
            """)
    void spawnsWhereLevelDatSaysOrOnTheNearestSurface(String data, double x, double y, double z) throws IOException {
        var roofed = chunk(1, 0, section(0, "stone"), section(3, "glass"));
        write(
                "region/r.0.0.mca",
                new SampleFiles.Mca().addStone(0, 0).add(1, 0, roofed).bytes());
        writeLevel(data);
        assertThat(open(folder).spawn()).isEqualTo(new Vec3(x, y, z));
        assertThat(open(folder.resolve("level.dat")).spawn()).isEqualTo(new Vec3(x, y, z));
    }

    @Test
    void aDamagedLevelDatCostsOnlyTheSpawnPoint() throws IOException {
        write("region/r.0.0.mca", new SampleFiles.Mca().addStone(0, 0).bytes());
        write("level.dat", new byte[] {0x1F, (byte) 0x8B, 8});
        assertThat(open(folder).spawn()).isEqualTo(new Vec3(0.5, 16, 0.5));
        assertThat(warnings).singleElement().asString().contains("level.dat", "cut off");
    }

    @Test
    void nothingIsWritten() throws IOException {
        byte[] region = new SampleFiles.Mca().addStone(0, 0).bytes();
        Path file = write("region/r.0.0.mca", region);
        open(folder).chunk(new ChunkPos(0, 0)).set(0, 0, 0, BlockState.AIR);
        assertThat(file).hasBinaryContent(region);
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all).containsExactly(folder, file.getParent(), file);
        }
    }

    @Test
    void namesFoldersThatItCannotRead() throws IOException {
        assertRefused(folder, "no region files");
        write("db/CURRENT", new byte[0]);
        assertRefused(folder, "Bedrock");
        Files.delete(folder.resolve("db/CURRENT"));
        write("region/r.0.0.mcr", new byte[0]);
        assertRefused(folder, "before Minecraft 1.2");
    }
}
