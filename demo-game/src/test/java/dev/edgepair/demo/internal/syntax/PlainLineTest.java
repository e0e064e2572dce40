package dev.edgepair.demo.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.options.Numbers;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainLineTest {
    private static final List<String> WORDS = List.of(
            "-o",
            "--output",
            "-o=x",
            "--output=a=b",
            "-ox",
            "--output=",
            "--quiet",
            "--quiet=false",
            "--count",
            "--count=3",
            "--count=x",
            "--cut",
            "--cut=-1,2",
            "--only",
            "--only=a,b,",
            "--help",
            "--",
            "-",
            "-5",
            "-x",
            "",
            "7",
            "8",
            "a",
            "a,b",
            "b c",
            "@a",
            "draw",
            "=",
            "'a'");

    private static final class Draw extends Command {
        private final Option<String> sources = operands("[SOURCE...]", TEXT, "").repeatable();

        Draw() {
            super("Has an option of each kind.");
            option("--output", "PATH", TEXT, "").alsoNamed("-o").required();
            flag("--quiet", "");
            option("--count", "N", Numbers.wholes(1, 9), "");
            option("--cut", "PLANE", TEXT, "").repeatable();
            option("--only", "NAME", TEXT, "").commaSeparated();
        }

        @Override
        public int run() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return sources.values() + " "
                    + given().stream()
                            .map(option -> option.name()
                                    + option.values().stream().distinct().toList())
                            .toList();
        }
    }

    private static String fullyParsed(List<String> words) {
        var parser = new FullParser("test", "1", new Draw());
        return parser.parse(new PrintWriter(Writer.nullWriter()), words.toArray(String[]::new))
                .orElseThrow()
                .toString();
    }

    @Test
    void whateverItTakesPicocliReadsAlike() {
        var random = new Random(1);
        int taken = 0;
        for (int i = 0; i < 8000; i++) {
            List<String> words = Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
                    .limit(1 + i % 6)
                    .toList();
            var command = new Draw();
            if (PlainLine.read(words, command)) {
                taken++;
                assertThat(command).as("%s", words).hasToString(fullyParsed(words));
            }
        }
        assertThat(taken).isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b -o c", "-o - --cut -1,2 --cut=3 --quiet", "--only a,b --output=c --count 2"})
    void takesTheUsualLines(String line) {
        assertThat(PlainLine.read(List.of(line.split(" ")), new Draw())).isTrue();
    }

    @Test
    void optionsThatArePassedOnStayPlain() {
        var first = new Draw();
        assertThat(PlainLine.read(List.of("--quiet", "-o", "c", "--cut", "-1,2", "--cut", "3"), first))
                .isTrue();
        List<String> passedOn = first.given().stream()
                .flatMap(option -> option.spelling().stream())
                .toList();
        assertThat(passedOn).containsExactly("--quiet", "--output=c", "--cut=-1,2", "--cut=3");
        assertThat(PlainLine.read(passedOn, new Draw())).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -ox                  | [] [--output[x]]
            -o x -- -a           | [-a] [--output[x]]
            -o x --quiet=false   | [] [--output[x]]
            --quiet=true -o -.5  | [] [--quiet[true], --output[-.5]]
            """)
    void leavesRareSpellingsToPicocli(String line, String reading) {
        List<String> words = List.of(line.split(" "));
        assertThat(PlainLine.read(words, new Draw())).isFalse();
        assertThat(fullyParsed(words)).isEqualTo(reading);
    }
}
