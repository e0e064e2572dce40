package dev.edgepair.demo.internal.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Renderer;
import dev.edgepair.support.OpenGl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClothTest {
    private static Image draw(Renderer renderer, Cloth cloth, double seconds, Camera camera) {
        try (Mesh mesh = renderer.upload(cloth.at(seconds))) {
            return renderer.render(Frame.of(camera, 96, 96), new DrawList().add(mesh, 0, 0, 0));
        }
    }

    /** In {@code match} the two renderers agree on every flat quad, so what differs is the twist. */
    @ParameterizedTest
    @CsvSource({"RED_FLAG, 1.6, 5", "SAIL, 0, 2.5"})
    void itRipplesAndASwapOfRenderersShowsOnIt(Cloth cloth, double x, double y) {
        Camera camera = Camera.at(x + 1, y, 4, 165, 0);
        try (Renderer gl = OpenGl.open();
                Renderer soft = Renderer.open("soft")) {
            soft.set("preset", "match");
            Image smooth = draw(soft, cloth, 1, camera);
            assertThat(Comparison.of(smooth, draw(soft, cloth, 1.5, camera)).overShare())
                    .isGreaterThan(0.05);
            assertThat(Comparison.of(smooth, draw(gl, cloth, 1, camera)).overShare())
                    .isGreaterThan(0.02);
        }
    }
}
