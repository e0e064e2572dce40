package dev.edgepair.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A backend that knows only the first contract draws all of the present one, by the engine's help. */
class FirstContractTest {
    private final First first = new First();

    @AutoClose
    private final Renderer renderer = Renderer.open(first);

    static Stream<Conformance> laterCases() {
        List<String> names = Stream.concat(CapabilityScenes.all().stream(), SunScenes.all().stream())
                .map(Trial::name)
                .toList();
        return Conformance.cases().stream().filter(test -> names.contains(test.name()));
    }

    @ParameterizedTest
    @MethodSource("laterCases")
    void conformsAndIsLeftHoldingNothing(Conformance test) {
        test.check(renderer);
        assertThat(first.meshes).isEmpty();
        assertThat(first.textures).isEmpty();
    }

    @Test
    void aPoseIsUploadedOnceWhileItLastsWhereverItMoves() {
        Mesh mesh = renderer.upload(
                Shapes.cube(Quads.builder(), Shapes.paint(Shapes.RED), 1).build());
        for (int step = 0; step < 5; step++) {
            var transform = new Matrix4d().translation(0, 0, -5 - step).rotateY(step < 3 ? 0.5 : step);
            renderer.render(Shapes.frame(Shapes.AHEAD), new DrawList().add(mesh, transform));
            assertThat(first.meshes).hasSize(2);
        }
        assertThat(first.uploads).isEqualTo(1 + 3);
    }

    /** Has only the first methods, and refuses what it could not have known of. The software backend does its drawing. */
    private static final class First implements Backend, BackendProvider {
        final Map<Integer, Quads> meshes = new HashMap<>();
        final Map<Integer, Texture> textures = new HashMap<>();
        int uploads;

        private final Backend inner = ServiceLoader.load(BackendProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.name().equals("soft"))
                .findFirst()
                .orElseThrow()
                .open();

        @Override
        public String name() {
            return "first";
        }

        @Override
        public Backend open() {
            inner.set("simd", "off");
            return this;
        }

        @Override
        public String description() {
            return name();
        }

        @Override
        public void uploadTexture(int slot, Texture texture) {
            assertThat(textures.put(slot, texture)).isNull();
            inner.uploadTexture(slot, texture);
        }

        @Override
        public void releaseTexture(int slot) {
            Texture texture = textures.remove(slot);
            assertThat(meshes.values()).flatMap(Quads::materials).noneMatch(material -> material.texture() == texture);
            inner.releaseTexture(slot);
        }

        @Override
        public void uploadMesh(int slot, Quads quads, int[] textureSlots) {
            assertThat(meshes.put(slot, quads)).isNull();
            for (int i = 0; i < textureSlots.length; i++) {
                assertThat(quads.materials().get(i).texture()).isSameAs(textures.get(textureSlots[i]));
            }
            uploads++;
            inner.uploadMesh(slot, quads, textureSlots);
        }

        @Override
        public void releaseMesh(int slot) {
            assertThat(meshes.remove(slot)).isNotNull();
            inner.releaseMesh(slot);
        }

        @Override
        public void draw(FramePlan plan) {
            assertThat(plan.frame().camera().roll()).isZero();
            assertThat(plan.frame().isFogIntoSky()).isFalse();
            assertThat(plan.shadows()).isEmpty();
            assertThat(plan.draws())
                    .allMatch(draw -> !draw.isTransformed()
                            && draw.light() == QuadsBuilder.SKY_LIT
                            && draw.tint() == DrawList.UNTINTED);
            inner.draw(plan);
        }

        @Override
        public void readColor(int[] pixels) {
            inner.readColor(pixels);
        }

        @Override
        public void readDepth(float[] distances) {
            inner.readDepth(distances);
        }

        @Override
        public void close() {
            inner.close();
        }
    }
}
