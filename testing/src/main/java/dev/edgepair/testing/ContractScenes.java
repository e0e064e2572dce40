package dev.edgepair.testing;

import static dev.edgepair.testing.Shapes.AHEAD;
import static dev.edgepair.testing.Shapes.BLUE;
import static dev.edgepair.testing.Shapes.GREEN;
import static dev.edgepair.testing.Shapes.HEIGHT;
import static dev.edgepair.testing.Shapes.QUARTERS;
import static dev.edgepair.testing.Shapes.RED;
import static dev.edgepair.testing.Shapes.WHITE;
import static dev.edgepair.testing.Shapes.WIDTH;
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

/** One scene for each clause of the backend contract. */
final class ContractScenes {
    private static final Material TILED = Material.of(QUARTERS, Layer.SOLID);
    private static final Texture HOLED = pattern(2, (u, v) -> u == v ? GREEN : 0);
    private static final List<Frame> AHEAD_ONLY = List.of(frame(AHEAD));

    private ContractScenes() {}

    static List<Trial> all() {
        return List.of(
                sky(),
                topLeftRule(),
                cubeFromAllSides(),
                repeats(),
                sidesAndTriangles(),
                depthOrder(),
                depthTies(),
                light(),
                cutouts(),
                hatching(),
                transparentSky(),
                fog(),
                cuttingPlanes(),
                animation(),
                cropsAndOddSizes());
    }

    private static Trial sky() {
        List<Frame> frames = List.of(
                Frame.of(Camera.at(0, 0, 0, 30, -25), WIDTH, HEIGHT),
                Frame.of(Camera.at(0, 0, 0, 30, -25).orthographic(4), WIDTH, HEIGHT),
                frame(AHEAD));
        return new Trial("sky gradient", Tolerance.FLAT, frames);
    }

    /** A block is a pixel here. Translucent quads show a pixel that is drawn twice as well as one that is missed. */
    private static Trial topLeftRule() {
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < 9; i++) {
            float x = 8 * (i % 3) - 11.5f;
            float y = 8 * (i / 3) - 11.5f;
            wall(quads, paint(0x80000000 | 0x1C3050 * i), x, y, x + 8, y + 8, -2);
        }
        Frame frame = Frame.of(AHEAD.orthographic(64), 64, 64);
        return new Trial("top-left rule", Tolerance.EXACT_EDGES, List.of(frame), Part.of(quads));
    }

    private static Trial cubeFromAllSides() {
        List<Frame> frames = List.of(
                frame(orbit(35, 30, 3.5)),
                frame(orbit(215, -30, 3.5)),
                frame(orbit(130, 20, 9).withFov(25)),
                frame(orbit(300, 35, 6).orthographic(4)));
        return new Trial("textured cube", Tolerance.TEXTURED, frames, Part.of(cube(Quads.builder(), TILED, 1)));
    }

    private static Trial repeats() {
        QuadsBuilder quads = wall(Quads.builder(), TILED, -2.5f, 0, 2.5f, 2, -3);
        quads.quad(TILED)
                .corner(-2, -0.2f, -3, 4096, -4098)
                .corner(-2, -2, -3, 4096, -4096)
                .corner(2, -2, -3, 4099, -4096)
                .corner(2, -0.2f, -3, 4099, -4098);
        return new Trial("negative and large repeats", Tolerance.TEXTURED, AHEAD_ONLY, Part.of(quads));
    }

    private static Trial sidesAndTriangles() {
        QuadsBuilder quads = Quads.builder();
        List<Material> materials = List.of(
                paint(RED),
                paint(GREEN).bothSides(),
                paint(0x802040D0),
                paint(0x80E0D030).bothSides());
        for (int i = 0; i < materials.size(); i++) {
            float x = i - 2;
            wall(quads, materials.get(i), x, 0.1f, x + 0.9f, 1, 0);
            quads.quad(materials.get(i));
            float[][] corners = {{x, -0.1f, 0}, {x + 0.2f, -1, 0.1f}, {x + 0.9f, -0.4f, 0.05f}};
            for (int corner = 0; corner < 4; corner++) {
                float[] p = corners[(corner > i ? corner - 1 : corner) % 3];
                quads.corner(p[0], p[1], p[2], 0, 0);
            }
        }
        List<Frame> frames = List.of(frame(orbit(175, 5, 3)), frame(orbit(5, 5, 3)));
        return new Trial("back faces and triangles", Tolerance.FLAT, frames, Part.of(quads));
    }

    private static Trial depthOrder() {
        QuadsBuilder near = cube(Quads.builder(), paint(RED), 1);
        floor(near, paint(GREEN), -3, -3, 3, 3, 0.3f);
        QuadsBuilder far = wall(Quads.builder(), paint(BLUE), -900, -900, 900, 900, 0);
        wall(far, paint(YELLOW), -300, -900, 100, 900, -1);
        return new Trial(
                "nearest surface wins",
                Tolerance.FLAT,
                List.of(frame(orbit(160, 20, 5))),
                Part.of(near),
                Part.at(cube(Quads.builder(), paint(WHITE), 0.8f), 1, 0.4, 0.7),
                Part.at(far, 0, 0, -400));
    }

    private static Trial depthTies() {
        QuadsBuilder quads = wall(Quads.builder(), paint(RED), -2, -1, 0, 1, 0);
        wall(quads, paint(BLUE), -2, -1, 0, 1, 0);
        wall(quads, paint(YELLOW), 0, -1, 2, 1, 0);
        wall(quads, Material.of(HOLED, Layer.CUTOUT), 0, -1, 2, 1, 0);
        return new Trial(
                "later quad wins a tie", Tolerance.TEXTURED, List.of(frame(orbit(160, 15, 3))), Part.of(quads));
    }

    /** Each light varies one way only, where two triangles and a bilinear patch agree. */
    private static Trial light() {
        QuadsBuilder quads = Quads.builder();
        int[][] lights = {{0xFF000000, 0x20000000}, {0x00FFC080, 0x00102030}, {0xC0E06010, 0xFF400000}};
        for (int i = 0; i < lights.length; i++) {
            float y = i - 1.5f;
            quads.quad(paint(0xFFF0F0F0).tinted(i == 1 ? 0x4080FFC0 : WHITE))
                    .corner(-2, y + 0.9f, -3, 0, 0, lights[i][0])
                    .corner(-2, y, -3, 0, 1, lights[i][0])
                    .corner(2, y, -3, 1, 1, lights[i][1])
                    .corner(2, y + 0.9f, -3, 1, 0, lights[i][1]);
        }
        List<Frame> frames = List.of(frame(AHEAD), frame(AHEAD).withDaylight(0x405080));
        return new Trial("tint, light and daylight", Tolerance.TEXTURED, frames, Part.of(quads));
    }

    private static Trial cutouts() {
        Texture graded = pattern(2, (u, v) -> new int[] {0x00, 0x70, 0x90, 0xFF}[2 * v + u] << 24 | 0x30B040);
        QuadsBuilder quads = wall(Quads.builder(), paint(RED), -4, -1, 4, 1, -5);
        wall(quads, Material.of(graded, Layer.CUTOUT), -2, -2, -0.5f, 2, -3);
        wall(quads, Material.of(graded, Layer.SOLID), -0.4f, -2, 0.6f, 2, -3);
        wall(quads, Material.of(graded, Layer.TRANSLUCENT).tinted(0xC0FFFFFF), 0.7f, -2, 2, 2, -3);
        return new Trial("alpha in each layer", Tolerance.TEXTURED, AHEAD_ONLY, Part.of(quads));
    }

    private static Trial hatching() {
        Texture stripes = pattern(8, (u, v) -> (u + 2 * v) % 8 < 3 ? YELLOW : 0);
        Part cube = Part.of(cube(Quads.builder(), Material.of(stripes, Layer.HATCHED), 1));
        Frame whole = frame(orbit(35, 30, 3.5));
        return new Trial("hatching", Tolerance.FLAT, List.of(whole, whole.crop(37, 21, 60, 50)), cube);
    }

    private static Trial transparentSky() {
        QuadsBuilder quads = wall(Quads.builder(), paint(RED), -2, -1, 0, 1, -4);
        wall(quads, paint(0xA02040D0), -1, -0.5f, 1.5f, 0.5f, -3);
        wall(quads, paint(0xA030B040), 0.5f, -1, 1, 1, -2);
        List<Frame> frames =
                List.of(frame(AHEAD).withSky(Sky.TRANSPARENT), frame(AHEAD).withSky(new Sky(0x00FFFFFF, BLUE)));
        return new Trial("transparent sky", Tolerance.FLAT, frames, Part.of(quads));
    }

    private static Trial fog() {
        QuadsBuilder quads = floor(Quads.builder(), paint(GREEN), -40, -40, 40, 10, -2);
        wall(quads, paint(0x80D03020), -12, -1, -2, 3, -12);
        Quads sun = wall(Quads.builder(), paint(YELLOW), 0, 8, 12, 20, -50).build();
        var fog = new Fog(0x8090F0, 4, 24);
        List<Frame> frames = List.of(
                frame(AHEAD).withFog(fog),
                frame(Camera.at(0, 4, 0, 180, 40).orthographic(12)).withFog(fog));
        return new Trial("fog", Tolerance.TEXTURED, frames, Part.of(quads), new Part(sun, 0, 0, 0, true));
    }

    private static Trial cuttingPlanes() {
        List<Plane> planes = List.of(
                new Plane(0, -2, 0, 1), new Plane(1, 0, 1, 1), new Plane(-1, 0.3, 0, 0.8), new Plane(0, 1, -1, 1.5));
        Frame frame = frame(orbit(35, 30, 4));
        Quads backdrop = floor(Quads.builder(), paint(YELLOW), 1, 1, 2, 2, 1).build();
        return new Trial(
                "cutting planes",
                Tolerance.FLAT,
                List.of(frame.withPlanes(planes), frame.withPlanes(planes.subList(0, 1)), frame),
                Part.of(cube(cube(Quads.builder(), paint(GREEN), 1), paint(RED), -0.9f)),
                Part.of(floor(Quads.builder(), paint(0x802040D0), -3, -3, 3, 3, -1.1f)),
                new Part(backdrop, 0, 0, 0, true));
    }

    private static Trial animation() {
        Texture texture = Texture.animated(
                "blinking",
                List.of(picture(2, (u, v) -> RED), picture(2, (u, v) -> u == 0 ? GREEN : BLUE)),
                new int[] {0, 1, 1});
        QuadsBuilder quads = wall(Quads.builder(), Material.of(texture, Layer.SOLID), -2, -1, 0, 1, -3);
        wall(quads, TILED, 0, -1, 2, 1, -3);
        Frame frame = frame(AHEAD);
        List<Frame> frames = List.of(frame.withTime(0.06), frame.withTime(0.16), frame.withTime(-0.01), frame);
        return new Trial("animation", Tolerance.TEXTURED, frames, Part.of(quads));
    }

    private static Trial cropsAndOddSizes() {
        Camera camera = orbit(35, 10, 3.5);
        List<Frame> frames = List.of(
                Frame.of(camera, 1, 1),
                Frame.of(camera, 131, 3),
                Frame.of(camera, 7, 67),
                Frame.of(camera, 300, 200).crop(171, 13, 101, 77),
                Frame.of(camera, 16384, 16384).crop(8150, 3000, 90, 70));
        return new Trial("crops and odd sizes", Tolerance.FLAT, frames, Part.of(cube(Quads.builder(), paint(RED), 1)));
    }
}
