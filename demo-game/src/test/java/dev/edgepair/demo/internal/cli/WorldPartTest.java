package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.support.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --area} and {@code --dimension}. */
class WorldPartTest {
    @TempDir
    Path folder;

    private Run run(Object source, String options) {
        return Run.of("render", source, "--size 100x100 " + options, "-o", folder.resolve("out.png"));
    }

    private Image render(Object source, String options) throws IOException {
        run(source, options).succeeded();
        return Png.read(folder.resolve("out.png"));
    }

    private static long covered(Image image) {
        return Arrays.stream(image.pixels()).filter(pixel -> pixel >>> 24 != 0).count();
    }

    @Test
    void aPlanOfAnAreaHoldsBothItsCornersInAnyOrder() throws IOException {
        String plan = " --angle 180,90 --span 50 --transparent";
        Image image = render("terrain", "--area -5,3,14,12" + plan);
        assertThat(covered(image)).isEqualTo(40 * 20);
        assertThat(render("terrain", "--area 14,12,-5,3" + plan).pixels()).isEqualTo(image.pixels());
    }

    @Test
    void anAreaAboutAWholeBuildChangesNothing() throws IOException {
        Path hut = Hut.write(folder.resolve("hut.nbt"));
        assertThat(render(hut, "--area -9,-9,9,9").pixels())
                .isEqualTo(render(hut, "--time 0").pixels());
    }

    @Test
    void anAreaWithNoBlocksSaysSo() throws IOException {
        Path hut = Hut.write(folder.resolve("hut.nbt"));
        assertThat(run(hut, "--area 100,100,120,120").succeeded().err())
                .hasLineCount(1)
                .contains("holds no blocks in that area");
    }

    @Test
    void aSectionThatLeavesNothingSaysWhereTheBlocksAre() throws IOException {
        Path hut = Hut.write(folder.resolve("hut.nbt"));
        assertThat(run(hut, "--section 0,1,0,-56").succeeded().err())
                .hasLineCount(1)
                .contains("cuts away all its blocks, which lie from 0,0,0 to 5,");
        assertThat(run(hut, "--section 0,1,0,-3").succeeded().err()).isEmpty();
    }

    @Test
    void aTurntableOfAShortViewShowsItWholeAndAVideoIsNotPromised() throws IOException {
        Path frames = folder.resolve("turn.mp4");
        Run run = Run.of("render terrain --size 40x40 --distance 1 --turntable 1 --background 000000 -o", frames);
        assertThat(run.succeeded().err()).hasLineCount(1).contains("will be a folder");
        int[] pixels = Png.read(frames.resolve("terrain-000.png")).pixels();
        assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(50);
        assertThat(pixels[pixels.length - 1]).isEqualTo(0xFF000000);
    }

    @Test
    void aSceneHasNoParts() {
        run("pond", "--area 0,0,5,5").wasRefused("has no --area");
        run("terrain", "--dimension nether").wasRefused("only a Minecraft world");
    }

    @Test
    void aPlanOfAWorldFolderCoversAllThatIsInRange() throws IOException {
        Image plan = render(Needs.corpus("cases/meadow"), "--angle 180,90 --ortho --transparent");
        assertThat(covered(plan)).isEqualTo(92 * 92);
    }

    @Test
    void theNetherIsRedAndAMissingDimensionIsRefusedWithThoseThereAre() throws IOException {
        Path nether = Needs.corpus("cases/world_nether");
        for (String view : new String[] {"--dimension nether", "--ortho"}) {
            assertThat(Arrays.stream(render(nether, view).pixels()))
                    .as(view)
                    .allMatch(pixel -> (pixel >> 16 & 0xFF) >= (pixel & 0xFF));
        }
        run(nether, "--dimension end").wasRefused("nether");
    }
}
