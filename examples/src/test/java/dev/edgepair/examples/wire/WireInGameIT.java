package dev.edgepair.examples.wire;

import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.support.Desktop;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import dev.edgepair.support.Patience;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged game, with this module plugged in. */
@EnabledOnOs(OS.LINUX)
class WireInGameIT {
    @Test
    void keyRCyclesThroughAllThreeBackends(@TempDir Path folder) throws Exception {
        OpenGl.open().close();
        var command =
                new ProcessBuilder(Jvms.thisJava().toString(), "-jar", "../demo-game/target/edgepair.jar", "play");
        command.command()
                .addAll(List.of(
                        "--distance",
                        "2",
                        "--size",
                        "480x300",
                        "--world",
                        folder.resolve("world").toString()));
        try (var desktop = new Desktop(folder)) {
            desktop.play(command, Map.of("EDGEPAIR_CLASSPATH", "target/classes"));
            desktop.awaitTitle("edgepair - soft fine");
            Image solid = desktop.look();
            desktop.xdotool("key r");
            desktop.awaitTitle("edgepair - wire");
            Patience.until("wires", () -> Comparison.of(solid, desktop.look()).overShare(), share -> share > 0.1);
            for (String next : List.of("gl", "soft fine")) {
                desktop.xdotool("key r");
                desktop.awaitTitle("edgepair - " + next);
            }
        }
    }
}
