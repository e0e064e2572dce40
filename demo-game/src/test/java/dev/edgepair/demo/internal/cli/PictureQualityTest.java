package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.options.ShellCommand;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.support.Needs;
import dev.edgepair.support.OpenGl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures that the software backend promises, at the default size and view distance. */
class PictureQualityTest {
    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void reportEveryShortfall() {
        softly.assertAll();
    }

    private static Path pixelPerfection() {
        return Needs.corpus("packs/pixel-perfection-ce.zip");
    }

    private static double psnr(Image reference, Image test) {
        return Comparison.of(reference, test).psnr();
    }

    private void assertParity(Shoot shoot, Camera camera, ShellCommand command) {
        Image reference = shoot.gl(camera, 1);
        command.camera(camera).option("--filter", "mip");
        for (String preset : List.of("match", "patent")) {
            var comparison = Comparison.of(reference, shoot.soft(camera, preset, "filter", "mip"));
            String which = command + " --preset " + preset;
            softly.assertThat(comparison.psnr()).as("PSNR of %s", which).isGreaterThanOrEqualTo(38);
            softly.assertThat(comparison.overShare())
                    .as("overShare of %s", which)
                    .isLessThanOrEqualTo(0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "-77"})
    void terrainMatchesOpenGl(String seed) throws IOException {
        OpenGl.open().close();
        try (var shoot = new Shoot("terrain", "--seed", seed)) {
            Camera view = shoot.camera();
            Camera down = Camera.at(view.x(), view.y() + 40, view.z(), 20, 90);
            Camera atFeet = Camera.at(view.x(), view.y(), view.z(), 250, 50).withFov(100);
            for (Camera camera : List.of(view, down, atFeet, shoot.onPath(7), shoot.onPath(15))) {
                assertParity(shoot, camera, new ShellCommand("diff", "--seed", seed));
            }
        }
    }

    /** One quad runs from under the camera to the horizon, so the least shift of its texture shows. */
    @Test
    void aFloorToTheHorizonMatchesOpenGl() throws IOException {
        OpenGl.open().close();
        try (var shoot = new Shoot("channels")) {
            assertThat(psnr(shoot.gl(shoot.camera(), 1), shoot.soft(shoot.camera(), "match")))
                    .isGreaterThan(30);
        }
    }

    @Test
    void aRealHouseMatchesOpenGl() throws IOException {
        OpenGl.open().close();
        Path house = Needs.corpus("schem/smallhouse1.schem");
        try (var shoot = new Shoot(house, "--pack", pixelPerfection())) {
            Camera inside = Camera.at(9.5, 4.6, 9.5, 30, 5);
            Camera close = Camera.at(-2, 6, -3, -40, -10);
            for (Camera camera : List.of(shoot.camera(), shoot.onPath(9), inside, close)) {
                assertParity(
                        shoot, camera, new ShellCommand("diff", house.toString()).option("--pack", pixelPerfection()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "litematic/island.litematic",
                "litematic/mansion.litematic",
                "schem/smallhouse1.schem",
                "schem/uss-texas.schem",
                "structure/cathedral_base.nbt",
                "vox/study.vox",
                "anvil/1.18/r.-1.-1.mca"
            })
    void matchStaysCloseOnRealBuilds(String file) throws IOException {
        OpenGl.open().close();
        for (Object[] options : new Object[][] {{}, {"--pack", pixelPerfection()}}) {
            try (var shoot = new Shoot(Needs.corpus(file), options)) {
                Camera camera = shoot.camera();
                softly.assertThat(psnr(shoot.gl(camera, 1), shoot.soft(camera, "match")))
                        .as("%s %s", file, List.of(options))
                        .isGreaterThanOrEqualTo(35);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"corridor", "terrain"})
    void quadraticPerspectiveIsAsGoodAsExact(String scene) throws IOException {
        try (var shoot = new Shoot(scene)) {
            for (Camera camera : List.of(shoot.camera(), shoot.onPath(5))) {
                Image exact = shoot.soft(camera, "patent", "perspective", "exact");
                double quadratic = psnr(exact, shoot.soft(camera, "patent", "perspective", "quadratic"));
                softly.assertThat(quadratic).as("quadratic from %s", camera).isGreaterThanOrEqualTo(40);
                if (scene.equals("corridor")) {
                    double affine = psnr(exact, shoot.soft(camera, "patent", "perspective", "affine"));
                    softly.assertThat(affine).as("affine from %s", camera).isLessThan(25);
                }
            }
        }
    }

    @Test
    void perChannelFilteringSkipsTapsThatChangeLittleAndBeatsMipmapsOnTerrain() throws IOException {
        OpenGl.open().close();
        try (var shoot = new Shoot("terrain", "--pack", pixelPerfection())) {
            Image everyChannel = shoot.soft(shoot.camera(), "patent", "controller", "off");
            long allTaps = shoot.counter("channelTaps");
            Image perChannel = shoot.soft(shoot.camera(), "patent");
            softly.assertThat(shoot.counter("channelTapsUnskipped"))
                    .as("taps unskipped")
                    .isEqualTo(allTaps);
            softly.assertThat((double) shoot.counter("channelTaps") / allTaps)
                    .as("share of taps")
                    .isLessThanOrEqualTo(0.6);
            softly.assertThat(psnr(everyChannel, perChannel))
                    .as("PSNR from every channel")
                    .isGreaterThanOrEqualTo(40);
            assertCloserToTheTruthThanOpenGl(shoot, perChannel);
        }
    }

    @Test
    void perChannelFilteringBeatsMipmapsOnTheWorkedTexture() throws IOException {
        OpenGl.open().close();
        try (var shoot = new Shoot("channels")) {
            assertCloserToTheTruthThanOpenGl(shoot, shoot.soft(shoot.camera(), "patent"));
        }
    }

    private void assertCloserToTheTruthThanOpenGl(Shoot shoot, Image perChannel) {
        Image truth = shoot.gl(shoot.camera(), 4);
        softly.assertThat(psnr(truth, perChannel))
                .as("PSNR from OpenGL supersampled")
                .isGreaterThan(psnr(truth, shoot.gl(shoot.camera(), 1)));
    }
}
