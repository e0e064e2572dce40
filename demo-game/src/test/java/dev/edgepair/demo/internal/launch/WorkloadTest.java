package dev.edgepair.demo.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.support.Jvms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice of JVM flags, by the jar and by the script. The script's Java is a stand-in that prints its flags. */
@EnabledOnOs(OS.LINUX)
class WorkloadTest {
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    @BeforeEach
    void layOutAnInstallation() throws Exception {
        Files.copy(Path.of("../edgepair"), folder.resolve("edgepair"));
        Files.createFile(folder.resolve("edgepair.jar"));
        Files.writeString(folder.resolve("release"), "IMPLEMENTOR=\"Any\"\nJAVA_VERSION=\"21.0.2\"\n");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            render -o a.png                              | true
            diff bricks --supersample 3                  | true
            render --size 16384x16384                    | false
            render --size=4000x4000 --supersample=3      | false
            render --turntable 8                         | true
            render --turntable 720                       | false
            render --size 8000x8000 pom.xml              | true
            render --size 8000x8000 pom.xml src          | false
            render --size 8000x8000 pom.xml --pack src   | true
            render --size 8000x8000 --photo              | false
            render --distance 64                         | false
            render --area -100,-100,100,100              | true
            render --area 900,-900,-900,900              | false
            render --simd eager                          | false
            render --size 09x1-2 --area x --turntable -  | true
            render --size 08x08 --distance $(id)         | true
            play                                         | false
            bench                                        | false
            """)
    void theScriptAndTheJarAgreeOnWhatIsBrief(String line, boolean brief) throws Exception {
        assertThat(Workload.isBriefDrawing(line.split(" "))).isEqualTo(brief);
        assertThat(flags(Map.of(), line).contains(QUICK_COMPILER)).isEqualTo(brief);
    }

    @ParameterizedTest(name = "{0}={1}")
    @CsvSource(delimiter = '|', textBlock = """
            JAVA_OPTS         | -Xmx1g                   | true  | true
            JAVA_OPTS         | -Xmx1g -XX:+UseZGC       | true  | false
            JAVA_TOOL_OPTIONS | -XX:+UseG1GC             | true  | false
            JDK_JAVA_OPTIONS  | -XX:-TieredCompilation   | false | true
            _JAVA_OPTIONS     | -XX:TieredStopAtLevel=4  | false | true
            JAVA_OPTS         | @flags.txt               | false | false
            """)
    void aUsersOwnChoiceReplacesOurs(String variable, String value, boolean compiler, boolean collector)
            throws Exception {
        List<String> flags = flags(Map.of(variable, value), "render");
        assertThat(flags.contains(QUICK_COMPILER)).isEqualTo(compiler);
        assertThat(flags.contains("-XX:+UseParallelGC")).isEqualTo(collector);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx1g", "-Xms64m", "-XX:+UseSerialGC"})
    void theScriptAndTheJarGiveABriefJobTheSameFlags(String given) throws Exception {
        assertThat(flags(Map.of("JAVA_OPTS", given), "render"))
                .filteredOn(flag -> flag.startsWith("-XX:") && !flag.equals(given))
                .containsExactlyInAnyOrderElementsOf(Tuning.briefFlags(List.of(given)));
    }

    private List<String> flags(Map<String, String> variables, String line) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("sh", folder.resolve("edgepair").toString()));
        command.addAll(List.of(line.split(" ")));
        var script = new ProcessBuilder(command);
        script.environment().putAll(Map.of("JAVA_HOME", folder.toString(), "EDGEPAIR_CACHE", "off"));
        Jvms.Ended ended = Jvms.run(script, variables);
        assertThat(ended.err()).isEmpty();
        assertThat(ended.out().lines()).endsWith(line.split(" "));
        return ended.out().lines().toList();
    }
}
