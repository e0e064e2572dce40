package dev.edgepair.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoxReaderTest extends ReaderFixture {
    private static final Map<String, String> NONE = Map.of();
    private static final Map<String, String> HIDDEN = Map.of("_hidden", "1");

    private static String voxel(String rgb) {
        return "edgepair:voxel[color=" + rgb + "]";
    }

    private static Map<String, String> movedBy(String translation) {
        return Map.of("_t", translation);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 200})
    void zIsUpAndNothingIsMirrored(int version) throws IOException {
        BlockSource build = open(new Vox()
                .model(3, 3, 3, 0, 0, 0, 1, 2, 0, 0, 2, 0, 2, 0, 3, 0, 0, 2, 4)
                .bytes(version));
        assertThat(at(build, 0, 0, 2)).isEqualTo(voxel("ffffff"));
        assertThat(at(build, 2, 0, 2)).as("x is east").isEqualTo(voxel("ffffcc"));
        assertThat(at(build, 0, 0, 0)).as("y is north").isEqualTo(voxel("ffff99"));
        assertThat(at(build, 0, 2, 2)).as("z is up").isEqualTo(voxel("ffff66"));
    }

    @ParameterizedTest
    @CsvSource({"7, ffccff", "37, ccffff", "215, 000033", "216, ee0000", "226, 00ee00", "245, 000011", "255, 111111"})
    void withNoPaletteTheStandardOneApplies(int entry, String rgb) throws IOException {
        assertThat(at(open(new Vox().model(1, 1, 1, 0, 0, 0, entry).bytes(150)), 0, 0, 0))
                .isEqualTo(voxel(rgb));
    }

    @Test
    void thePalettesFirstColourIsEntryOne() throws IOException {
        byte[] colours = Arrays.copyOf(new byte[] {0x12, 0x34, 0x56, -1}, 1024);
        assertThat(at(
                        open(new Vox()
                                .model(1, 1, 1, 0, 0, 0, 1)
                                .add("RGBA", colours)
                                .bytes(150)),
                        0,
                        0,
                        0))
                .isEqualTo(voxel("123456"));
    }

    @Test
    void aReusedModelFollowsEachPathOfTransforms() throws IOException {
        // Rotation 17 is a quarter turn about z, taking x to y; it also turns its child's translation.
        BlockSource build = open(new Vox()
                .model(4, 2, 2, 3, 1, 1, 1)
                .transform(0, 1, -1, NONE, movedBy("0 0 100"))
                .group(1, 2, 3)
                .transform(2, 4, 0, NONE, movedBy("10 0 0"))
                .transform(3, 2, 0, NONE, Map.of("_r", "17"))
                .shape(4, 0)
                .bytes(200));
        assertThat(at(build, 11, 100, -1)).isEqualTo(voxel("ffffff"));
        assertThat(at(build, -1, 100, -12)).isEqualTo(voxel("ffffff"));
        assertThat(count(build)).isEqualTo(2);
    }

    @Test
    void hiddenNodesAndLayersAreLeftOut() throws IOException {
        BlockSource build = open(new Vox()
                .model(1, 1, 1, 0, 0, 0, 1)
                .transform(0, 1, -1, NONE, NONE)
                .group(1, 2, 3, 4)
                .transform(2, 5, 0, HIDDEN, movedBy("1 0 0"))
                .transform(3, 5, 7, NONE, movedBy("2 0 0"))
                .transform(4, 5, 0, Map.of("_hidden", "0"), movedBy("3 0 0"))
                .shape(5, 0)
                .add("LAYR", 0, NONE, -1)
                .add("LAYR", 7, HIDDEN, -1)
                .bytes(200));
        assertThat(build.bounds()).contains(new Box(3, 0, -1, 4, 1, 0));
    }

    @Test
    void ofAnAnimationTheFirstFrameCounts() throws IOException {
        Vox frames = new Vox().add("PACK", 2).model(1, 1, 1, 0, 0, 0, 1).model(2, 1, 1, 0, 0, 0, 2, 1, 0, 0, 2);
        assertThat(count(open(frames.bytes(150)))).isEqualTo(1);

        frames.transform(0, 1, -1, NONE, movedBy("5 0 0"), Map.of("_t", "9 0 0", "_f", "1"))
                .add("nSHP", 1, NONE, 2, 0, Map.of("_f", "0"), 1, Map.of("_f", "1"));
        assertThat(open(frames.bytes(200)).bounds()).contains(new Box(5, 0, -1, 6, 1, 0));
    }

    @Test
    void refusesABrokenScene() throws IOException {
        assertRefused(new Vox().model(1, 1, 1).group(0, 0).bytes(200), "holds itself");
        assertRefused(new Vox().model(1, 1, 1).group(0, 9).bytes(200), "node 9");
        assertRefused(new Vox().model(1, 1, 1).shape(0, 1).bytes(200), "model 1");
    }

    @Test
    void glassAndLightComeFromTheMaterialsOfEachVersion() throws IOException {
        Vox file = new Vox()
                .model(5, 1, 1, 0, 0, 0, 1, 1, 0, 0, 2, 2, 0, 0, 3, 3, 0, 0, 4, 4, 0, 0, 5)
                .add("MATL", 1, Map.of("_type", "_glass", "_trans", "0.6"))
                .add("MATL", 2, Map.of("_type", "_emit", "_emit", "0,5"))
                .add("MATL", 3, Map.of("_type", "_metal", "_metal", "1", "_trans", "0.9", "_emit", "1"))
                .add("MATT", 4, 2, Float.floatToIntBits(1), 0)
                .add("MATL", 5, Map.of("_type", "_glass", "_alpha", "much"));
        BlockSource scene = open(file.bytes(200));
        assertThat(IntStream.range(0, 5)
                        .mapToObj(x -> property(scene, x, 0, 0, "opacity") + " " + property(scene, x, 0, 0, "glow")))
                .containsExactly("40 absent", "absent 11", "absent absent", "20 absent", "absent absent");
        assertThat(scene.leftOut()).containsExactly("1 metallic sheen");
    }
}
