package dev.edgepair.internal.pack.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Named rows, each a line of words and the indented lines below it. Braces multiply a name or an indented line as in a
 * shell: {@code {a,b}}, {@code {0..3}}, or {@code {@set}} from {@code sets.txt}. Then {@code $1} is what the first
 * braces became, and {@code $0} is the name. Of two rows with one name, the first counts.
 */
public final class Table {
    public static final Table BLOCKS = new Table("blocks.txt");
    public static final Table SHAPES = new Table("shapes.txt");
    public static final Table MODELS = new Table("models.txt");
    public static final Table TEXTURES = new Table("textures.txt");
    public static final Table DRAWINGS = new Table("drawings.txt");
    public static final Table COLORS = new Table("colors.txt");
    public static final Table OLD_TEXTURES = new Table("old-textures.txt");
    public static final Table BIOMES = new Table("biomes.txt");
    public static final Table LETTERS = new Table("letters.txt");
    public static final Table STROKES = new Table("strokes.txt");
    private static final Table SETS = new Table("sets.txt");

    private final String resource;
    private final Map<String, List<String>> lists = new ConcurrentHashMap<>();
    /** Read on first use: a pack that has every texture never needs the recipes. */
    private volatile @Nullable Map<String, Row> rows;

    /** Its text is filled in only on use: most rows never are. */
    public final class Row {
        private final String[] values;
        private final String header;
        private final List<String> body;
        private volatile @Nullable List<String> words;
        private volatile @Nullable List<List<String>> lines;

        private Row(String[] values, String header, List<String> body) {
            this.values = values;
            this.header = header;
            this.body = body;
        }

        /** The words after the name. */
        public List<String> words() {
            List<String> known = words;
            if (known == null) {
                known = split(header, values);
                words = known;
            }
            return known;
        }

        /** The words of each indented line. */
        public List<List<String>> lines() {
            List<List<String>> known = lines;
            if (known == null) {
                List<String[]> forms = new ArrayList<>();
                for (String line : body) {
                    expand(line, values, forms);
                }
                List<List<String>> all = new ArrayList<>();
                for (String[] form : forms) {
                    all.add(split(form[0], form));
                }
                known = List.copyOf(all);
                lines = known;
            }
            return known;
        }
    }

    private Table(String resource) {
        this.resource = resource;
    }

    private Map<String, Row> rows() {
        Map<String, Row> known = rows;
        return known != null ? known : load();
    }

    private synchronized Map<String, Row> load() {
        Map<String, Row> loaded = rows;
        if (loaded != null) {
            return loaded;
        }
        loaded = new LinkedHashMap<>();
        List<String> body = new ArrayList<>();
        List<String[]> forms = new ArrayList<>();
        for (String line : read(resource).split("\n", -1)) {
            if (line.startsWith(" ")) {
                body.add(line);
            } else if (!line.isBlank() && line.charAt(0) != '#') {
                body = new ArrayList<>();
                int space = line.indexOf(' ');
                String header = space < 0 ? "" : line.substring(space);
                forms.clear();
                expand(space < 0 ? line.strip() : line.substring(0, space), new String[1], forms);
                for (String[] form : forms) {
                    loaded.putIfAbsent(form[0], new Row(form, header, body));
                }
            }
        }
        rows = loaded;
        return loaded;
    }

    public List<String> names() {
        return List.copyOf(rows().keySet());
    }

    public @Nullable Row find(String name) {
        return rows().get(name);
    }

    /** A row that another row names, and so must be there. */
    public Row get(String name) {
        return Objects.requireNonNull(find(name), name);
    }

    /** Adds each form of the text, followed by the earlier values and those of its own braces. */
    private void expand(String text, String[] earlier, List<String[]> forms) {
        int open = text.indexOf('{');
        if (open < 0) {
            String[] values = earlier.clone();
            values[0] = text;
            forms.add(values);
            return;
        }
        int close = text.indexOf('}', open);
        String before = text.substring(0, open);
        String after = text.substring(close + 1);
        String[] values = Arrays.copyOf(earlier, earlier.length + 1);
        for (String item : items(text.substring(open + 1, close))) {
            values[earlier.length] = item;
            expand(before.concat(item).concat(after), values, forms);
        }
    }

    private List<String> items(String list) {
        List<String> items = lists.get(list);
        if (items != null) {
            return items;
        }
        items = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            int dots = item.indexOf("..");
            if (item.startsWith("@")) {
                Row set = SETS.get(item.substring(1));
                items.addAll(set.words());
                for (List<String> line : set.lines()) {
                    items.addAll(line);
                }
            } else if (dots > 0) {
                int last = Integer.parseInt(item.substring(dots + 2));
                for (int i = Integer.parseInt(item.substring(0, dots)); i <= last; i++) {
                    items.add(Integer.toString(i));
                }
            } else {
                items.add(item);
            }
        }
        lists.put(list, items);
        return items;
    }

    private static List<String> split(String text, String[] values) {
        String filled = text.strip();
        for (int at = filled.indexOf('$'); at >= 0; at = filled.indexOf('$', at)) {
            String value = values[filled.charAt(at + 1) - '0'];
            filled = filled.substring(0, at).concat(value).concat(filled.substring(at + 2));
        }
        List<String> words = new ArrayList<>();
        for (String word : filled.split(" ", -1)) {
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return List.copyOf(words);
    }

    private static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
