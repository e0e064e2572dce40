package dev.edgepair.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.PendingFrame;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Sun;
import dev.edgepair.support.OpenGl;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingFrameTest {
    private static Renderer open(String backend) {
        return backend.equals("gl") ? OpenGl.open() : Renderer.open(backend);
    }

    private static int[] read(PendingFrame pending) {
        int[] pixels = new int[pending.frame().width() * pending.frame().height()];
        pending.readColor(pixels);
        return pixels;
    }

    private static Frame frame(int step) {
        return Frame.of(Shapes.orbit(20 * step, 30, 6), 48 + step / 2, 36)
                .withSky(step % 2 == 0 ? Sky.DAY : Sky.flat(0x80FF8040))
                .withSun(step < 3 ? null : Sun.at(30, 50));
    }

    /** The meshes are uploaded for the one frame, and closed as soon as it is submitted. */
    private static PendingFrame submit(Renderer renderer, int step) {
        Quads floor = Shapes.floor(Quads.builder(), Shapes.paint(Shapes.GREEN), -4, -4, 4, 4, -2)
                .build();
        try (Mesh cube = renderer.upload(Shapes.cube(Quads.builder(), Shapes.paint(Shapes.RED), 1)
                        .build());
                Mesh ground = renderer.upload(floor)) {
            DrawList list = new DrawList().add(ground, 0, 0, 0).add(cube, new Matrix4d().rotateY(step));
            return renderer.submit(renderer.plan(frame(step), list));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "gl"})
    void aFrameReadAfterTheNextIsSubmittedIsItsOwn(String backend) {
        try (Renderer renderer = open(backend)) {
            List<int[]> expected = new ArrayList<>();
            for (int step = 0; step < 6; step++) {
                submit(renderer, step);
                expected.add(new int[frame(step).width() * frame(step).height()]);
                renderer.readColor(expected.get(step));
            }
            assertThat(expected.get(4)).isNotEqualTo(expected.get(5));
            PendingFrame last = submit(renderer, 0);
            assertThat(last.overlaps()).isEqualTo(backend.equals("gl"));
            for (int step = 1; step < 6; step++) {
                PendingFrame next = submit(renderer, step);
                assertThat(read(last)).isEqualTo(expected.get(step - 1));
                last = next;
            }
            assertThat(read(last)).isEqualTo(expected.get(5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "gl"})
    void aFrameIsReadOnceAndBeforeTwoMore(String backend) {
        try (Renderer renderer = open(backend)) {
            PendingFrame first = submit(renderer, 0);
            PendingFrame second = submit(renderer, 1);
            submit(renderer, 2);
            assertThatIllegalStateException().isThrownBy(() -> read(first)).withMessageContaining("two more");
            assertThatIllegalArgumentException().isThrownBy(() -> second.readColor(new int[3]));
            read(second);
            assertThatIllegalStateException().isThrownBy(() -> read(second)).withMessageContaining("once");
        }
    }
}
