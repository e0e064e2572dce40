package dev.edgepair.testing;

import static dev.edgepair.testing.Shapes.GREEN;
import static dev.edgepair.testing.Shapes.RED;
import static dev.edgepair.testing.Shapes.YELLOW;
import static dev.edgepair.testing.Shapes.cube;
import static dev.edgepair.testing.Shapes.floor;
import static dev.edgepair.testing.Shapes.frame;
import static dev.edgepair.testing.Shapes.orbit;
import static dev.edgepair.testing.Shapes.paint;
import static dev.edgepair.testing.Shapes.pattern;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Sun;
import dev.edgepair.testing.Trial.Part;
import java.util.List;
import org.joml.Matrix4d;

/** Scenes under a {@link Sun}. */
final class SunScenes {
    private static final Material STONE = paint(0xFFB0A898);
    private static final Quads CUBE = cube(Quads.builder(), paint(RED), 1).build();
    private static final Sun SUN = Sun.at(200, 50).withBlur(2);

    private SunScenes() {}

    static List<Trial> all() {
        return List.of(wallsFoot(), casters(), noAcne(), torchLight());
    }

    private static Part ground(double x) {
        return Part.at(floor(Quads.builder(), STONE, -12, -12, 12, 12, 0), x, 0, 0);
    }

    /** Seen from the shaded side, where a gap would be a bright line. */
    private static Trial wallsFoot() {
        double far = 29_000_000;
        Camera near = orbit(10, 40, 7);
        Frame frame = frame(Camera.at(near.x() + far, near.y(), near.z(), near.yaw(), near.pitch()))
                .withSun(SUN);
        List<Frame> frames = List.of(
                frame,
                frame.withCamera(frame.camera().orthographic(8)).withSun(SUN.warm()),
                frame.withCamera(frame.camera().withRoll(25)).crop(20, 30, 90, 50));
        Part wall = Part.under(new Matrix4d().translation(far, 1, 1).scale(8, 1, 0.5), CUBE);
        return new Trial("a shadow starts at a wall's foot", Tolerance.SHADOWED, frames, ground(far), wall);
    }

    /** But for the cube, what casts is above the view: leaves do, and glass and a backdrop do not. */
    private static Trial casters() {
        Material leaves = Material.of(pattern(2, (u, v) -> u == v ? GREEN : 0), Layer.CUTOUT);
        Quads canopy = floor(Quads.builder(), leaves, 0, 0, 1, 2, 0).build();
        Quads glass = floor(Quads.builder(), paint(0x802040D0), 0, 0, 3, 3, 0).build();
        Quads cloud = floor(Quads.builder(), paint(YELLOW), 0, 0, 3, 3, 0).build();
        Frame frame = frame(orbit(180, 75, 7)).withSun(Sun.at(180, 80).withBlur(2));
        return new Trial(
                "what casts a shadow",
                Tolerance.SHADOWED,
                List.of(
                        frame,
                        frame.withFog(new Fog(0x8090F0, 3, 20)),
                        frame.withPlanes(List.of(new Plane(0, -1, 0, 10)))),
                ground(0),
                Part.under(new Matrix4d().translation(2.5, 2, 1.5).rotateY(0.5).scale(0.7), CUBE),
                Part.under(new Matrix4d().translation(-5, 20, 0).scale(3), canopy),
                new Part(glass, -1, 20, 0, false),
                new Part(cloud, -1, 20, 4, true));
    }

    /** A ridge of slopes, none of which can shade another, under suns down to the grazing. */
    private static Trial noAcne() {
        QuadsBuilder quads = Quads.builder();
        float[] heights = {-3, -1, -0.2f, 0, -0.1f, -0.9f, -2.8f};
        for (int i = 0; i + 1 < heights.length; i++) {
            float x = 2 * i - 6;
            quads.quad(i == 2 ? STONE.bothSides() : STONE)
                    .corner(x, heights[i], -300, 0, 0)
                    .corner(x, heights[i], 4, 0, 1)
                    .corner(x + 2, heights[i + 1], 4, 1, 1)
                    .corner(x + 2, heights[i + 1], -300, 1, 0);
        }
        Frame frame = frame(orbit(180, 30, 6));
        List<Frame> frames = List.of(
                frame.withSun(Sun.at(0, 4).warm()), frame.withSun(Sun.at(170, 35)), frame.withSun(Sun.at(37, 90)));
        return new Trial("no surface shades itself", new Tolerance(0.5, 4, 1, 0), frames, Part.of(quads));
    }

    private static Trial torchLight() {
        QuadsBuilder quads = Quads.builder();
        int[][] lights = {{0xFFFFE0A0, 0xFF100800}, {0x00C08040, 0x00402010}};
        for (int i = 0; i < lights.length; i++) {
            quads.quad(STONE)
                    .corner(-5, 0, 4 * i - 4, 0, 0, lights[i][0])
                    .corner(-5, 0, 4 * i, 0, 1, lights[i][0])
                    .corner(5, 0, 4 * i, 1, 1, lights[i][1])
                    .corner(5, 0, 4 * i - 4, 1, 0, lights[i][1]);
        }
        Frame frame = frame(orbit(180, 80, 6)).withSun(Sun.at(180, 90).withBlur(2));
        return new Trial(
                "torch light is not shadowed",
                Tolerance.SHADOWED,
                List.of(frame, frame.withSun(frame.sun().orElseThrow().warm())),
                Part.of(quads),
                Part.at(floor(Quads.builder(), STONE, -6, -2, 6, 2, 0), 0, 15, 0));
    }
}
