package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.mcEdit;
import static dev.edgepair.internal.format.SampleFiles.raw;
import static dev.edgepair.internal.format.SampleFiles.regionOf;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.structure;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static dev.edgepair.internal.format.SampleFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZippedSourcesTest extends ReaderFixture {
    @ParameterizedTest
    @ValueSource(strings = {"", "./", "a/b/c/d/e/Мой мир/", "saves\\world\\", "../"})
    void aWorldIsReadInPlaceAtAnyDepth(String prefix) throws IOException {
        Path file = write(
                "map",
                zip(
                        "__MACOSX/x/region/r.0.0.mca",
                        regionOf("dirt"),
                        prefix + "datapacks/x/house.nbt",
                        gzip(structure()),
                        prefix + "level.dat",
                        gzip(tag("{Data:{SpawnX:3,SpawnY:16,SpawnZ:4}}")),
                        prefix + "region/c.1.0.mcc",
                        gzip(chunk(1, 0, section(0, "sand"))),
                        prefix + "region/r.0.0.mca",
                        new SampleFiles.Mca()
                                .addStone(0, 0)
                                .add(1, 0, 129, new byte[0])
                                .bytes()));
        BlockSource world = open(file);
        assertThat(List.of(at(world, 0, 0, 0), at(world, 16, 0, 0))).containsExactly("stone", "sand");
        assertThat(world.spawn()).isEqualTo(new Vec3(3.5, 16, 4.5));
        assertThat(warnings).isEmpty();
        world.close();
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all).containsExactly(folder, file);
        }
    }

    @Test
    void namesInAWindowsCodePageDoNoHarm() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
            out.putNextEntry(new ZipEntry("Château/keep.schem"));
            out.write(gzip(sponge()));
        }
        assertThat(count(open(bytes.toByteArray()))).isEqualTo(4);
    }

    @Test
    void aBuildIsFoundAndOfSeveralOneMustBeNamed() throws IOException {
        assertThat(count(open(zip(
                        "a/house.schematic",
                        gzip(mcEdit("1")),
                        "b/house.SCHEM",
                        gzip(sponge()),
                        "._house.nbt",
                        new byte[1]))))
                .isEqualTo(4);
        assertThat(open(zip("r.0.0.mca", regionOf("stone"))).bounds()).contains(new Box(0, 0, 0, 16, 16, 16));
        Path two = write("two.zip", zip("hut.nbt", gzip(structure()), "x/keep.schem", gzip(sponge())));
        assertRefused(two, "it holds 2 builds (hut.nbt, x/keep.schem); name one");
        assertThat(count(open(two.resolve("x/keep.schem")))).isEqualTo(4);
        assertThatThrownBy(() -> open(two.resolve("absent"))).hasMessageEndingWith("absent: no such file");
    }

    @Test
    void aDamagedChunkOrEntryCostsThatPartAlone() throws IOException {
        byte[] wildLength = new SampleFiles.Mca()
                .addStone(0, 0)
                .addStone(1, 0)
                .addStone(2, 0)
                .bytes();
        wildLength[3 * 4096] = 127;
        byte[] file = zip("region/r.1.0.mca", regionOf("sand"), "region/r.0.0.mca", wildLength);
        file[30 + "region/r.1.0.mca".length()] = 7;
        BlockSource world = open(file);
        assertThat(count(world)).isEqualTo(2 * 4096);
        assertThat(warnings)
                .hasSize(2)
                .anyMatch(line -> line.contains("r.1.0.mca: skipped: damaged"))
                .anyMatch(line -> line.contains("r.0.0.mca: chunk 1, 0 is skipped"));
    }

    @Test
    void anAlteredBuildIsNoticedByTheZipsChecksum() throws IOException {
        byte[] file = zip("a.nbt", raw(structure()));
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
        assertThatThrownBy(() -> open(file)).hasMessageContaining("a.nbt: damaged");
    }

    @Test
    void saysWhatAZipOfAnotherKindIs() throws IOException {
        assertRefused(zip(), "no world or build");
        assertRefused(zip("pack.mcmeta", new byte[1]), "looks like a pack");
        assertRefused(
                zip("level.dat", new byte[9], "db/CURRENT", new byte[1], "structures/a.mcstructure", new byte[1]),
                "Bedrock Edition world");
        assertRefused(Arrays.copyOf(zip("a.nbt", raw(structure())), 100), "cut off");
        assertRefused("Rar!\32\7".getBytes(StandardCharsets.UTF_8), "RAR archive");
        assertThatThrownBy(() -> open(zip("level.nbt", gzip(tag("{Data:{SpawnX:1}}")))))
                .hasMessageContaining("no region files");
    }

    @Test
    void aBuildWithNoExtensionIsFoundAndAnInnerArchiveIsNamed() throws IOException {
        byte[] bare = zip("a/README", new byte[1], "a/keep", gzip(sponge()), "a/keep.png", new byte[1]);
        assertThat(count(open(bare))).isEqualTo(4);
        assertRefused(zip("notes.txt", new byte[1], "map.ZIP", bare), "another archive, map.ZIP; unpack");
        assertRefused("<!DOCTYPE html>".getBytes(StandardCharsets.UTF_8), "a web page");
    }
}
