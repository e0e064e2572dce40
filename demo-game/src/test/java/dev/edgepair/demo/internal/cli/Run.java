package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** What one command line did. */
record Run(int exitCode, String out, String err) {
    /** A string is split at its spaces; anything else, such as a path, is one word. */
    static Run of(Object... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), args(words));
        return new Run(exitCode, out.toString(), err.toString());
    }

    static String[] args(Object... words) {
        return Arrays.stream(words)
                .flatMap(word -> word instanceof String text ? Stream.of(text.split(" ")) : Stream.of(word.toString()))
                .toArray(String[]::new);
    }

    Run succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Fails unless standard output is one JSON object and nothing else. */
    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    void wasRefused(String... saying) {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(err)
                .hasLineCount(1)
                .startsWith("edgepair: ")
                .contains(saying)
                .doesNotContain("Exception");
        assertThat(out).isEmpty();
    }
}
