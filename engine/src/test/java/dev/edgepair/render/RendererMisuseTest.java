package dev.edgepair.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each misuse gets a clear exception, and never reaches the backend. */
class RendererMisuseTest {
    private static final Camera CAMERA = Camera.at(0, 0, -3, 0, 0);
    private static final Frame FRAME = Frame.of(CAMERA, 4, 3);
    private static final Material MATERIAL = Material.of(Texture.ofColor(-1), Layer.SOLID);
    private static final Quads SQUARE = Quads.builder()
            .quad(MATERIAL)
            .corner(0, 0, 0, 0, 0)
            .corner(0, 1, 0, 0, 0)
            .corner(1, 1, 0, 0, 0)
            .corner(1, 0, 0, 0, 0)
            .build();

    private final List<String> calls = new ArrayList<>();
    private final Renderer renderer = Renderer.open(new Recording(calls));

    @Test
    void aClosedMeshIsRefusedEvenInAnOldPlanOnceItsSlotIsReused() {
        Mesh mesh = renderer.upload(SQUARE);
        DrawList list = new DrawList().add(mesh, 0, 0, 0);
        FramePlan plan = renderer.plan(FRAME, list);
        mesh.close();
        mesh.close();
        renderer.upload(SQUARE);
        assertThatIllegalStateException()
                .isThrownBy(() -> renderer.render(FRAME, list))
                .withMessageContaining("closed");
        assertThatIllegalStateException().isThrownBy(() -> renderer.draw(plan)).withMessageContaining("closed");
        assertThat(calls).containsOnlyOnce("releaseMesh").doesNotContain("draw");
    }

    @Test
    void anotherRenderersMeshIsRefused() {
        try (Renderer other = Renderer.open(new Recording(new ArrayList<>()))) {
            DrawList foreign = new DrawList().add(other.upload(SQUARE), 0, 0, 0);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> renderer.draw(other.plan(FRAME, foreign)))
                    .withMessageContaining("another renderer");
        }
        assertThat(calls).isEmpty();
    }

    @Test
    void theWrongThreadIsRefused() {
        Mesh mesh = renderer.upload(SQUARE);
        calls.clear();
        List<Runnable> misuses = List.of(
                () -> renderer.upload(SQUARE),
                () -> renderer.render(FRAME, new DrawList()),
                mesh::close,
                renderer::close);
        for (Runnable misuse : misuses) {
            assertThatThrownBy(() -> CompletableFuture.runAsync(misuse).join())
                    .cause()
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("belongs to thread");
        }
        assertThat(calls).isEmpty();
    }

    @Test
    void aClosedRendererRefusesAllButClosing() {
        Mesh mesh = renderer.upload(SQUARE);
        calls.clear();
        renderer.close();
        renderer.close();
        mesh.close();
        assertThatIllegalStateException()
                .isThrownBy(() -> renderer.upload(SQUARE))
                .withMessageContaining("closed");
        assertThat(calls).containsExactly("close");
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
    void numbersThatAreNotFiniteAreRefused(float bad) {
        QuadsBuilder builder = Quads.builder().quad(MATERIAL);
        Mesh mesh = renderer.upload(SQUARE);
        List<Runnable> misuses = List.of(
                () -> builder.corner(0, bad, 0, 0, 0),
                () -> builder.corner(0, 0, 0, 0, bad),
                () -> Camera.at(0, 0, 0, bad, 0),
                () -> new Plane(0, 1, 0, bad),
                () -> FRAME.withTime(bad),
                () -> new DrawList().add(mesh, bad, 0, 0));
        for (Runnable misuse : misuses) {
            assertThatIllegalArgumentException().isThrownBy(misuse::run).withMessageContaining("finite");
        }
    }

    @Test
    void anUnfinishedQuadIsRefused() {
        QuadsBuilder builder = Quads.builder().quad(MATERIAL).corner(0, 0, 0, 0, 0);
        assertThatIllegalStateException().isThrownBy(builder::build).withMessageContaining("1 corners, not 4");
    }

    @Test
    void sizesThatCannotBeDrawnAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Frame.of(CAMERA, 0, 3))
                .withMessageContaining("0x3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FRAME.crop(2, 0, 3, 1))
                .withMessageContaining("inside");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> renderer.render(Frame.of(CAMERA, Frame.MAX_SIDE + 1, 1), new DrawList()))
                .withMessageContaining("crop it");
        assertThat(calls).isEmpty();
    }

    @Test
    void readingNeedsAFrameAndAnArrayOfItsSize() {
        assertThatIllegalStateException()
                .isThrownBy(() -> renderer.readColor(new int[12]))
                .withMessageContaining("no frame");
        renderer.draw(renderer.plan(FRAME, new DrawList()));
        assertThatIllegalArgumentException().isThrownBy(() -> renderer.readColor(new int[11]));
        assertThatIllegalArgumentException().isThrownBy(() -> renderer.readDepth(new float[13]));
        assertThat(calls).containsExactly("draw");
    }

    @Test
    void anUnknownBackendLeavesThePresentOneInUse() {
        assertThatThrownBy(() -> renderer.use("vulkan"))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("'vulkan'");
        assertThat(renderer.backend()).isEqualTo("recording");
    }

    private record Recording(List<String> calls) implements BackendProvider {
        @Override
        public String name() {
            return "recording";
        }

        @Override
        public Backend open() {
            return (Backend) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, args) -> {
                        calls.add(method.getName());
                        return null;
                    });
        }
    }
}
