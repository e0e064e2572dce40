package dev.edgepair.demo.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.support.OpenGl;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ButterfliesTest {
    private static final int GRID = 64;

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.3})
    void theEdgePairCoversTheRuledSurfaceAndTwoTrianglesDoNot(double seconds) {
        Quads cloths = new Butterflies().at(seconds);
        try (Renderer renderer = OpenGl.open()) {
            Mesh large = renderer.upload(cloths);
            Mesh grid = renderer.upload(divided(cloths));
            for (Camera camera : List.of(Butterflies.VIEW, Camera.at(9, 7, 8, 135, 10))) {
                Frame frame = Frame.of(camera, 1280, 720).withSky(Sky.TRANSPARENT);
                renderer.use("gl");
                Image surface = draw(renderer, frame, grid);
                assertThat(coverageError(surface, draw(renderer, frame, large)))
                        .as("two triangles")
                        .isGreaterThan(0.05);
                renderer.use("soft");
                for (String preset : List.of("patent", "match")) {
                    renderer.set("preset", preset);
                    assertThat(coverageError(surface, draw(renderer, frame, large)))
                            .as("%s from %s", preset, camera)
                            .isLessThanOrEqualTo(0.01);
                }
            }
        }
    }

    private static Image draw(Renderer renderer, Frame frame, Mesh mesh) {
        return renderer.render(frame, new DrawList().add(mesh, 0, 0, 0));
    }

    /** The pixels that only one picture covers, as a share of the surface's area. */
    private static double coverageError(Image surface, Image drawn) {
        int area = 0;
        int differing = 0;
        for (int i = 0; i < surface.pixels().length; i++) {
            boolean inside = surface.pixels()[i] != 0;
            area += inside ? 1 : 0;
            differing += inside != (drawn.pixels()[i] != 0) ? 1 : 0;
        }
        return (double) differing / area;
    }

    private static Quads divided(Quads large) {
        QuadsBuilder small = Quads.builder();
        for (int index = 0; index < large.count() * GRID * GRID; index++) {
            int quad = index / (GRID * GRID);
            small.quad(large.materials().get(large.material(quad)));
            for (int corner = 0; corner < 4; corner++) {
                double s = (index % GRID + (corner == 1 || corner == 2 ? 1.0 : 0)) / GRID;
                double t = (index / GRID % GRID + (corner >= 2 ? 1.0 : 0)) / GRID;
                small.corner(
                        blend(s, t, c -> large.x(quad, c)),
                        blend(s, t, c -> large.y(quad, c)),
                        blend(s, t, c -> large.z(quad, c)),
                        0,
                        0);
            }
        }
        return small.build();
    }

    private static float blend(double s, double t, IntToDoubleFunction corner) {
        return (float) ((1 - t) * ((1 - s) * corner.applyAsDouble(0) + s * corner.applyAsDouble(1))
                + t * ((1 - s) * corner.applyAsDouble(3) + s * corner.applyAsDouble(2)));
    }
}
