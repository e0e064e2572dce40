package dev.edgepair.soft.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.image.Image;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Trace;
import dev.edgepair.render.Trace.Register;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final Texture RAMP = Easel.pattern(16, (u, v) -> Easel.BLACK | u << 20 | v << 12);

    /** It spans several tiles, and its shortest edge is the left one. */
    private static QuadsBuilder wall() {
        QuadsBuilder quads = Quads.builder();
        Material other = Material.of(Texture.ofColor(0xFF336699), Layer.SOLID);
        Easel.add(quads, other, new double[] {0, 4, 4, 0}, new double[] {0, 0, 4, 4});
        return Easel.add(
                quads, Material.of(RAMP, Layer.SOLID), new double[] {10, 150, 150, 10}, new double[] {50, 50, 110, 110
                });
    }

    private static Image draw(Easel easel, Frame frame) {
        return easel.renderer.render(frame, new DrawList().add(easel.renderer.upload(wall().build()), 0, 0, 0));
    }

    @Test
    void theRegistersRunFromEndToEndOfTheQuadByTheirIncrements() {
        try (var easel = new Easel("preset=fine")) {
            draw(easel, Easel.FLAT.withPlanes(List.of(new Plane(-1, 0, 0, 40))));
            List<Register> registers =
                    easel.renderer.trace(100, 80).orElseThrow().registers();
            assertThat(registers)
                    .extracting(Register::name)
                    .containsExactly("x", "y", "depth", "1/w", "u/w", "v/w", "cut 1");
            List<Double> x = registers.get(0).onA();
            assertThat(x.get(0) + x.get(x.size() - 1)).isCloseTo(160, within(0.01));
            assertThat(Math.abs(x.get(0) - 80)).isCloseTo(70, within(0.01));
            assertThat(registers.get(6).onB().get(9)).isCloseTo(120 - x.get(9), within(0.01));
            for (Register register : registers) {
                assertThat(register.onB().get(8) - register.onB().get(7))
                        .isCloseTo(register.incrementOnB(), within(1e-9));
            }
            assertThat(easel.renderer.trace(80, 20)).isEmpty();
        }
    }

    @Test
    void theAddressLeadsToThePixelsOwnTexel() {
        try (var easel = new Easel("preset=patent filter=nearest")) {
            Image picture = draw(easel, Easel.FLAT);
            Trace trace = easel.renderer.trace(130, 70).orElseThrow();
            assertThat(trace.u().coordinate()).isEqualTo(130);
            assertThat(trace.u().result()).isEqualTo(trace.u().bank() + 2);
            assertThat(trace.memory()
                            .get(
                                    trace.u().result(),
                                    trace.v().result() - trace.v().bank()))
                    .isEqualTo(picture.get(130, 70));
        }
    }
}
