package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.nio.file.AccessDeniedException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"render", "diff", "bench", "scenes"})
    void helpListsEachCommandAndGivesItsExamples(String command) {
        assertThat(Run.of("--help").succeeded().out()).contains("  " + command + " ", "Examples:", "Exit codes");
        assertThat(Run.of(command, "--help").succeeded().out())
                .contains("Examples:", "  edgepair " + command, "--json");
    }

    @Test
    void helpLeavesOutWhatOnlyTheProgramItselfPasses() {
        assertThat(Run.of("bench", "--help").succeeded().out())
                .contains("--cold")
                .doesNotContain(BenchCommand.LOOP);
    }

    @Test
    void scenesAreListedByName() {
        assertThat(Run.of("scenes").succeeded().out().lines().map(line -> line.split(" ")[0]))
                .containsExactly("terrain", "butterfly", "bricks", "channels", "corridor", "pond", "harbour");
        assertThat(Run.of("scenes --json").json().getAsJsonArray("scenes")).hasSize(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rendr                                            | did you mean render?
            render --sise 4x4 -o x.png                       | did you mean --size?
            render --supersampel 2 -o x.png                  | did you mean --supersample?
            render bricks                                    | --output
            render brick -o x.png                            | the scenes are terrain, butterfly, bricks
            render -o x.png --size 16385x2                   | 1 to 16384
            render -o x.png --size 0x0                       | 1 to 16384
            render -o x.png --size 640                       | WxH
            render -o x.png --camera 1,2,3                   | x,y,z,yaw,pitch
            render -o x.png --camera 0,NaN,0,0,0             | x,y,z,yaw,pitch
            render -o x.png --camera 0,0,0,0,0 --angle 0,0   | --angle
            render -o x.png --fov 180                        | 1 to 179
            render -o x.png --distance 0                     | 1 to 64
            render -o x.png --section 0,0,0,1                | direction
            render -o x.png --preset best                    | one of patent, match, 1986
            render -o x.png --threads 0                      | 1 to 256
            render -o x.png --backend vulkan                 | one of gl, soft
            render -o x.png --inspect 1280,0                 | outside the 1280x720
            render -o x.png --inspect 1,1 --supersample 2    | no --supersample
            render -o x.png --turntable 4 --camera 0,0,0,0,0 | --angle
            render -o x.png --pack no-such.zip               | no-such.zip
            render bricks -o x.jpg                           | ends in .png
            diff --all pond -o out                           | takes no SOURCE
            bench --only match:walk=hop                      | one of slant, rows
            bench --size 9000x9                              | 8192
            """)
    void aMistakeGetsOneLineThatSaysWhatWasExpected(String line, String saying) {
        Run.of(line).wasRefused(saying);
    }

    @Test
    void aFifthCuttingPlaneIsRefused() {
        Run.of("render -o x.png" + " --section 0,1,0,0".repeat(5)).wasRefused("at most 4");
    }

    @Test
    void everySwitchOfTheSoftwareBackendHasItsFlag() {
        Map<String, String> labels =
                new TechniqueOptions().all().stream().collect(Collectors.toMap(Option::name, Option::label));
        try (Renderer soft = Renderer.open("soft")) {
            assertThat(labels).hasSameSizeAs(soft.switches());
            for (Switch setting : soft.switches()) {
                assertThat(labels.get("--" + setting.name()).split("\\|"))
                        .containsExactlyInAnyOrder(
                                setting.choices().isEmpty()
                                        ? new String[] {"N"}
                                        : setting.choices().toArray(String[]::new));
            }
        }
    }

    @Test
    void failuresOfTheMachineAreExplainedEvenFromAWorkerThread() {
        assertThat(Failure.of(new CompletionException(new OutOfMemoryError())).line())
                .contains("out of memory", "-Xmx");
        assertThat(Failure.of(new AccessDeniedException("out/a.png")))
                .isEqualTo(new Failure("out/a.png: permission denied", 2));
    }
}
