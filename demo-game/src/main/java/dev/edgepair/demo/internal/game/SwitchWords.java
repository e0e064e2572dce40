package dev.edgepair.demo.internal.game;

import dev.edgepair.render.Switch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What the menu calls each switch and each of its values, from {@code switches.txt}. */
final class SwitchWords {
    private record Words(String name, String explanation) {}

    private static final Map<String, Words> WORDS = read();

    private SwitchWords() {}

    private static Map<String, Words> read() {
        try (InputStream in = Objects.requireNonNull(SwitchWords.class.getResourceAsStream("switches.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" *\\| *", -1)))
                    .collect(Collectors.toMap(cells -> cells.get(0), cells -> new Words(cells.get(1), cells.get(2))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String label(String name) {
        return WORDS.getOrDefault(name, new Words(StatusLines.inWords(name), ""))
                .name();
    }

    static String value(String name, String value) {
        return WORDS.getOrDefault(name + "=" + value, new Words(value, "")).name();
    }

    /** One line on what the switch does at its present value. */
    static String explanation(Switch each) {
        Words general = WORDS.getOrDefault(each.name(), new Words("", ""));
        String line =
                WORDS.getOrDefault(each.name() + "=" + each.value(), general).explanation();
        return line.isEmpty() ? each.description() : line;
    }
}
