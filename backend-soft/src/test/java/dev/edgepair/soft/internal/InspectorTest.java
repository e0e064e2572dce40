package dev.edgepair.soft.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Inspection;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectorTest {
    private static final Texture GREY_STRIPES = Easel.pattern(16, (u, v) -> u % 2 == 0 ? 0xFF202020 : 0xFFE0E0E0);

    private static Inspection inspect(String switches, Frame frame, int x, int y) {
        QuadsBuilder quads = Easel.add(
                Quads.builder(), Material.of(GREY_STRIPES, Layer.SOLID), new double[] {10, 10, 150, 150}, new double[] {
                    10, 90, 90, 10
                });
        try (var easel = new Easel(switches)) {
            easel.renderer.render(frame, new DrawList().add(easel.renderer.upload(quads.build()), 0, 0, 0));
            return easel.renderer.inspect(x, y).orElseThrow();
        }
    }

    @Test
    void showsTheAddressInBinary() {
        Inspection found = inspect("preset=patent", Easel.FLAT, 37, 20);
        assertThat(found.lines().get(0)).isEqualTo("pixel 37,20  #e0e0e0");
        assertThat(found.lines())
                .contains(
                        "coordinate  000000100101  000000000010100",
                        "mask        000000001111  000000000001111",
                        "bank        000000010000  000000000000000",
                        "address     000000010101  000000000000100");
        assertThat(found.strokes()).hasSizeGreaterThan(10);
    }

    @Test
    void namesTheChannelsThatAreFiltered() {
        Frame far = Frame.of(Easel.FLAT.camera(), Easel.SIDE / 4, Easel.SIDE / 4);
        List<String> lines = inspect("preset=patent", far, 20, 10).lines();
        assertThat(lines)
                .contains(
                        "the pixel covers 4.00 by 4.00 texels",
                        "brightness: repeats every 2 texels, filtered",
                        "blueness: no detail, skipped");
        assertThat(inspect("preset=fine", far, 20, 10).lines())
                .contains("brightness: repeats every 2 texels, 1 box", "blueness: no detail, skipped")
                .hasSizeLessThanOrEqualTo(17)
                .allMatch(line -> line.length() <= 50);
    }

    @Test
    void saysWhenOnlySkyShows() {
        assertThat(inspect("preset=match", Easel.FLAT, 5, 150).lines()).contains("sky: no quad covers it");
    }
}
