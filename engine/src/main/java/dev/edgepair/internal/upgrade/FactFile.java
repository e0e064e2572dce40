package dev.edgepair.internal.upgrade;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The text tables that lie beside this package's classes. */
final class FactFile {
    private FactFile() {}

    /** Each line's words, leaving out blank lines and those that start with {@code #}. */
    static List<String[]> rows(String name) {
        var rows = new ArrayList<String[]>();
        for (String line : lines(name)) {
            rows.add(line.split(" "));
        }
        return rows;
    }

    /** Asked through the class, a loader first searches every module of the JDK. Not every loader answers the other way. */
    private static InputStream open(String name) throws IOException {
        InputStream in = FactFile.class
                .getModule()
                .getResourceAsStream(FactFile.class.getPackageName().replace('.', '/') + "/" + name);
        return in != null ? in : Objects.requireNonNull(FactFile.class.getResourceAsStream(name), name);
    }

    static List<String> lines(String name) {
        try (InputStream in = open(name)) {
            var lines = new ArrayList<String>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).split("\n")) {
                if (!line.isBlank() && line.charAt(0) != '#') {
                    lines.add(line.strip());
                }
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
