package dev.edgepair.examples.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.support.Desktop;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.Patience;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandboxTest {
    private static boolean isRed(Image picture) {
        int pixel = picture.get(picture.width() / 2 + 12, picture.height() / 2 + 12);
        return (pixel >> 16 & 0xFF) > 2 * (pixel >> 8 & 0xFF);
    }

    @Test
    void aPlayerPlacesABlockAndBreaksIt(@TempDir Path folder) throws Exception {
        try (var desktop = new Desktop(folder)) {
            Process game = desktop.play(
                    Jvms.command(Jvms.thisJava(), List.of("-XX:TieredStopAtLevel=1"), Sandbox.class), Map.of());
            desktop.xdotool("key 5 click 3");
            Patience.until("a red block", () -> isRed(desktop.look()));
            desktop.xdotool("click 1");
            Patience.until("the ground again", () -> !isRed(desktop.look()));
            desktop.xdotool("key Escape");
            assertThat(game.waitFor()).as(desktop.output()).isZero();
        }
    }
}
