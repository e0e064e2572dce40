package dev.edgepair.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTML with {@code {{name}}} slots. They are filled in one pass, so no value is ever taken for a slot. */
public final class Template {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final String html;
    private final Map<String, String> values = new HashMap<>();

    private Template(String html) {
        this.html = html;
    }

    public static Template of(Class<?> owner, String name) {
        return new Template(resource(owner, name));
    }

    /** The style sheet of every report page. */
    public static String style() {
        return resource(Template.class, "report.css");
    }

    /** A text resource beside {@code owner}. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills a slot, in an element or a quoted attribute, with something that stays text. */
    public Template text(String slot, Object value) {
        return markup(
                slot,
                value.toString()
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;"));
    }

    /** Fills a slot as it stands, so never with anything of the user's. */
    public Template markup(String slot, String value) {
        values.put(slot, value);
        return this;
    }

    public String fill() {
        return SLOT.matcher(html)
                .replaceAll(slot ->
                        Matcher.quoteReplacement(Objects.requireNonNull(values.get(slot.group(1)), slot.group())));
    }
}
