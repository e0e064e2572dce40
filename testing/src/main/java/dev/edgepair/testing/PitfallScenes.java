package dev.edgepair.testing;

import static dev.edgepair.testing.Shapes.AHEAD;
import static dev.edgepair.testing.Shapes.GREEN;
import static dev.edgepair.testing.Shapes.QUARTERS;
import static dev.edgepair.testing.Shapes.WHITE;
import static dev.edgepair.testing.Shapes.cube;
import static dev.edgepair.testing.Shapes.floor;
import static dev.edgepair.testing.Shapes.frame;
import static dev.edgepair.testing.Shapes.orbit;
import static dev.edgepair.testing.Shapes.paint;
import static dev.edgepair.testing.Shapes.pattern;
import static dev.edgepair.testing.Shapes.wall;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Texture;
import dev.edgepair.testing.Trial.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One scene for each fault that voxel renderers are known for. */
final class PitfallScenes {
    private static final int SECTION = 16;

    private PitfallScenes() {}

    static List<Trial> all() {
        return List.of(
                junctions(),
                farFromTheOrigin(),
                closeUp(),
                waterAndGlass(),
                waterSeams(),
                distantLeaves(),
                darkFringes(),
                brightNeighbours(),
                capsInTheCut());
    }

    /** Rounded to floats, some of the corners fall on each side of the plane. */
    private static Trial capsInTheCut() {
        var cut = new Plane(0.3, -0.2, -1, -5.6679);
        QuadsBuilder caps = Quads.builder();
        for (int i = 0; i < 64; i++) {
            caps.quad(paint(GREEN));
            for (int corner = 0; corner < 4; corner++) {
                int x = i % 8 - 4 + (corner == 1 || corner == 2 ? 1 : 0);
                int y = i / 8 - 4 + corner / 2;
                caps.corner(x, y, (float) cut.at(x, y, 0), 0, 0);
            }
        }
        QuadsBuilder flat = Shapes.wall(Quads.builder(), paint(WHITE), -2, -2, 2, 2, -5.1f);
        List<Frame> frames = List.of(
                frame(AHEAD).withPlanes(List.of(cut)), frame(AHEAD).withPlanes(List.of(new Plane(0, 0, -1, -5.1))));
        return new Trial("a quad in a cutting plane is kept", Tolerance.FLAT, frames, Part.of(caps), Part.of(flat));
    }

    private static Trial junctions() {
        Material grass = paint(GREEN);
        QuadsBuilder section = Quads.builder();
        for (int z = 0; z < SECTION; z++) {
            int run = new int[] {16, 1, 8, 2}[z % 4];
            for (int x = 0; x < SECTION; x += run) {
                floor(section, grass, x, z, x + run, z + 1, 0);
            }
        }
        return new Trial(
                "no sparkles at T-junctions",
                Tolerance.FLAT,
                overTheGround(8),
                sections(section),
                List.of(Part.of(floor(Quads.builder(), grass, -48, -48, 48, 48, 0))));
    }

    private static Trial waterSeams() {
        Material water = paint(0x902040D0).bothSides();
        QuadsBuilder section = Quads.builder();
        for (int i = 0; i < SECTION * SECTION; i++) {
            int x = i % SECTION;
            int z = i / SECTION;
            floor(section, water, x, z, x + 1, z + 1, 0);
        }
        return new Trial(
                "no grid lines in water",
                Tolerance.FLAT,
                overTheGround(2),
                sections(section),
                List.of(Part.of(floor(Quads.builder(), water, -48, -48, 48, 48, 0))));
    }

    private static List<Part> sections(QuadsBuilder section) {
        return IntStream.range(0, 36)
                .mapToObj(i -> Part.at(section, SECTION * (i % 6 - 3), 0, SECTION * (i / 6 - 3)))
                .toList();
    }

    private static List<Frame> overTheGround(int views) {
        return IntStream.range(0, views)
                .mapToObj(i -> Camera.at(0.37 * i, 1.6 + 2.9 * i, 0.61 * i, 17 + 47 * i, 25 + 7 * i))
                .map(camera -> Frame.of(camera, 256, 144).withSky(Sky.flat(WHITE)))
                .toList();
    }

    private static Trial farFromTheOrigin() {
        double far = 30_000_000;
        Camera near = orbit(35, 30, 3.5);
        Camera camera = Camera.at(near.x() + far, near.y(), near.z() - far, near.yaw(), near.pitch());
        Part cube = Part.at(cube(Quads.builder(), Material.of(QUARTERS, Layer.SOLID), 1), far, 0, -far);
        return new Trial("30,000,000 blocks out", Tolerance.TEXTURED, List.of(frame(camera)), cube);
    }

    private static Trial closeUp() {
        List<Frame> frames = List.of(
                frame(Camera.at(0.88, 0.1, 0.2, 10, 5)),
                frame(Camera.at(0.88, -0.88, 0.88, 315, 40)),
                frame(Camera.at(0, 0, 0, 0, 90)),
                frame(Camera.at(0.3, -0.88, 0, 45, 90)),
                frame(Camera.at(0.2, 0.1, 0, 20, -90).withFov(140)),
                frame(Camera.at(0.96, 0, 0, 300, 0)));
        Part room = Part.of(cube(Quads.builder(), Material.of(QUARTERS, Layer.SOLID), -1));
        return new Trial("touching a wall, inside a block, straight down", Tolerance.TEXTURED, frames, room);
    }

    /** Six panes in two meshes, neither added in the order in which they stand. */
    private static Trial waterAndGlass() {
        Material water = paint(0x902040D0).bothSides();
        Material glass = paint(0x90E0D030).bothSides();
        QuadsBuilder panes = wall(Quads.builder(), glass, -1, -1, 1, 1, 0);
        wall(panes, water, -1, -1, 1, 1, 0.3f);
        wall(panes, paint(0x9030B040).bothSides(), -1, -1, 1, 1, -0.3f);
        List<Frame> frames = List.of(
                frame(orbit(160, 10, 4)),
                frame(orbit(20, -15, 4)),
                frame(orbit(50, 40, 4)),
                frame(orbit(200, 20, 4).orthographic(4)));
        return new Trial(
                "water behind glass behind water",
                Tolerance.FLAT,
                frames,
                Part.at(panes, 0, 0, 0.5),
                Part.at(panes, 0, 0, -0.5));
    }

    private static Trial distantLeaves() {
        Texture leaves = pattern(16, (u, v) -> (u * 7 + v * 11 + u * v) % 4 == 0 ? GREEN : 0);
        Part hedge = Part.of(wall(Quads.builder(), Material.of(leaves, Layer.CUTOUT), -40, -40, 40, 40, 0));
        List<Frame> frames = IntStream.of(9, 17, 29)
                .mapToObj(distance -> frame(orbit(177, 3, distance)).withSky(Sky.flat(Shapes.GREY)))
                .toList();
        return new Trial("sparse leaves keep their coverage", Tolerance.FILTERED, frames, hedge);
    }

    /** White on white, so that whatever is covered, any grey is the black from under a transparent texel. */
    private static Trial darkFringes() {
        Texture lace = pattern(16, (u, v) -> (u / 3 + v / 2) % 2 == 0 ? WHITE : 0);
        QuadsBuilder quads = floor(Quads.builder(), Material.of(lace, Layer.TRANSLUCENT), -60, -60, 60, 0, -1);
        floor(quads, Material.of(lace, Layer.CUTOUT).bothSides(), -60, -60, 60, 0, 1);
        Frame frame = frame(AHEAD).withSky(Sky.flat(WHITE));
        return new Trial("no dark fringes", new Tolerance(0, 3, 2, 0), List.of(frame), Part.of(quads));
    }

    private static Trial brightNeighbours() {
        List<Part> parts = new ArrayList<>();
        for (int color : new int[] {WHITE, 0xFF101820, WHITE}) {
            Material material = Material.of(pattern(16, (u, v) -> color), Layer.SOLID);
            float y = color == WHITE ? -2 : -1;
            parts.add(Part.of(floor(Quads.builder(), material, -500, -500, 500, 500, y)));
        }
        Frame frame = frame(Camera.at(0, 0, 0, 160, 40));
        Frame grazing = frame(Camera.at(0, 0, 0, 160, 5.5).withFov(10));
        return new Trial("no colour from a neighbouring tile", Tolerance.FLAT, List.of(frame, grazing), parts, parts);
    }
}
