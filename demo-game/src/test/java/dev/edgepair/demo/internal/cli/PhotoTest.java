package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.picture.Shot;
import dev.edgepair.picture.Studio;
import dev.edgepair.picture.Subject;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import dev.edgepair.support.OpenGl;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotoTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 90;

    @TempDir
    Path folder;

    private Path hut;

    @BeforeEach
    void writeHut() throws IOException {
        hut = Hut.write(folder.resolve("hut.nbt"));
    }

    private Image render(Object source, String options) throws IOException {
        Path out = folder.resolve("out.png");
        Run.of("render", source, "-o", out, "--size " + WIDTH + "x" + HEIGHT + " " + options)
                .succeeded();
        return Png.read(out);
    }

    private static long halfClear(Image image) {
        return Arrays.stream(image.pixels())
                .filter(pixel -> pixel >>> 24 > 0 && pixel >>> 24 < 0xFF)
                .count();
    }

    @Test
    void theLibraryTakesTheSamePhotoAndLeavesTheRenderersSwitchesAlone() throws IOException {
        try (World world = World.open(hut);
                Renderer renderer = Renderer.open("soft");
                WorldView view = WorldView.of(renderer, world);
                Studio studio = Studio.of(renderer)) {
            renderer.set("walk", "rows");
            List<Switch> before = renderer.switches();
            Image photo = studio.take(Subject.of(view), Shot.of(WIDTH, HEIGHT).photo());
            assertThat(photo.pixels()).isEqualTo(render(hut, "--photo").pixels());
            assertThat(renderer.switches()).isEqualTo(before);
        }
    }

    @Test
    void eachPartCanBeOverriddenAndAllOfThemLeaveAPlainPicture() throws IOException {
        List<String> parts = List.of(
                "--preset patent",
                "--supersample 1",
                "--no-shadows",
                "--sunlight white",
                "--no-ground-shadow",
                "--brighten 0",
                "--fill 0.92",
                "--background sky");
        int[] photo = render(hut, "--photo").pixels();
        for (String part : parts) {
            assertThat(render(hut, "--photo " + part).pixels()).as(part).isNotEqualTo(photo);
        }
        assertThat(render(hut, "--photo " + String.join(" ", parts)).pixels())
                .isEqualTo(render(hut, "--preset patent").pixels());
    }

    @Test
    void theGroundShadowIsHalfClearAndEndsBeforeTheBorder() throws IOException {
        Image shadowed = render(hut, "--photo --transparent --supersample 1");
        assertThat(halfClear(shadowed)).isGreaterThan(WIDTH * HEIGHT / 20);
        assertThat(IntStream.range(0, HEIGHT).map(y -> shadowed.get(WIDTH - 1, y) >>> 24))
                .allMatch(alpha -> alpha < 32);
        assertThat(halfClear(render(hut, "--photo --transparent --supersample 1 --no-ground-shadow")))
                .isZero();
    }

    @Test
    void brighteningLiftsDarkTonesButNeverAColourThatWasAskedFor() throws IOException {
        Image plain = render(hut, "--background 204060");
        Image bright = render(hut, "--background 204060 --brighten 1");
        assertThat(bright.get(0, 0)).isEqualTo(0xFF204060);
        int red = plain.get(WIDTH / 2, HEIGHT / 2) >> 16 & 0xFF;
        assertThat(bright.get(WIDTH / 2, HEIGHT / 2) >> 16 & 0xFF).isEqualTo(Math.round(2f * red / (1 + red / 255f)));
    }

    @Test
    void theBackdropPalesTowardTheFloor() throws IOException {
        Image photo = render(hut, "--photo");
        assertThat(photo.get(0, 0) >> 16 & 0xFF).isLessThan(150);
        assertThat(photo.get(0, HEIGHT - 1) >> 16 & 0xFF).isGreaterThan(230);
        assertThat(halfClear(photo)).isZero();
    }

    @Test
    void bothBackendsTakeTheSamePhotoOfTheHarbour() throws IOException {
        OpenGl.open().close();
        Image gl = render("harbour", "--photo --size 480x270 --backend gl");
        assertThat(Comparison.of(gl, render("harbour", "--photo --size 480x270"))
                        .psnr())
                .isGreaterThan(36);
    }

    @Test
    void theHarbourUsesOnlyBlocksOfTheBuiltInPack() {
        assertThat(Run.of("render harbour --size 32x18 -o", folder.resolve("out.png"))
                        .succeeded()
                        .err())
                .isEmpty();
    }
}
