package dev.edgepair.demo.internal.hud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UiTest {
    @Test
    void panelsNeverOverlapOrLeaveTheScreen() {
        var random = new Random(1);
        var picture = new Image(640, 360);
        for (int screen = 0; screen < 100; screen++) {
            var ui = new Ui(picture);
            List<HudBox> placed = new ArrayList<>();
            for (int panel = 0; panel < 8; panel++) {
                var wanted = new HudBox(
                        random.nextInt(640), random.nextInt(200), 1 + random.nextInt(250), 1 + random.nextInt(100));
                ui.place(wanted).ifPresent(box -> {
                    assertThat(placed).noneMatch(box::overlaps);
                    assertThat(box.x()).isBetween(0, 640 - wanted.width());
                    assertThat(box.y()).isBetween(0, 360 - wanted.height());
                    placed.add(box);
                });
            }
            assertThat(placed).hasSizeGreaterThan(3);
        }
    }
}
