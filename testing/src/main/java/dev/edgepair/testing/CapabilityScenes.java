package dev.edgepair.testing;

import static dev.edgepair.render.DrawList.UNTINTED;
import static dev.edgepair.render.QuadsBuilder.SKY_LIT;
import static dev.edgepair.testing.Shapes.AHEAD;
import static dev.edgepair.testing.Shapes.BLUE;
import static dev.edgepair.testing.Shapes.GREEN;
import static dev.edgepair.testing.Shapes.QUARTERS;
import static dev.edgepair.testing.Shapes.RED;
import static dev.edgepair.testing.Shapes.WHITE;
import static dev.edgepair.testing.Shapes.YELLOW;
import static dev.edgepair.testing.Shapes.cube;
import static dev.edgepair.testing.Shapes.floor;
import static dev.edgepair.testing.Shapes.frame;
import static dev.edgepair.testing.Shapes.orbit;
import static dev.edgepair.testing.Shapes.paint;
import static dev.edgepair.testing.Shapes.pattern;
import static dev.edgepair.testing.Shapes.picture;
import static dev.edgepair.testing.Shapes.wall;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Texture;
import dev.edgepair.testing.Trial.Part;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;

/** Scenes for the optional clauses of the contract. A backend that lacks one passes by the engine's help. */
final class CapabilityScenes {
    private static final Material TILED = Material.of(QUARTERS, Layer.SOLID);
    private static final Material HOLED = Material.of(pattern(2, (u, v) -> u == v ? GREEN : 0), Layer.CUTOUT);
    private static final Quads CUBE = cube(Quads.builder(), TILED, 1).build();

    private CapabilityScenes() {}

    static List<Trial> all() {
        return List.of(
                roll(),
                transforms(),
                mirrorImages(),
                turnedPanes(),
                lightAndTint(),
                replacedTexels(),
                picking(),
                fogIntoSky());
    }

    private static Matrix4d at(double x, double y, double z) {
        return new Matrix4d().translation(x, y, z);
    }

    private static Trial roll() {
        List<Frame> frames = List.of(
                frame(orbit(35, 10, 4).withRoll(30)).withSky(Sky.DAY).withFog(new Fog(0x8090F0, 2, 9)),
                frame(orbit(222, 25, 4).withRoll(-90)).withPlanes(List.of(new Plane(0.2, -1, 0, 0.5))),
                frame(orbit(300, 35, 6).orthographic(5).withRoll(160)).crop(20, 10, 90, 70));
        return new Trial(
                        "a rolled camera",
                        Tolerance.TEXTURED,
                        frames,
                        Part.under(at(0, 0, 0), CUBE),
                        Part.at(floor(Quads.builder(), paint(0x802040D0), -2, -2, 2, 2, 0), 0, -1.2, 0))
                .withPicking();
    }

    private static Trial transforms() {
        double far = 29_000_000;
        Frame ahead = frame(Camera.at(far, 0, 0, 180, 0));
        List<Frame> frames = List.of(
                ahead.withFog(new Fog(0x8090F0, 3, 12)),
                ahead.withPlanes(List.of(new Plane(0, -1, 0, 1.5))),
                ahead.withCamera(ahead.camera().orthographic(8)));
        return new Trial(
                        "turned, stretched and sheared meshes",
                        Tolerance.TEXTURED,
                        frames,
                        Part.under(at(far - 2.5, 1.2, -6).rotateXYZ(0.4, 2.6, 0.2), CUBE),
                        Part.under(at(far + 2, 1.2, -6).rotateZ(0.5).scale(1.6, 0.6, 1), CUBE),
                        Part.under(at(far - 1, -1.8, -5).m10(0.7).scale(0.7), CUBE),
                        // Only its transform brings this one into view, and it reaches behind the camera.
                        Part.under(
                                at(far + 2, -2, 6)
                                        .rotateY(Math.PI)
                                        .translate(0, 0, 8)
                                        .scale(1, 0.5, 5),
                                CUBE))
                .withPicking();
    }

    private static Trial mirrorImages() {
        Quads sheet = wall(Quads.builder(), TILED, -1, -1, 1, 1, 0.5f).build();
        return new Trial(
                        "mirrored and flattened meshes",
                        Tolerance.TEXTURED,
                        List.of(frame(AHEAD)),
                        Part.under(at(-2, 1, -6).rotateXYZ(0.4, 0.6, 0).scale(-1, 1, 1), CUBE),
                        Part.under(at(2, 1, -5).rotateY(0.3).scale(1, 1, 0), sheet),
                        Part.under(at(0, -1, -3).scale(0), CUBE))
                .withPicking();
    }

    /** Turned half round, the panes' order is the reverse of that in the mesh's own coordinates. */
    private static Trial turnedPanes() {
        QuadsBuilder panes = Quads.builder();
        int[] colors = {0xA0D03020, 0xA030B040, 0xA02040D0};
        for (int i = 0; i < colors.length; i++) {
            wall(panes, paint(colors[i]).bothSides(), 0.3f * i - 1, -1, 0.3f * i + 0.6f, 1, i - 1);
        }
        Part turned = Part.under(at(0, 0, -4).rotateY(3), panes.build());
        return new Trial("order of turned panes", Tolerance.FLAT, List.of(frame(AHEAD)), turned);
    }

    private static Trial lightAndTint() {
        QuadsBuilder builder = cube(Quads.builder(), paint(WHITE).tinted(0xFFF0C0FF), 0.6f);
        builder.quad(paint(YELLOW))
                .corner(-0.4f, 1.2f, 0, 0, 0, 0x40C0C0C0)
                .corner(-0.4f, 0.8f, 0, 0, 0, 0x40C0C0C0)
                .corner(0.4f, 0.8f, 0, 0, 0, 0x40C0C0C0)
                .corner(0.4f, 1.2f, 0, 0, 0, 0x40C0C0C0);
        Quads lamp =
                wall(builder, paint(0xC02040D0), -0.6f, -1.3f, 0.6f, -0.8f, 0).build();
        Frame frame = frame(AHEAD);
        return new Trial(
                "the light and tint of a draw",
                Tolerance.FLAT,
                List.of(frame, frame.withDaylight(0x203060)),
                Part.under(at(-3, 0, -5).rotateY(0.3), lamp).lit(0x60A06010, UNTINTED),
                Part.under(at(-1, 0, -5), lamp).lit(SKY_LIT, 0x80FF6060),
                Part.under(at(1, 0, -5), lamp),
                Part.under(at(3, 0, -5).rotateX(0.3), lamp).lit(0x00404040, 0xFF80FF80));
    }

    private static Trial replacedTexels() {
        Texture screen = pattern(4, (u, v) -> RED);
        Texture blinking = Texture.animated(
                "blinking", List.of(picture(2, (u, v) -> RED), picture(2, (u, v) -> 0)), new int[] {0, 1});
        QuadsBuilder quads = wall(Quads.builder(), Material.of(screen, Layer.SOLID), -2, 0, 0, 2, -3);
        wall(quads, Material.of(screen, Layer.CUTOUT), 0, 0, 2, 2, -3);
        wall(quads, Material.of(blinking, Layer.CUTOUT), -2, -2, 0, 0, -3);
        wall(quads, Material.of(pattern(4, (u, v) -> YELLOW), Layer.SOLID), 0, -2, 1, 0, -3);
        Quads sign = wall(Quads.builder(), Material.of(screen, Layer.SOLID), 0, 0, 1, 1, 0)
                .build();
        Frame frame = frame(AHEAD);
        return new Trial(
                        "replaced texels",
                        Tolerance.TEXTURED,
                        List.of(frame, frame, frame.withTime(0.06)),
                        Part.of(quads),
                        Part.under(at(1.5, -1.6, -3).rotateZ(0.3), sign))
                .replacing(List.of(
                        // A renderer remembers replacements, and may have run this case before.
                        Map.of(screen, picture(4, (u, v) -> RED)),
                        Map.of(screen, picture(4, (u, v) -> u < 2 ? BLUE : GREEN & 0xFFFFFF)),
                        Map.of(
                                screen,
                                picture(4, (u, v) -> v < 2 ? WHITE : GREEN),
                                blinking,
                                picture(2, (u, v) -> BLUE))));
    }

    private static Trial fogIntoSky() {
        QuadsBuilder quads = wall(Quads.builder(), paint(GREEN), -20, -5, 0, 30, -25);
        wall(quads, paint(RED), 0, -5, 6, 9, -10);
        Frame frame = frame(Camera.at(0, 0, 0, 180, -20))
                .withSky(Sky.DAY)
                .withFog(new Fog(Sky.DAY.horizon(), 4, 24))
                .withFogIntoSky(true);
        List<Frame> frames = List.of(frame, frame.withCamera(frame.camera().withRoll(70)));
        return new Trial("fog into the sky", Tolerance.TEXTURED, frames, Part.of(quads));
    }

    private static Trial picking() {
        QuadsBuilder quads = floor(Quads.builder(), paint(GREEN), -30, -30, 30, 30, -1);
        wall(quads, HOLED.bothSides(), -2, -1, 0, 1, 1.5f);
        wall(quads, paint(0x802040D0), 0, -1, 2, 0.5f, 2);
        wall(quads, paint(RED), 1, -1, 3, 1, -1);
        wall(quads, HOLED, 1, -1, 3, 1, -1);
        Quads sun = wall(Quads.builder(), paint(YELLOW), 0, 2, 12, 9, -50).build();
        Quads plain = cube(Quads.builder(), paint(WHITE), 1).build();
        Frame frame = frame(orbit(170, 15, 5));
        return new Trial(
                        "the quad at each pixel",
                        Tolerance.TEXTURED,
                        List.of(
                                frame,
                                frame(orbit(20, 30, 8).orthographic(6)).withPlanes(List.of(new Plane(0, -1, 0, 0.5))),
                                frame.crop(31, 17, 80, 60)),
                        Part.under(at(0, 0, 90), plain),
                        Part.under(at(-1, 0.01, -3), plain),
                        Part.of(quads),
                        Part.under(at(-0.5, 0.01, 0).scale(0.7), plain),
                        new Part(sun, 0, 0, 0, true))
                .withPicking();
    }
}
