package dev.edgepair.demo.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.edgepair.image.Png;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.Jvms.Ended;
import dev.edgepair.support.OpenGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runnable jar, copied out of the checkout. */
class JarIT {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheJar() throws IOException {
        Files.copy(Path.of("target/edgepair.jar"), folder.resolve("my copy.jar"));
    }

    @ParameterizedTest(name = "on the other JDK: {0}")
    @ValueSource(booleans = {false, true})
    void withNoFlagsItTakesTheVectorPathAndWarnsOfNothing(boolean other) throws Exception {
        Path java = other ? Jvms.otherJava() : Jvms.thisJava();
        Ended ended =
                run(java, Map.of(), "render", "bricks", "--size", "64x48", "--simd", "eager", "-o", "a.png", "--json");
        assertThat(ended.err()).isEmpty();
        assertThat(JsonParser.parseString(ended.out())
                        .getAsJsonObject()
                        .get("simd")
                        .getAsBoolean())
                .isTrue();
        assertThat(Png.read(folder.resolve("a.png")).width()).isEqualTo(64);
    }

    @ParameterizedTest(name = "on the other JDK: {0}")
    @ValueSource(booleans = {false, true})
    void aBriefJobRunsOnTheQuickCompilerWithTheUsersFlags(boolean other) throws Exception {
        Path java = other ? Jvms.otherJava() : Jvms.thisJava();
        List<String> start = List.of(java.toString(), "-XX:+UseSerialGC", "-jar", "my copy.jar");
        Ended ended = Jvms.run(command(start, "render", "bricks", "--size", "8x8", "-o", "a.png", "--json"), Map.of());
        assertThat(ended.err()).isEmpty();
        assertThat(ended.out()).contains("\"simd\": false");
    }

    @ParameterizedTest(name = "on the other JDK: {0}")
    @ValueSource(booleans = {false, true})
    void itsNativesLoadWithoutAWarning(boolean other) throws Exception {
        OpenGl.open().close();
        Path java = other ? Jvms.otherJava() : Jvms.thisJava();
        Ended ended = run(java, Map.of(), "diff", "terrain", "--distance", "2", "--size", "64x48", "-o", "out");
        assertThat(ended.err()).isEmpty();
        assertThat(folder.resolve("out/gl.png")).exists();
    }

    @Test
    void itHoldsEveryPlatformsNatives() throws IOException {
        try (var jar = new JarFile("target/edgepair.jar")) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();
            for (String platform : List.of("linux/x64", "linux/arm64", "windows/x64", "macos/x64", "macos/arm64")) {
                assertThat(names.stream().filter(name -> name.matches(platform + "/org/lwjgl/.*\\.(so|dll|dylib)")))
                        .as("LWJGL, its OpenGL binding and SDL for " + platform)
                        .hasSize(3);
            }
        }
    }

    @Test
    void aPluginThatIsMissingIsNamed() throws Exception {
        Ended ended = run(Jvms.thisJava(), Map.of(Plugins.VARIABLE, "absent.jar"), "scenes");
        assertThat(ended.exitCode()).isEqualTo(2);
        assertThat(ended.err()).hasLineCount(1).contains("absent.jar");
    }

    @Test
    void aSecondJvmHandsBackItsStreamsAndExitCode() throws Exception {
        Ended ended = Jvms.run(relaunching("info", "no such.schem"), Map.of());
        assertThat(ended.exitCode()).isEqualTo(2);
        assertThat(ended.err()).contains("Using incubator modules", "no such.schem");
    }

    @ParameterizedTest(name = "outright: {0}")
    @ValueSource(booleans = {false, true})
    @EnabledOnOs(OS.LINUX)
    @Timeout(60)
    void aSecondJvmGetsTheFlagsAndEndsWhenTheFirstIsKilled(boolean outright) throws Exception {
        // The child waits for a picture on its standard input, which the pipeline's first process never sends.
        List<Process> pipeline = ProcessBuilder.startPipeline(List.of(
                new ProcessBuilder("sleep", "60"),
                relaunching("diff", "/dev/stdin", "/dev/stdin", "-o", "out", "--simd=eager")));
        Process parent = pipeline.get(1);
        try {
            assertThat(parent.errorReader().readLine()).contains("Using incubator modules");
            ProcessHandle child = parent.children().findFirst().orElseThrow();
            assertThat(child.info().commandLine().orElseThrow()).contains("-Xmx321m");
            assertThat(parent.waitFor(1, TimeUnit.SECONDS)).isFalse();
            assertThat(
                            outright
                                    ? parent.toHandle().destroyForcibly()
                                    : parent.toHandle().destroy())
                    .isTrue();
            // An orphan that nothing reaps still counts as alive, but has no command.
            while (child.info().command().isPresent()) {
                Thread.sleep(20);
            }
            assertThat(pipeline.get(0).isAlive())
                    .as("the child's input is still open")
                    .isTrue();
        } finally {
            pipeline.forEach(Process::destroyForcibly);
        }
    }

    /** Without {@code -jar} the manifest exports nothing, so the vector module takes a second JVM. */
    private ProcessBuilder relaunching(String... args) {
        return command(
                List.of(Jvms.thisJava().toString(), "-Xmx321m", "-cp", "my copy.jar", Launcher.class.getName()), args);
    }

    private Ended run(Path java, Map<String, String> environment, String... args) throws Exception {
        return Jvms.run(command(List.of(java.toString(), "-jar", "my copy.jar"), args), environment);
    }

    private ProcessBuilder command(List<String> start, String... args) {
        List<String> words = new ArrayList<>(start);
        words.addAll(List.of(args));
        var command = new ProcessBuilder(words).directory(folder.toFile());
        command.environment().put("EDGEPAIR_CACHE", "off");
        return command;
    }
}
