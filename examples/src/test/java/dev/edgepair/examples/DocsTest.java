package dev.edgepair.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each block of Java in the pages for developers follows a link to a source file, and is taken from that file. */
class DocsTest {
    private static final Pattern QUOTE =
            Pattern.compile("\\]\\(([^)]+\\.java)\\)[^\\]`]*```java\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"../docs/library.md", "../docs/backends.md"})
    void everyQuoteIsInTheFileThatItNames(Path file) throws IOException {
        String page = Files.readString(file);
        List<MatchResult> quotes = QUOTE.matcher(page).results().toList();
        assertThat(quotes).isNotEmpty().hasSize((int)
                page.lines().filter("```java"::equals).count());
        for (MatchResult quote : quotes) {
            String source = Files.readString(file.resolveSibling(quote.group(1)));
            assertThat(unindented(source)).contains(unindented(quote.group(2)));
        }
    }

    private static String unindented(String code) {
        return code.lines().map(String::strip).collect(Collectors.joining("\n"));
    }
}
