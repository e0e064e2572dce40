package dev.edgepair.gl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.support.OpenGl;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the conformance suite's small scenes cannot reach: the limits of buffers and array textures. */
class GlBackendTest {
    @AutoClose
    private final Renderer renderer = OpenGl.open();

    private static int color(int i) {
        return 0xFF000000 | i * 0x9E3779;
    }

    private static Texture texture(int size, int argb) {
        var image = new Image(size, size);
        Arrays.fill(image.pixels(), argb);
        return Texture.of("flat", image);
    }

    @ParameterizedTest
    @EnumSource(Layer.class)
    void drawsMoreTexturesThanOneArrayHoldsAndOfMixedSizes(Layer layer) {
        int side = 60;
        Mesh mesh = renderer.upload(Tiles.quads(side, i -> Material.of(texture(i % 7 == 0 ? 4 : 2, color(i)), layer)));
        assertThat(Tiles.render(renderer, side, mesh).pixels())
                .isEqualTo(IntStream.range(0, side * side)
                        .map(GlBackendTest::color)
                        .toArray());
    }

    @Test
    void drawsAMeshLongerThanTheIndexBuffer() {
        int side = 200;
        List<Material> materials = IntStream.range(0, 251)
                .mapToObj(i -> Material.of(Texture.ofColor(color(i)), Layer.SOLID))
                .toList();
        Mesh mesh = renderer.upload(Tiles.quads(side, i -> materials.get(i % 251)));
        assertThat(Tiles.render(renderer, side, mesh).pixels())
                .isEqualTo(
                        IntStream.range(0, side * side).map(i -> color(i % 251)).toArray());
        assertThat(renderer.counters().get("drawCalls")).isLessThan(10);
    }

    @Test
    void closedMeshesGiveBackTheirObjects() {
        Tiles.drawn(renderer, color(1));
        long idle = renderer.counters().get("glObjects");
        Mesh mesh = renderer.upload(Tiles.quads(3, i -> Material.of(texture(1 << i % 3, color(i)), Layer.SOLID)));
        assertThat(renderer.counters().get("glObjects")).isGreaterThan(idle);
        mesh.close();
        assertThat(renderer.counters()).containsEntry("glObjects", idle);
    }

    @Test
    void renderersWorkSideBySideAndOutliveEachOther() {
        int[] drawn = IntStream.range(0, 4)
                .parallel()
                .map(i -> {
                    try (Renderer another = OpenGl.open()) {
                        return Tiles.drawn(another, color(i));
                    }
                })
                .toArray();
        assertThat(drawn).containsExactly(color(0), color(1), color(2), color(3));
        assertThat(Tiles.drawn(renderer, color(9))).isEqualTo(color(9));
    }
}
