package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.google.gson.JsonObject;
import dev.edgepair.build.Build;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.world.Block;
import dev.edgepair.world.Edits;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
    @TempDir
    Path folder;

    private Path hut;
    private Path out;

    @BeforeEach
    void writeHut() throws IOException {
        hut = Hut.write(folder.resolve("my hut.nbt"));
        out = folder.resolve("out.png");
    }

    private Image render(Object source, String options) throws IOException {
        assertThat(Run.of("render", source, "-o", out, options).succeeded().err())
                .isEmpty();
        return Png.read(out);
    }

    private static IntStream covered(Image image) {
        return IntStream.range(0, image.pixels().length).filter(i -> image.pixels()[i] >>> 24 != 0);
    }

    @Test
    void aFileFillsThePictureInEitherProjection() throws IOException {
        for (String projection : new String[] {"--fov 32", "--ortho", "--lighting game"}) {
            Image image = render(hut, "--size 400x200 --transparent " + projection);
            IntSummaryStatistics rows = covered(image).map(i -> i / 400).summaryStatistics();
            assertThat(rows.getMin()).isBetween(7, 10);
            assertThat(rows.getMax()).isBetween(189, 192);
        }
    }

    @Test
    void aPlanIsDrawnToScale() throws IOException {
        assertThat(covered(render(hut, "--size 100x100 --transparent --angle 180,90 --span 10")))
                .hasSize(60 * 50);
    }

    @Test
    void aSectionCutsTheWallsDown() throws IOException {
        String elevation = "--size 100x100 --transparent --angle 180,0 --span 10";
        assertThat(covered(render(hut, elevation + " --section 0,-1,0,2.5"))).hasSize(60 * 25);
    }

    @Test
    void theBackgroundCanBeAColour() throws IOException {
        assertThat(render(hut, "--size 40x20 --background #102030").get(0, 0)).isEqualTo(0xFF102030);
    }

    @Test
    void supersamplingAveragesALargerPicture() throws IOException {
        Image large = render(hut, "--size 240x180 --transparent");
        assertThat(render(hut, "--size 80x60 --transparent --supersample 3").pixels())
                .isEqualTo(large.averagedDown(3).pixels());
    }

    @Test
    void theLibraryDrawsWhatTheCommandDoes() throws IOException {
        try (Renderer renderer = Renderer.open("soft")) {
            Build build = Build.open(renderer, hut);
            Frame frame = Frame.of(build.camera(2), 160, 80).withSky(Sky.TRANSPARENT);
            assertThat(renderer.render(frame, build.draws(frame)).pixels())
                    .isEqualTo(render(hut, "--size 160x80 --transparent").pixels());
            assertThat(build.warnings()).isEmpty();
            build.close();
            assertThatIllegalStateException().isThrownBy(() -> build.draws(frame));
        }
    }

    @Test
    void tilesAndStripsJoinWithoutASeam() throws IOException {
        for (int[] size : new int[][] {{8192, 24}, {24, 8192}}) {
            // Twice 8192 takes several tiles; the tall one takes several strips too.
            String plan = " --transparent --filter nearest --angle 180,90 --span " + 4.0 * size[1] / 8192;
            Image tiled = render(hut, "--size " + 2 * size[0] + "x" + 2 * size[1] + plan);
            Image small = render(hut, "--size " + size[0] / 2 + "x" + size[1] / 2 + plan);
            assertThat(covered(tiled).count()).isEqualTo(tiled.pixels().length);
            assertThat(Comparison.of(small, tiled.averagedDown(4)).psnr()).isGreaterThan(45);
        }
    }

    @Test
    void jsonHoldsTheCountersAndACameraThatRepeatsThePicture() throws IOException {
        JsonObject report =
                Run.of("render", hut, "--size 96x64 --json -o", out).succeeded().json();
        assertThat(report.get("backend").getAsString()).isEqualTo("soft");
        assertThat(report.get("renderer").getAsString()).isNotBlank();
        assertThat(report.getAsJsonPrimitive("simd").isBoolean()).isTrue();
        assertThat(report.getAsJsonObject("counters").asMap())
                .containsOnlyKeys(
                        "quads",
                        "segments",
                        "dots",
                        "pixels",
                        "channelTaps",
                        "channelTapsUnskipped",
                        "textureReads",
                        "textureReadsUnskipped")
                .allSatisfy(
                        (name, count) -> assertThat(count.getAsLong()).as(name).isPositive());

        Image framed = Png.read(out);
        JsonObject picture = report.getAsJsonArray("pictures").get(0).getAsJsonObject();
        String view = "--camera " + picture.get("camera").getAsString() + " --fov " + picture.get("fov");
        assertThat(render(hut, "--size 96x64 " + view).pixels()).isEqualTo(framed.pixels());
    }

    @Test
    void manyFilesCarryOnPastBadOnesAndNeverShareAName() throws IOException {
        Path cutOff = Files.write(folder.resolve("cut.nbt"), Arrays.copyOf(Files.readAllBytes(hut), 60));
        Path twin = Hut.write(folder.resolve("My Hut.schem"));
        Path pictures = folder.resolve("new/pictures");
        Run run = Run.of("render", cutOff, hut, folder.resolve("gone.vox"), twin, "--size 32x32 --json -o", pictures);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(2).contains("cut.nbt", "gone.vox");
        assertThat(run.json().getAsJsonArray("failures")).hasSize(2);
        assertThat(pictures.toFile().list()).containsExactlyInAnyOrder("my hut.png", "My Hut-2.png");
    }

    @Test
    void aTurntableWritesNumberedFrames() throws IOException {
        Path frames = folder.resolve("frames");
        Run.of("render", hut, "--size 32x32 --turntable 3 -o", frames).succeeded();
        assertThat(frames.toFile().list())
                .containsExactlyInAnyOrder("my hut-000.png", "my hut-001.png", "my hut-002.png");
        assertThat(Files.mismatch(frames.resolve("my hut-000.png"), frames.resolve("my hut-001.png")))
                .isNotNegative();
    }

    @Test
    void noSourceIsEverOverwritten() throws IOException {
        Path disguised = Hut.write(folder.resolve("hut.png"));
        Run.of("render", disguised, "-o", folder.resolve("./hut.png")).wasRefused("is an input");
        Run.of("render", disguised, "-o", folder).wasRefused("is an input");
        Run.of("render", disguised, "-o", folder.resolve("new/../hut.png")).wasRefused("is an input");
        Run.of("render", disguised, "-o", hut).wasRefused("ends in .png");
        Run.of("render", folder, "-o", folder.resolve("region/map.png")).wasRefused("is an input");
        assertThat(disguised).hasSameBinaryContentAs(hut);
    }

    @Test
    void anOutputThatCannotBeWrittenIsOneLine() {
        Run.of("render", "bricks", "--size 8x8 -o", hut.resolve("a.png")).wasRefused(hut.toString());
    }

    @Test
    void aSavedWorldShowsItsEditsFromThePlayersEyes() throws IOException {
        Edits edits = Edits.of(blocks -> blocks.set(0, 301, 1, Block.of("red_concrete")));
        var player = new SavedPlayer(new Vector3d(0.5, 300, 0), 0, 0, true, Collections.nCopies(9, Block.AIR), 0);
        new SavedWorld("terrain", 5, 0, player, edits).write(Files.createDirectory(folder.resolve("save")));
        int middle = render(folder.resolve("save"), "--size 32x32 --distance 1").get(16, 16);
        assertThat(middle >> 16 & 0xFF).isGreaterThan(2 * (middle & 0xFF));
    }

    @Test
    void inspectingExplainsAPixelInWordsAndOverThePicture() throws IOException {
        Image plain = render("butterfly", "--size 640x360");
        Run run = Run.of("render butterfly --size 640x360 --inspect 300,90 -o", out)
                .succeeded();
        assertThat(run.out()).containsIgnoringCase("bank").containsIgnoringCase("mask");
        assertThat(Comparison.of(plain, Png.read(out)).overShare()).isBetween(0.02, 0.7);
    }
}
