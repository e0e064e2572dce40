package dev.edgepair.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Texture;
import dev.edgepair.support.OpenGl;
import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one frame of the conformance suite cannot show: shadows that are kept, cut into strips, or on the ground. */
class ShadowsTest {
    private static final Sun SUN = Sun.at(70, 40).warm();
    private static final Quads CUBE =
            Shapes.cube(Quads.builder(), Shapes.paint(Shapes.RED), 1).build();
    private static final Quads FLOOR = Shapes.floor(Quads.builder(), Shapes.paint(Shapes.GREY), -200, -200, 200, 200, 0)
            .build();

    @AutoClose
    private final Renderer renderer = open("soft");

    private static Renderer open(String backend) {
        if (backend.equals("gl")) {
            return OpenGl.open();
        }
        Renderer soft = Renderer.open(backend);
        soft.set("simd", "off");
        return soft;
    }

    private static Frame frame(Camera camera) {
        return Frame.of(camera, 160, 120).withSun(SUN);
    }

    /** Cubes from near the origin to far off, and a pool, so that several levels of the map are read. */
    private static DrawList field(Renderer on) {
        var list = new DrawList().add(on.upload(FLOOR), 0, 0, 0);
        Mesh cube = on.upload(CUBE);
        var random = new Random(7);
        for (int i = 1; i < 60; i++) {
            list.add(
                    cube,
                    new Matrix4d()
                            .translation(random.nextGaussian() * i, 1, random.nextGaussian() * i)
                            .rotateY(i)
                            .scale(0.3 + i / 30.0));
        }
        QuadsBuilder pool =
                Shapes.floor(Quads.builder(), Shapes.paint(0xA02040D0).bothSides(), -9, -9, 3, 3, 0.4f);
        return list.add(on.upload(pool.build()), 0, 0, 0);
    }

    private static double psnr(Image a, Image b) {
        double sum = 0;
        for (int i = 0; i < a.pixels().length; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                sum += Math.pow((a.pixels()[i] >> shift & 0xFF) - (b.pixels()[i] >> shift & 0xFF), 2);
            }
        }
        return 10 * Math.log10(255.0 * 255 * 3 * a.pixels().length / sum);
    }

    @Test
    void bothBackendsCastTheSameShadows() {
        Frame frame = frame(Shapes.orbit(20, 25, 12));
        Image soft = renderer.render(frame, field(renderer));
        try (Renderer gl = open("gl")) {
            assertThat(psnr(soft, gl.render(frame, field(gl)))).isGreaterThan(45);
        }
        assertThat(psnr(soft, renderer.render(frame.withSun(SUN.withShadows(false)), field(renderer))))
                .isLessThan(32);
    }

    @Test
    void stripsMakeTheWholePicture() {
        DrawList list = field(renderer);
        Camera camera = Shapes.orbit(20, 25, 12);
        for (Frame frame :
                new Frame[] {frame(camera), frame(Shapes.orbit(20, 25, 300).orthographic(40))}) {
            var joined = new Image(frame.width(), frame.height());
            for (int top = 0; top < frame.height(); top += 24) {
                int[] strip = renderer.render(frame.crop(0, top, frame.width(), 24), list)
                        .pixels();
                System.arraycopy(strip, 0, joined.pixels(), top * frame.width(), strip.length);
            }
            assertThat(psnr(joined, renderer.render(frame, list))).isGreaterThan(60);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "gl"})
    void keptShadowsFollowWhatMovesComesAndGoes(String backend) {
        try (Renderer kept = open(backend)) {
            DrawList still = field(kept);
            Mesh mover = kept.upload(CUBE);
            Mesh floor = kept.upload(FLOOR);
            for (int step = 0; step < 5; step++) {
                Frame frame = frame(Shapes.orbit(20 + 50 * step, 25, 12));
                var moved = new Matrix4d().translation(step - 2, 2, 0).rotateZ(step / 2);
                kept.render(frame, still);
                kept.render(frame, new DrawList().add(floor, 0, 0, 0).add(mover, 3, 2, step));
                Image drawn =
                        kept.render(frame, new DrawList().add(floor, 0, 0, 0).add(mover, moved));
                // Another sun puts every page aside.
                kept.render(frame.withSun(Sun.at(0, 90)), still);
                Image afresh =
                        kept.render(frame, new DrawList().add(floor, 0, 0, 0).add(mover, moved));
                assertThat(drawn.pixels()).isEqualTo(afresh.pixels());
            }
        }
    }

    private int greenUnderTheSun(DrawList list) {
        Frame frame = Frame.of(Shapes.orbit(0, 80, 3), 9, 9).withSun(Sun.at(0, 90));
        return renderer.render(frame, list).get(4, 4) >> 8 & 0xFF;
    }

    @Test
    void aHiddenCasterAndReplacedHolesShadeTheFloor() {
        Texture holes = Shapes.pattern(2, (u, v) -> 0);
        Mesh roof = renderer.upload(Shapes.floor(Quads.builder(), Material.of(holes, Layer.CUTOUT), -5, -5, 5, 5, 0)
                .build());
        DrawList list = new DrawList().add(renderer.upload(FLOOR), 0, 0, 0).addCaster(roof, 0, 2, 0);
        Sun sun = Sun.at(0, 90);
        double grey = 0x80 / 255.0;
        double bright = sun.sunlight().y();
        assertThat(greenUnderTheSun(list)).isEqualTo(Math.round(0x80 * bright / (1 + grey * (bright - 1))));
        renderer.replace(holes, Shapes.picture(2, (u, v) -> Shapes.GREEN));
        assertThat(greenUnderTheSun(list))
                .isEqualTo(Math.round(0x80 * sun.shade().y()));
    }

    private double sunlitShareUnder(Texture leaves) {
        QuadsBuilder crown = Quads.builder();
        for (int y = 0; y < 4; y++) {
            Shapes.floor(crown, Material.of(leaves, Layer.CUTOUT), -20, -20, 20, 20, y);
        }
        DrawList list =
                new DrawList().add(renderer.upload(FLOOR), 0, 0, 0).addCaster(renderer.upload(crown.build()), 0, 2, 0);
        Frame frame = Frame.of(Shapes.orbit(0, 90, 9).orthographic(6), 128, 128)
                .withSun(Sun.at(30, 60).withBlur(2));
        int[] pixels = renderer.render(frame, list).pixels();
        return Arrays.stream(pixels).filter(argb -> (argb & 0xFF) > 0x6C).count() / (double) pixels.length;
    }

    @Test
    void gapsRunThroughEveryLayerOfFoliage() {
        Texture leaves = Texture.ofColor(Shapes.GREEN);
        assertThat(sunlitShareUnder(leaves)).isZero();
        assertThat(sunlitShareUnder(leaves.asFoliage())).isBetween(0.06, 0.2);
    }

    @Test
    void aSunOfNoStrengthChangesNothing() {
        DrawList list = field(renderer);
        Frame frame = frame(Shapes.orbit(20, 25, 12));
        assertThat(renderer.render(frame.withSun(SUN.withStrength(0)), list).pixels())
                .isEqualTo(renderer.render(frame.withSun(null), list).pixels());
    }

    @Test
    void aHugeFloorSeenEdgeOnStaysWithinTheMapsLimit() {
        Quads plain = Shapes.floor(Quads.builder(), Shapes.paint(Shapes.GREY), -1e6f, -1e6f, 1e6f, 1e6f, 0)
                .build();
        Frame frame =
                Frame.of(Shapes.orbit(30, 0.001, 1e5).orthographic(2), 64, 48).withSun(Sun.at(0, 90));
        Image drawn = renderer.render(frame, new DrawList().add(renderer.upload(plain), 0, 0, 0));
        assertThat(drawn.get(32, 24) & 0xFF).isGreaterThanOrEqualTo(0x80);
    }

    @Test
    void theGroundShadowFallsAwayFromTheSunAndIsTranslucentOverNoSky() {
        DrawList list = new DrawList().add(renderer.upload(CUBE), 0, 1, 0);
        Sun fromTheEast = Sun.at(90, 45).withGround(new Vector3d(-1, 0, -1), new Vector3d(1, 2, 1), false);
        Camera above = Camera.lookingAt(new Vector3d(0, 9, 0), new Vector3d()).orthographic(10);
        Frame frame = Frame.of(above, 100, 100).withSky(Sky.TRANSPARENT).withSun(fromTheEast);
        Image clear = renderer.render(frame, list);
        int[] row = Arrays.stream(clear.pixels(), 5000, 5100)
                .map(argb -> argb >>> 24)
                .toArray();
        assertThat(row[50]).isEqualTo(0xFF);
        assertThat(row[30]).isBetween(0x40, 0x90);
        assertThat(row[70]).isZero();
        assertThat(row[10]).isZero();
        assertThat(Arrays.stream(row, 10, 30).distinct().count())
                .as("steps of a soft edge")
                .isGreaterThan(3);
        Image white = renderer.render(frame.withSky(Sky.opaque(0xFFFFFF)), list);
        assertThat(white.get(30, 50) >>> 24).isEqualTo(0xFF);
        assertThat(white.get(30, 50) & 0xFF).isBetween(0xFF - row[30], 0xFF - row[30] / 2);
        assertThat(renderer.render(frame.crop(0, 50, 100, 1), list).pixels())
                .isEqualTo(Arrays.copyOfRange(clear.pixels(), 5000, 5100));
    }
}
