package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.regionOf;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.internal.world.Footprint;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionsTest extends ReaderFixture {
    private BlockSource open(Path path, String dimension) throws IOException {
        return Formats.open(path, dimension, null, warnings::add);
    }

    @ParameterizedTest
    @CsvSource({
        "world/DIM-1, nether, NETHER",
        "world/DIM1, The End, END",
        "world_nether/DIM-1, minecraft:the_nether, NETHER",
        "world_the_end/DIM1, end, END",
        "world/dimensions/minecraft/the_nether, -1, NETHER",
        "world/dimensions/mod/garden, garden, OVERWORLD",
        "world/dimensions/mod/a/b, mod:a/b, OVERWORLD",
        "world/DIM7, 7, OVERWORLD"
    })
    void findsEachLayoutByEachName(String home, String typed, DimensionKind kind) throws IOException {
        write("world/region/r.0.0.mca", regionOf("stone"));
        write(home + "/region/r.0.0.mca", regionOf("sand"));
        for (Path path : List.of(folder, folder.resolve("world"))) {
            assertThat(at(open(path), 0, 0, 0)).isEqualTo("stone");
            BlockSource other = open(path, typed);
            assertThat(at(other, 0, 0, 0)).isEqualTo("sand");
            assertThat(other.dimensionKind()).isEqualTo(kind);
            assertThat(other.dimensions()).hasSize(2).endsWith("minecraft:overworld");
        }
        assertThat(open(folder.resolve(home)).dimensionKind()).isEqualTo(kind);
        assertThat(open(folder.resolve(home + "/region/r.0.0.mca")).dimensionKind())
                .isEqualTo(kind);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theOnlyDimensionWithChunksIsTheDefaultAndAWrongNameListsThem() throws IOException {
        write("region/r.0.0.mca", new byte[8192]);
        write("dimensions/mod/garden/region/r.0.0.mca", regionOf("sand"));
        write(
                "level.dat",
                gzip(tag("{Data:{WorldGenSettings:{dimensions:{'mod:garden':{type:'minecraft:the_end'}}}}}")));
        assertThat(open(folder).dimensions()).containsExactly("mod:garden");
        assertThat(open(folder).dimensionKind()).isEqualTo(DimensionKind.END);
        assertThatThrownBy(() -> open(folder, "nether")).hasMessageEndingWith("no dimension nether, only mod:garden");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWorldMayBeCalledLikeADimension() throws IOException {
        write("the_end/region/r.0.0.mca", regionOf("sand"));
        write("the_end/level.dat", gzip(tag("{Data:{}}")));
        assertThat(open(folder).dimensionKind()).isEqualTo(DimensionKind.OVERWORLD);
    }

    @Test
    void ofSeveralWorldsTheServersOwnIsTakenOrNone() throws IOException {
        write("lobby/region/r.0.0.mca", regionOf("sand"));
        write("survival/region/r.0.0.mca", regionOf("stone"));
        assertRefused(folder, "it holds 2 worlds (lobby, survival); name one");
        write("server.properties", "motd=hi\r\nlevel-name=survival\r\n".getBytes(StandardCharsets.UTF_8));
        assertThat(at(open(folder), 0, 0, 0)).isEqualTo("stone");
    }

    @Test
    void theNethersSpawnIsUnderItsRoofAndOutOfTheLava() throws IOException {
        var lake = chunk(0, 0, section(1, "lava"), section(7, "bedrock"));
        var shore = chunk(1, 0, section(2, "netherrack"), section(7, "bedrock"));
        write(
                "DIM-1/region/r.0.0.mca",
                new SampleFiles.Mca().add(0, 0, lake).add(1, 0, shore).bytes());
        assertThat(open(folder).spawn()).isEqualTo(new Vec3(16.5, 48, 0.5));
    }

    @Test
    void anAreaIsCutToItsColumnsAndOpensNoOtherRegion() throws IOException {
        write(
                "region/r.0.0.mca",
                new SampleFiles.Mca()
                        .addStone(0, 0)
                        .addStone(1, 0)
                        .addStone(2, 0)
                        .bytes());
        write(
                "region/r.1.0.mca",
                new SampleFiles.Mca().add(32, 0, 2, new byte[9]).bytes());
        for (Path path : List.of(folder, folder.resolve("region/r.0.0.mca"))) {
            BlockSource part = Formats.open(path, null, Footprint.between(20, 5, 10, -3), warnings::add);
            assertThat(part.bounds()).contains(new Box(10, 0, 0, 21, 16, 6));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLoneRegionAnswersToItsOwnDimension() throws IOException {
        Path region = write("w/DIM-1/region/r.0.0.mca", regionOf("netherrack"));
        assertThat(at(Formats.open(region, "nether", null, warnings::add), 0, 0, 0))
                .isEqualTo("netherrack");
        assertThatThrownBy(() -> Formats.open(region, "overworld", null, warnings::add))
                .hasMessageEndingWith("only minecraft:the_nether");
    }
}
