package dev.edgepair.internal.pack.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Named rows, each a line of words and the indented lines below it. Braces multiply a name or an indented line as in a
 * shell: {@code {a,b}}, {@code {0..3}}, or {@code {@set}} from {@code sets.txt}. Then {@code $1} is what the first
 * braces became, and {@code $0} is the name. Of two rows with one name, the first counts.
 */
public final class Table {
    private static final Table SETS = new Table("sets.txt");

    public static final Table BLOCKS = new Table("blocks.txt");
    public static final Table SHAPES = new Table("shapes.txt");
    public static final Table MODELS = new Table("models.txt");
    public static final Table TEXTURES = new Table("textures.txt");
    public static final Table DRAWINGS = new Table("drawings.txt");
    public static final Table COLORS = new Table("colors.txt");

    private final Map<String, Row> rows = new LinkedHashMap<>();

    /** Its text is filled in only on use: most rows never are. */
    public static final class Row {
        private final List<String> values;
        private final String header;
        private final List<String> body;

        private Row(List<String> values, String header, List<String> body) {
            this.values = values;
            this.header = header;
            this.body = body;
        }

        /** The words after the name. */
        public List<String> words() {
            return split(header, values);
        }

        /** The words of each indented line. */
        public List<List<String>> lines() {
            List<List<String>> lines = new ArrayList<>();
            for (String line : body) {
                expand(line, values, all -> lines.add(split(all.get(0), all)));
            }
            return lines;
        }
    }

    private Table(String resource) {
        List<String> body = new ArrayList<>();
        for (String line : read(resource).split("\n", -1)) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            if (line.startsWith(" ")) {
                body.add(line.strip());
                continue;
            }
            List<String> ownBody = new ArrayList<>();
            body = ownBody;
            String name = line.strip().split(" ", 2)[0];
            String header = line.substring(name.length());
            expand(name, List.of(""), values -> rows.putIfAbsent(values.get(0), new Row(values, header, ownBody)));
        }
    }

    public List<String> names() {
        return List.copyOf(rows.keySet());
    }

    public @Nullable Row find(String name) {
        return rows.get(name);
    }

    /** A row that another row names, and so must be there. */
    public Row get(String name) {
        return Objects.requireNonNull(rows.get(name), name);
    }

    /** Gives each form of the text, followed by the earlier values and those of its own braces. */
    private static void expand(String text, List<String> earlier, Consumer<List<String>> sink) {
        int open = text.indexOf('{');
        if (open < 0) {
            List<String> values = new ArrayList<>(earlier);
            values.set(0, text);
            sink.accept(values);
            return;
        }
        int close = text.indexOf('}', open);
        for (String item : items(text.substring(open + 1, close))) {
            List<String> values = new ArrayList<>(earlier);
            values.add(item);
            expand(text.substring(0, open).concat(item).concat(text.substring(close + 1)), values, sink);
        }
    }

    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            int dots = item.indexOf("..");
            if (item.startsWith("@")) {
                Row set = SETS.get(item.substring(1));
                items.addAll(set.words());
                set.lines().forEach(items::addAll);
            } else if (dots > 0) {
                int last = Integer.parseInt(item.substring(dots + 2));
                for (int i = Integer.parseInt(item.substring(0, dots)); i <= last; i++) {
                    items.add(Integer.toString(i));
                }
            } else {
                items.add(item);
            }
        }
        return items;
    }

    private static List<String> split(String text, List<String> values) {
        var filled = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '$') {
                filled.append(values.get(text.charAt(++i) - '0'));
            } else {
                filled.append(text.charAt(i));
            }
        }
        List<String> words = new ArrayList<>(List.of(filled.toString().strip().split(" ", -1)));
        words.removeAll(List.of(""));
        return words;
    }

    private static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
