package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.edgepair.image.Png;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes with no display, and with no OpenGL driver either. */
@EnabledOnOs(OS.LINUX)
class BareMachineTest {
    private static final Map<String, String> NO_OPENGL = Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "/none");

    @TempDir
    Path folder;

    private Run run(Map<String, String> environment, String heap, Object... words) throws Exception {
        List<String> flags = List.of("-Xmx" + heap, "-XX:TieredStopAtLevel=1");
        ProcessBuilder command = Jvms.command(Jvms.thisJava(), flags, Main.class, Run.args(words));
        Jvms.Ended ended = Jvms.run(command.directory(folder.toFile()), environment);
        return new Run(ended.exitCode(), ended.out(), ended.err());
    }

    @Test
    void withNoArgumentsAndNoDisplayTheTerrainIsCompared() throws Exception {
        OpenGl.open().close();
        assertThat(run(Map.of("XDG_DATA_HOME", folder.toString()), "1g")
                        .succeeded()
                        .err())
                .contains("no display");
        assertThat(folder.resolve("edgepair-diff").toFile().list()).contains("gl.png", "soft.png", "index.html");
    }

    @Test
    void withNoOpenGlEitherItIsDrawnInSoftware() throws Exception {
        assertThat(run(NO_OPENGL, "1g").succeeded().err()).contains("no display", "install");
        assertThat(folder.resolve("edgepair-diff").toFile().list()).containsExactly("soft.png");
        assertThat(Png.read(folder.resolve("edgepair-diff/soft.png")).width()).isEqualTo(1280);
    }

    @Test
    void askingForOpenGlExitsThreeAndSaysWhatToInstall() throws Exception {
        Run run = run(NO_OPENGL, "256m", "render bricks --backend gl -o a.png");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).hasLineCount(1).contains("install");
    }

    @Test
    void benchTimesThePresetsAlone() throws Exception {
        JsonObject report = run(NO_OPENGL, "256m", "bench bricks --size 32x18 --frames 2 --warmup 0 --json")
                .succeeded()
                .json();
        assertThat(report.get("glRenderer").isJsonNull()).isTrue();
        assertThat(report.getAsJsonArray("results")).hasSize(4);
    }

    @Test
    void runningOutOfMemoryIsOneLineAndLeavesNoFile() throws Exception {
        run(NO_OPENGL, "32m", "render bricks --size 4000x2000 -o a.png").wasRefused("out of memory");
        assertThat(folder).isEmptyDirectory();
    }
}
