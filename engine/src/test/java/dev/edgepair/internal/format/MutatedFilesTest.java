package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.litematic;
import static dev.edgepair.internal.format.SampleFiles.palette;
import static dev.edgepair.internal.format.SampleFiles.raw;
import static dev.edgepair.internal.format.SampleFiles.region;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.structure;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static dev.edgepair.support.Mutation.mutated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever happens to a valid file, it opens or is refused in one line: nothing else is thrown. */
class MutatedFilesTest {
    @Property(tries = 300, seed = "1")
    void sponges(@ForAll long seed) throws IOException {
        opensOrIsRefused(mutated(seed % 4 == 0 ? gzip(sponge()) : raw(sponge()), seed));
    }

    @Property(tries = 300, seed = "2")
    void litematics(@ForAll long seed) throws IOException {
        var region = region("x:1,y:2,z:3", "x:-2,y:2,z:1", palette("air", "stone", "dirt"), 2, 1, 0, 2, 1);
        opensOrIsRefused(mutated(raw(litematic(region)), seed));
    }

    @Property(tries = 300, seed = "3")
    void structures(@ForAll long seed) throws IOException {
        opensOrIsRefused(mutated(raw(structure()), seed));
    }

    @Property(tries = 300, seed = "4")
    void voxScenes(@ForAll long seed) throws IOException {
        Vox scene = new Vox()
                .model(2, 2, 2, 0, 0, 0, 1, 1, 1, 1, 2)
                .transform(0, 1, 0, Map.of(), Map.of("_r", "17", "_t", "1 -2 3"))
                .group(1, 2, 2)
                .shape(2, 0)
                .add("LAYR", 0, Map.of("_hidden", "0"), -1);
        opensOrIsRefused(mutated(scene.bytes(200), seed));
    }

    @Property(tries = 300, seed = "5")
    void chunks(@ForAll long seed, @ForAll Compression compression) throws IOException {
        var states = tag("{}").put("palette", palette("air", "dirt")).putLongArray("data", new long[256]);
        byte[] nbt = raw(chunk(0, 0, section(0, "stone"), tag("{Y:1b}").put("block_states", states)));
        byte[] packed = seed % 2 == 0
                ? SampleFiles.pack(mutated(nbt, seed), compression)
                : mutated(SampleFiles.pack(nbt, compression), seed);
        opensOrIsRefused(new SampleFiles.Mca()
                .add(0, 0, compression.ordinal() + 1, packed)
                .bytes());
    }

    @Property(tries = 300, seed = "6")
    void regionTables(@ForAll long seed) throws IOException {
        opensOrIsRefused(
                mutated(new SampleFiles.Mca().addStone(0, 0).addStone(1, 0).bytes(), seed));
    }

    @Property(tries = 200, seed = "7")
    void worlds(@ForAll long seed) throws IOException {
        Path world = Files.createTempDirectory("world");
        Path level = Files.write(world.resolve("level.dat"), mutated(raw(tag("{Data:{spawn:{pos:[I;1,2,3]}}}")), seed));
        Path region = Files.write(
                world.resolve("r.0.0.mca"),
                mutated(new SampleFiles.Mca().addStone(0, 0).addStone(1, 0).bytes(), seed));
        try {
            opensOrIsRefused(world);
        } finally {
            for (Path path : List.of(level, region, world)) {
                Files.delete(path);
            }
        }
    }

    private static void opensOrIsRefused(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("mutated", ""), content);
        try {
            opensOrIsRefused(file);
        } finally {
            Files.delete(file);
        }
    }

    private static void opensOrIsRefused(Path path) {
        try {
            BlockSource source =
                    Formats.open(path, warning -> assertThat(warning).hasLineCount(1));
            source.chunks().forEach(pos -> assertThat(source.chunk(pos).pos()).isEqualTo(pos));
            assertThat(source.spawn().y()).isFinite();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).startsWith(path + ": ").hasLineCount(1).doesNotContain("-Xmx");
        }
    }
}
